<script lang="ts">
  import { STYLE_FLAGS } from '../../../protocol/vocabulary/content.ts';
  import { keysLabel } from '../../words/keysLabel.ts';
  import type { InlineEditing } from './editing.svelte.ts';
  import { STYLE_KEYS } from './keys.ts';
  import StyleButton from '../../widgets/StyleButton.svelte';

  const { editing, anchor }: { editing: InlineEditing; anchor: HTMLElement } = $props();

  let bar: HTMLElement;

  export function focus(): void {
    bar.querySelector('button')?.focus();
  }

  let scrolls = $state(0);
  const box = $derived.by(() => {
    void [scrolls, editing.activeStyles];
    return anchor.getBoundingClientRect();
  });
</script>

<svelte:window onscrollcapture={() => scrolls++} onresize={() => scrolls++} />

<div
  class="bar"
  role="toolbar"
  tabindex="-1"
  aria-label="Text style"
  data-style-bar
  bind:this={bar}
  style:left="{box.left + box.width / 2}px"
  style:top="{box.top - 40}px"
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
    padding: 3px;
    border: 1px solid var(--border);
    border-radius: 8px;
    background: var(--panel);
    box-shadow: var(--shadow);
    translate: -50%;
  }
</style>
