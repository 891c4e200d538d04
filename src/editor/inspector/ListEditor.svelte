<script lang="ts">
  import { Plus, X } from 'lucide';
  import { tick } from 'svelte';
  import { blankItem, withPastedItems } from '../../design/edits/lists.ts';
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { childrenOf, isOn } from '../../protocol/packet/node.ts';
  import { insertAt, removeAt } from '../../protocol/packet/tree.ts';
  import { childAt, type Located } from '../../protocol/packet/walk.ts';
  import type { ElementDefinition } from '../../protocol/vocabulary/definition.ts';
  import { definitionOfKind } from '../../protocol/vocabulary/index.ts';
  import { setFlag, typedText, typeInto } from '../../workspace/actions/fields.ts';
  import { takePastedCells } from '../browser/transfer.ts';
  import FieldBox from '../fields/FieldBox.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import Icon from '../widgets/Icon.svelte';
  import { getOpenDesign } from '../app/context.ts';

  const { at, list }: { at: Located; list: NonNullable<ElementDefinition['list']> } = $props();
  const current = getOpenDesign();
  const PAGE = 100;

  let shown = $state(PAGE);
  let grid = $state<HTMLElement>();
  const { type, label, fields } = $derived(definitionOfKind(list.kind));
  const columns = $derived(
    list.columns.flatMap((name) => fields.find((field) => field.name === name) ?? []),
  );
  const selected = $derived(fields.find(({ name }) => name === 'selected'));
  const items = $derived(
    childrenOf(at.node)
      .flatMap((_, index) => childAt(at, index) ?? [])
      .filter(({ node }) => node.type === type),
  );

  async function addAfter(row: number): Promise<void> {
    const index = (items[row]?.path.at(-1) ?? -1) + 1;
    current.editPacket(
      `Add ${label}`,
      insertAt(current.screen.packet, at.path, index, [blankItem(at.node)]),
    );
    shown = Math.max(shown, row + 2);
    await tick();
    grid?.children[row + 1]?.querySelector<HTMLElement>('.input')?.focus();
  }

  async function onpaste(event: ClipboardEvent, row: number, column: number): Promise<void> {
    const text = takePastedCells(event);
    if (text === undefined) return;
    const { pastedCells } = await import('../../design/data/cells.ts');
    current.editNode('Paste', at, (parent) =>
      withPastedItems(parent, row, column, pastedCells(text)),
    );
  }
</script>

<div class="group">
  <h3 class="title">{list.title}</h3>
  <div class="row hint heads" class:indented={selected} aria-hidden="true">
    {#each columns as column (column)}<span class="grow">{column.label}</span>{/each}
  </div>
  <div class="items" bind:this={grid}>
    {#each items.slice(0, shown) as item, row (keyOf(item.node))}
      <div class="row">
        {#if selected}
          <input
            type="checkbox"
            title="Selected"
            aria-label="{label} {row + 1} selected"
            checked={isOn(item.node, 'selected')}
            onchange={({ currentTarget }) =>
              setFlag(current, item, selected, currentTarget.checked)}
          />
        {/if}
        {#each columns as column, index (column)}
          <FieldBox
            at={item}
            aria-label="{label} {row + 1} {column.label.toLowerCase()}"
            placeholder={column.label}
            value={typedText(current, item.node, column.name)}
            ontype={(text) => typeInto(current, item, column.name, text)}
            onkeydown={({ key, isComposing }) => key === 'Enter' && !isComposing && addAfter(row)}
            onpaste={(event) => onpaste(event, row, index)}
          />
        {/each}
        <IconButton
          icon={X}
          label="Remove {label.toLowerCase()} {row + 1}"
          onclick={() => current.editPacket('Delete', removeAt(current.screen.packet, item.path))}
        />
      </div>
    {/each}
  </div>
  {#if items.length > shown}
    <button class="button" onclick={() => (shown += PAGE)}>Show more of the {items.length}</button>
  {/if}
  <button class="button outlined" onclick={() => addAfter(items.length - 1)}>
    <Icon of={Plus} />New {label.toLowerCase()}
  </button>
  <p class="hint">Paste lines or spreadsheet cells into any box to add many at once.</p>
</div>

<style>
  .items {
    display: grid;
    grid-template-columns: 100%;
    gap: 4px;
  }
  .heads {
    margin-bottom: -7px;
    padding-right: 30px;
  }
  .indented {
    padding-left: 17px;
  }
  .row {
    gap: 4px;
  }
</style>
