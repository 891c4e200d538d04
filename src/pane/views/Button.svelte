<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { isOn, textOf } from '../../protocol/packet/node.ts';
  import { directionOf, tooltipOf } from '../appearance.ts';
  import Children from '../Children.svelte';
  import { getHost } from '../host.ts';
  import type { ViewProps } from '../viewOf.ts';
  import Words from '../Words.svelte';

  const { node, definition }: ViewProps = $props();
  const host = getHost();

  const text = $derived(textOf(node, 'text'));
  const title = $derived(tooltipOf(node));
  const disabled = $derived(isOn(node, 'disabled'));
  const hasArrow = $derived(node.icon === 'go');
  const classes = $derived([hasArrow ? 'arrow-button' : 'push-button', { disabled }]);
</script>

{#snippet face()}
  {#if text || !hasArrow}
    <span dir={directionOf(node, 'textRtl')}>
      <span data-field="text"><Words {node} field="text" /></span>
    </span>
  {/if}
  {#if hasArrow}<span class="go"></span>{/if}
{/snippet}

<div class="block" data-key={keyOf(node)}>
  {#if host.actions}
    <button
      class={classes}
      {title}
      {disabled}
      aria-label={text || title || textOf(node, 'id') || 'Button'}
      onclick={() => host.use(node)}
    >
      {@render face()}
    </button>
  {:else}
    <span class={classes} {title}>{@render face()}</span>
  {/if}
  {#if node.children}<Children {node} {definition} />{/if}
</div>

<style>
  .arrow-button {
    display: inline-flex;
    gap: 4px;
    align-items: center;
    max-width: 100%;
    text-align: start;
    vertical-align: top;
  }
  :global([dir='rtl']) .go {
    scale: -1 1;
  }
  .arrow-button.disabled .go {
    background: #b4b2a6;
  }
</style>
