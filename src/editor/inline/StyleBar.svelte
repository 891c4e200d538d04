<script lang="ts">
  import { STYLE_FIELDS } from '../../design/text/richText.ts';
  import { keysLabel } from '../actions/keyboard.ts';
  import type { InlineEditing } from './editing.svelte.ts';
  import { STYLE_KEYS } from './keys.ts';

  const { editing, anchor }: { editing: InlineEditing; anchor: HTMLElement } = $props();
  const GLYPHS: Record<string, string> = { smallcaps: 'Aa', superscript: 'x²', subscript: 'x₂' };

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
  style:left="{box.left + box.width / 2}px"
  style:top="{box.top - 40}px"
  onmousedown={(event) => event.preventDefault()}
  onfocusout={(event) => editing.leave(event)}
  onkeydown={({ key }) => key === 'Escape' && anchor.focus()}
>
  {#each STYLE_FIELDS as { name, label } (name)}
    {@const key = STYLE_KEYS[name]?.toUpperCase()}
    <button
      class="button {name}"
      aria-label={label}
      title={key ? `${label} (${keysLabel(`Ctrl+${key}`)})` : label}
      aria-pressed={editing.activeStyles.includes(name)}
      onclick={() => editing.toggleStyle(name)}
    >
      {GLYPHS[name] ?? label.charAt(0)}
    </button>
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
  .button {
    width: 26px;
    padding: 0;
    font-size: 13px;
  }
  .bold {
    font-weight: bold;
  }
  .italic {
    font-family: Georgia, serif;
    font-style: italic;
  }
  .underline {
    text-decoration: underline;
  }
  .light {
    color: var(--muted);
    font-weight: 300;
  }
  .smallcaps {
    font-variant: small-caps;
  }
</style>
