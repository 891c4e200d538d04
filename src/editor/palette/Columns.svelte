<script lang="ts">
  import { Image, Link, ListTree, Type } from 'lucide';
  import { firstValues, sampleFields } from '../../design/answer/sampleFields.ts';
  import {
    columnLook,
    elementFor,
    reachColumn,
    relatedTablesIn,
    type DataPick,
  } from '../../design/edits/columns.ts';
  import { tableNamed } from '../../design/model/design.ts';
  import { addData, addDataAt, addDataToText } from '../../workspace/actions/columns.ts';
  import { scopeInReach } from '../../workspace/open/inReach.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import type { DragSource } from '../drag/nativeDrag.ts';
  import { shortSample } from '../fields/fieldOptions.ts';
  import Icon from '../widgets/Icon.svelte';

  interface Entry extends DataPick {
    sample: string;
  }

  const { panels, dragging } = getApp();
  const current = getOpenDesign();
  const ICONS = { text: Type, link: Link, image: Image };

  const inReach = $derived.by((): Entry[] => {
    const { design, screen, single } = current;
    const fields = sampleFields(design, screen, single ? [...single.ancestors, single.node] : []);
    return fields.flatMap(({ reference, table: name, sample }) => {
      const table = tableNamed(design, name);
      return table && 'column' in reference ? { table, column: reference.column, sample } : [];
    });
  });
  const related = $derived(
    relatedTablesIn(current.design, scopeInReach(current)).map((table): Entry => {
      const own = table.columns.filter((column) => column !== table.parent?.column);
      return { table, sample: own.join(', ') };
    }),
  );
  /** A screen without a table may take any. */
  const attachable = $derived.by((): Entry[] => {
    const listed = [...inReach, ...related].map(({ table }) => table);
    const tables = current.screen.rows ? [] : (current.design.tables ?? []);
    return tables
      .filter((table) => !listed.includes(table))
      .flatMap((table) => {
        return table.columns.map((column) => {
          return { table, column, sample: firstValues(table, column)[0] ?? '' };
        });
      });
  });
  const entries = $derived([...inReach, ...related, ...attachable]);

  function groupOf(entry: Entry | undefined): string | undefined {
    return entry && (entry.column === undefined ? 'Related tables' : entry.table.name);
  }

  /** After a click, the keys go to the preview. The keyboard stays, to add more. */
  function onclick({ detail }: MouseEvent, pick: DataPick): void {
    addData(current, pick);
    if (detail > 0) void panels.focus('preview');
  }

  function pressedOn(target: Element): DragSource | undefined {
    const handle = target.closest<HTMLElement>('[data-entry]');
    const pick = entries[Number(handle?.dataset.entry)];
    if (!handle || !pick) return undefined;
    return {
      handle,
      begin: () => ({
        node: elementFor(current.design, pick),
        moving: new Set(),
        label: pick.column ?? pick.table.name,
        fitsText: (at) => !!reachColumn(current.design, current.screenIndex, at, pick),
      }),
      drop: (spot) => {
        addDataAt(current, pick, spot);
        void panels.focus('preview');
      },
      dropOnText: ({ at, field }) => {
        addDataToText(current, pick, at, field);
        void panels.focus('preview');
      },
    };
  }
</script>

<div class="scroll" {@attach dragging.source(pressedOn)}>
  {#each entries as entry, index (JSON.stringify([entry.table.name, entry.column]))}
    {@const { table, column, sample } = entry}
    {#if groupOf(entry) !== groupOf(entries[index - 1])}
      <h3 class="hint clip">{groupOf(entry)}</h3>
    {/if}
    <button
      class="list-row"
      aria-label={column === undefined
        ? `Add a list of ${table.name}`
        : `Add column ${column} of ${table.name}`}
      title={column === undefined
        ? 'Click or drag to repeat over its rows.'
        : 'Click to add it, or drag it between blocks or onto text.'}
      data-entry={index}
      onclick={(event) => onclick(event, entry)}
    >
      <Icon of={column === undefined ? ListTree : ICONS[columnLook(table, column)]} />
      <span class="name clip">{column ?? table.name}</span>
      <span class="hint grow clip">{shortSample(sample)}</span>
    </button>
  {:else}
    <div class="empty-state">
      <p>Load a table, and its columns will be here to click or drag into the pane.</p>
      <button class="button outlined" onclick={() => (current.mode = 'data')}>Go to Data</button>
    </div>
  {/each}
</div>

<style>
  .scroll {
    padding: 0 6px 8px;
  }
  h3 {
    padding: 6px 6px 2px;
  }
  .name {
    max-width: 65%;
  }
  .grow {
    text-align: end;
  }
</style>
