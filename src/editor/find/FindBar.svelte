<script lang="ts">
  import { CaseSensitive, ChevronDown, ChevronUp, Link, X } from 'lucide';
  import { untrack } from 'svelte';
  import { findText, type Match } from '../../design/search/findText.ts';
  import { goToMatch, replaceAll, replaceOne } from '../../workspace/actions/replacing.ts';
  import { getOpenDesign } from '../app/context.ts';
  import { focusAndSelect, isComposing } from '../browser/events.ts';
  import IconButton from '../widgets/IconButton.svelte';
  import MatchList from './MatchList.svelte';

  interface Props {
    /** A new one each time the keys are pressed. */
    request: { box: 'find' | 'replace' };
    onclose: () => void;
  }

  const { request, onclose }: Props = $props();
  const current = getOpenDesign();

  const search = $state({ text: '', matchesCase: false, inAddresses: false });
  let replacement = $state('');
  let findBox = $state<HTMLInputElement>();
  let replaceBox = $state<HTMLInputElement>();
  const matches = $derived(findText(current.design, search));
  /** -1 until a match of this search has been visited. */
  let visited = $derived.by(() => {
    void [search.text, search.matchesCase, search.inAddresses];
    return -1;
  });
  const activeIndex = $derived(Math.min(visited, matches.length - 1));
  const count = $derived.by(() => {
    if (matches.length === 0) return search.text === '' ? '' : 'No matches';
    if (activeIndex >= 0) return `${activeIndex + 1} of ${matches.length}`;
    return matches.length === 1 ? '1 match' : `${matches.length} matches`;
  });

  $effect(() => {
    const isReplacing = request.box === 'replace' && untrack(() => search.text) !== '';
    focusAndSelect(isReplacing ? replaceBox : findBox);
  });

  function visit(index: number): void {
    const match = matches[index];
    visited = match ? index : -1;
    if (match) goToMatch(current, match);
  }

  function step(by: 1 | -1): void {
    const from = activeIndex < 0 && by < 0 ? 0 : activeIndex;
    visit((from + by + matches.length) % matches.length);
  }

  /** Goes on after the new text, which may itself hold what is looked for. */
  function replaceActive(): void {
    const index = Math.max(activeIndex, 0);
    const match = matches[index];
    if (!match) return;
    replaceOne(current, match, replacement);
    const isInNewText = ({ key, field, from }: Match): boolean =>
      key === match.key && field === match.field && from < match.from + replacement.length;
    const next = matches.findIndex((each, at) => at >= index && !isInNewText(each));
    visit(Math.max(next, 0));
  }

  function onkeydown(event: KeyboardEvent): void {
    const { key, target, shiftKey, ctrlKey, metaKey } = event;
    const isInBox = target === findBox || target === replaceBox;
    if (isComposing(event)) return;
    if (key === 'Escape') onclose();
    else if (!isInBox) return;
    else if (key === 'ArrowDown' || key === 'ArrowUp') step(key === 'ArrowUp' ? -1 : 1);
    else if (key !== 'Enter') return;
    else if (target === findBox) step(shiftKey ? -1 : 1);
    else if (ctrlKey || metaKey) replaceAll(current, matches, replacement);
    else replaceActive();
    event.preventDefault();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<div class="bar" role="search" aria-label="Find and replace" {onkeydown}>
  <div class="row">
    <input
      class="input"
      aria-label="Find"
      placeholder="Find on all screens"
      autocomplete="off"
      data-own-undo
      bind:this={findBox}
      bind:value={search.text}
    />
    <IconButton
      icon={CaseSensitive}
      label="Match case"
      aria-pressed={search.matchesCase}
      onclick={() => (search.matchesCase = !search.matchesCase)}
    />
    <IconButton
      icon={Link}
      label="Look in addresses too"
      aria-pressed={search.inAddresses}
      onclick={() => (search.inAddresses = !search.inAddresses)}
    />
    <IconButton icon={X} label="Close" onclick={onclose} />
  </div>
  <div class="row">
    <input
      class="input"
      aria-label="Replace with"
      placeholder="Replace with"
      autocomplete="off"
      bind:this={replaceBox}
      bind:value={replacement}
    />
    <button class="button outlined" aria-disabled={matches.length === 0} onclick={replaceActive}>
      Replace
    </button>
    <button
      class="button outlined"
      aria-label="Replace all"
      aria-disabled={matches.length === 0}
      onclick={() => replaceAll(current, matches, replacement)}
    >
      All
    </button>
  </div>
  <div class="row">
    <span class="hint grow count" role="status">{count}</span>
    {#if matches.length > 0}
      <IconButton icon={ChevronUp} label="Previous match" onclick={() => step(-1)} />
      <IconButton icon={ChevronDown} label="Next match" onclick={() => step(1)} />
    {/if}
  </div>
  {#if matches.length > 0}
    <MatchList {matches} {activeIndex} onvisit={visit} />
  {:else}
    <p class="hint">Looks in the wording. Fields, ids, link queries and data stay as they are.</p>
  {/if}
  {#if matches.some(({ spansStyles }) => spansStyles)}
    <p class="hint">
      Where a match spans styles, the new text takes the style of its first letter.
    </p>
  {/if}
</div>

<style>
  .bar {
    z-index: 4;
    display: flex;
    flex: 0 0 min(260px, 50%);
    flex-direction: column;
    gap: 4px;
    min-width: 0;
    padding: 6px;
    border-left: 1px solid var(--border);
    background: var(--panel);
  }
  .row {
    flex: none;
    gap: 4px;
  }
  p,
  .count {
    padding: 0 6px;
  }
</style>
