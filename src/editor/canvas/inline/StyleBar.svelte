<script lang="ts">
  import { STYLE_FLAGS } from '../../../protocol/vocabulary/content.ts';
  import { keysLabel } from '../../words/keysLabel.ts';
  import type { InlineEditing } from './editing.svelte.ts';
  import { STYLE_KEYS } from './keys.ts';
  import StyleButton from '../../widgets/StyleButton.svelte';

  const { editing, anchor }: { editing: InlineEditing; anchor: HTMLElement } = $props();

  const GAP = 8;

  let bar: HTMLElement;
  let width = $state(0);
  let height = $state(0);

  export function focus(): void {
    bar.querySelector('button')?.focus();
  }

  let scrolls = $state(0);
  /** Beside the pane, where it covers no text: on the left, if that is in view. */
  const place = $derived.by(() => {
    void [scrolls, editing.activeStyles];
    const pane = (anchor.closest('.pane') ?? anchor).getBoundingClientRect();
    const edge = anchor.closest('[data-viewport]')?.getBoundingClientRect().left ?? 0;
    const left = pane.left - GAP - width;
    const top = Math.min(anchor.getBoundingClientRect().top - GAP, innerHeight - height - GAP);
    return { left: left >= edge ? left : pane.right + GAP, top: Math.max(top, GAP) };
  });
</script>

<svelte:window onscrollcapture={() => scrolls++} onresize={() => scrolls++} />

<div
  class="bar"
  role="toolbar"
  tabindex="-1"
  aria-label="Text style"
  aria-orientation="vertical"
  data-style-bar
  bind:this={bar}
  bind:offsetWidth={width}
  bind:offsetHeight={height}
  style:left="{place.left}px"
  style:top="{place.top}px"
  onmousedown={(event) => event.preventDefault()}
  onfocusout={(event) => editing.leave(event)}
  onkeydown={({ key }) => key === 'Escape' && anchor.focus()}
>
  {#each STYLE_FLAGS as style (style)}
    {@const key = STYLE_KEYS[style.name]?.toUpperCase()}
    <StyleButton
      {style}
      title={key ? `${style.label} (${keysLabel(`Ctrl+${key}`)})` : style.label}
      aria-pressed={editing.activeStyles.includes(style.name)}
      onclick={() => editing.toggleStyle(style.name)}
    />
  {/each}
</div>

<style>
  .bar {
    position: fixed;
    z-index: 10;
    display: flex;
    flex-direction: column;
    padding: 3px;
    border: 1px solid var(--border);
    border-radius: 8px;
    background: var(--panel);
    box-shadow: var(--shadow);
  }
</style>
