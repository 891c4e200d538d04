<script lang="ts">
  import { flushSync } from 'svelte';
  import { starterOf } from '../../design/edits/starters.ts';
  import { add, canAdd } from '../../workspace/actions/adding.ts';
  import { addableElements, addLabel, namesOfElement } from '../actions/addable.ts';
  import { inTurn, withActions } from '../actions/onDemand.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import { focusAndSelect } from '../browser/events.ts';
  import type { DragSource } from '../drag/nativeDrag.ts';
  import { bestMatches } from '../words/bestMatches.ts';
  import { iconOf } from '../widgets/elementIcons.ts';
  import Icon from '../widgets/Icon.svelte';
  import Lazy from '../widgets/Lazy.svelte';

  const { view, panels, dragging } = getApp();
  const current = getOpenDesign();

  const TABS = ['Elements', 'Patterns', 'Columns'] as const;
  const AFTER_PAINT_MS = 60;

  let search = $state('');
  let searchBox = $state<HTMLInputElement>();
  const all = $derived(addableElements(current.design.target));
  const wanted = $derived(search.trim().toLowerCase());
  const byName = $derived(bestMatches(all, search, namesOfElement));
  const matches = $derived(
    byName[0] ? byName : all.filter(({ help }) => help.toLowerCase().includes(wanted)),
  );
  const parts = $derived(
    (current.design.parts ?? []).filter(({ name }) => name.toLowerCase().includes(wanted)),
  );
  const groups = $derived([...new Set(matches.map(({ group }) => group))]);

  // Finding a place for every kind took a quarter of a keystroke's script, so it waits for the paint.
  let refused = $state.raw<readonly string[]>([]);
  $effect(() => {
    void [current.design, current.selected];
    return current.environment.clock.after(AFTER_PAINT_MS, () => {
      refused = all.map(({ kind }) => kind).filter((kind) => !canAdd(current, kind));
    });
  });

  /** After a click, typing goes to the new element. The keyboard stays, to add more. */
  function onclick({ detail }: MouseEvent, kind: string): void {
    inTurn(current, () => {
      add(current, kind);
      if (detail > 0) void panels.focus('preview');
    });
  }

  function pressedOn(target: Element): DragSource | undefined {
    const handle = target.closest<HTMLElement>('[data-kind]');
    const kind = handle?.dataset.kind;
    if (!handle || !kind) return undefined;
    return {
      handle,
      begin: () => ({ node: starterOf(kind, current.design.target), moving: new Set() }),
      drop: (spot) => {
        add(current, kind, spot);
        void panels.focus('preview');
      },
    };
  }

  $effect(() => panels.register('palette', { focus: focusSearch }));

  function focusSearch(): void {
    flushSync(() => (view.paletteTab = 'Elements'));
    focusAndSelect(searchBox);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    const [best] = matches;
    const part = byName[0] ? undefined : parts[0];
    if (event.key === 'Enter' && part)
      withActions(current, ({ addPart }) => addPart(current, part));
    else if (event.key === 'Enter' && best) inTurn(current, () => add(current, best.kind));
    search = '';
    void panels.focus('preview');
  }
</script>

<section class="fill" aria-label="Palette">
  <div class="panel-head search">
    <div class="segments" role="group" aria-label="What to add">
      {#each TABS as tab (tab)}
        <button
          class="button"
          aria-pressed={view.paletteTab === tab}
          onclick={() => (view.paletteTab = tab)}
        >
          {tab}
        </button>
      {/each}
    </div>
    {#if view.paletteTab === 'Elements'}
      <input
        bind:this={searchBox}
        class="input"
        type="search"
        aria-label="Search elements"
        placeholder="Search"
        autocomplete="off"
        data-own-undo
        bind:value={search}
        {onkeydown}
      />
    {/if}
  </div>
  {#if view.paletteTab === 'Columns'}
    <Lazy load={() => import('./Columns.svelte')} />
  {:else if view.paletteTab === 'Patterns'}
    <Lazy load={() => import('../patterns/Patterns.svelte')} />
  {:else}
    <div class="scroll" {@attach dragging.source(pressedOn)}>
      <p class="hint touch">Tap to add. Hold to drag.</p>
      {#if current.design.parts}<Lazy
          load={() => import('./SharedParts.svelte')}
          props={{ parts }}
        />{/if}
      {#each groups as group (group)}
        <h3 class="hint">{group}</h3>
        <div class="entries" class:searched={wanted}>
          {#each matches.filter((definition) => definition.group === group) as definition (definition)}
            {@const { kind, type, label, help } = definition}
            {@const icon = iconOf(type)}
            {@const isAllowed = !refused.includes(kind)}
            <button
              class="list-row"
              aria-label={addLabel(definition)}
              aria-disabled={!isAllowed}
              title={isAllowed
                ? `${help} In the XML: ${type}.`
                : `There is a ${label} here already, and there can be only one.`}
              data-kind={kind}
              onclick={(event) => onclick(event, kind)}
            >
              <Icon of={icon} />
              <span class="names">
                <span class="clip">{label}</span>
                {#if label !== type}<code class="clip muted">{type}</code>{/if}
              </span>
            </button>
          {/each}
        </div>
      {:else}
        {#if !parts[0]}<p class="empty-state">No element matches “{search}”.</p>{/if}
      {/each}
    </div>
  {/if}
</section>

<style>
  section {
    container-type: inline-size;
  }
  /* With more tabs than fit beside it, the search box takes a row of its own. */
  .search {
    flex-wrap: wrap;
    gap: 4px 6px;
    padding: 6px 8px 0;
  }
  .search .input {
    flex: 1 1 64px;
    width: 64px;
  }
  .segments {
    flex: 1 1 auto;
  }
  .segments .button {
    flex: 1 1 auto;
    height: calc(var(--control) - 4px);
    padding: 0 4px;
  }
  .scroll {
    padding: 0 4px 4px;
    user-select: none;
  }
  h3,
  .touch {
    padding: 5px 6px 1px;
  }
  .entries {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(104px, 1fr));
  }
  .list-row {
    gap: 6px;
    height: calc(var(--control) - 2px);
    padding-right: 0;
  }
  .list-row[aria-disabled='true'] {
    opacity: 0.45;
    cursor: default;
  }
  .names {
    display: flex;
    gap: 6px;
    align-items: baseline;
    min-width: 0;
  }
  /* The XML names show where there is room: in what a search finds, and in a wide palette. */
  code {
    display: none;
    flex: 1;
    font-size: 10px;
  }
  .searched {
    grid-template-columns: 1fr;
  }
  .searched code {
    display: block;
  }
  @container (width > 340px) {
    .entries {
      grid-template-columns: repeat(auto-fill, minmax(160px, 1fr));
    }
    code {
      display: block;
    }
  }
  @media not (pointer: coarse) {
    .touch {
      display: none;
    }
  }
</style>
