<script lang="ts">
  import type { Match } from '../../design/search/findText.ts';
  import { getOpenDesign } from '../app/context.ts';

  interface Props {
    matches: readonly Match[];
    activeIndex: number;
    onvisit: (index: number) => void;
  }

  const { matches, activeIndex, onvisit }: Props = $props();
  const current = getOpenDesign();
  /** The list shows the page of this many matches that holds the active one. */
  const PAGE = 100;
  /** How many characters are shown before and after a match. */
  const [LEAD, TAIL] = [16, 60];

  const start = $derived(Math.floor(Math.max(activeIndex, 0) / PAGE) * PAGE);
  const shown = $derived(
    matches.slice(start, start + PAGE).map((match, at) => ({ ...match, index: start + at })),
  );
  const screenIndexes = $derived([...new Set(shown.map(({ screenIndex }) => screenIndex))]);
  let list = $state<HTMLElement>();

  $effect(() => {
    void activeIndex;
    list?.querySelector('[aria-current=true]')?.scrollIntoView({ block: 'nearest' });
  });

  function leadOf({ text, from }: Match): string {
    return (from > LEAD ? '…' : '') + text.slice(Math.max(from - LEAD, 0), from);
  }
</script>

<div class="list" bind:this={list}>
  {#each screenIndexes as screenIndex (screenIndex)}
    {@const name = current.design.screens[screenIndex]?.name}
    <div role="group" aria-label="Matches on {name}">
      <p class="title clip">{name}</p>
      {#each shown.filter((match) => match.screenIndex === screenIndex) as match (match.index)}
        {@const { text, from, to, index } = match}
        <button
          class="list-row"
          aria-current={index === activeIndex}
          onclick={() => onvisit(index)}
        >
          <span class="clip grow">
            {leadOf(match)}<mark>{text.slice(from, to)}</mark>{text.slice(to, to + TAIL)}
          </span>
          {#if match.spansStyles}<span class="badge">spans styles</span>{/if}
        </button>
      {/each}
    </div>
  {/each}
  {#if matches.length > PAGE}
    <p class="hint">Showing {start + 1} to {start + shown.length} of {matches.length}.</p>
  {/if}
</div>

<style>
  .list {
    overflow-y: auto;
  }
  p {
    padding: 4px 6px 2px;
    font-size: 11px;
  }
  mark {
    background: none;
    color: var(--accent);
    font-weight: 600;
  }
</style>
