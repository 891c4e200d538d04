<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { elementsOf, textOf } from '../../protocol/packet/node.ts';
  import { actionText } from '../actionText.ts';
  import { directionOf } from '../appearance.ts';
  import Children from '../Children.svelte';
  import { getHost } from '../host.ts';
  import { setMenu } from '../menu/context.ts';
  import Popup from '../menu/Popup.svelte';
  import type { ViewProps } from '../viewOf.ts';
  import Words from '../Words.svelte';

  const { node, definition, parent }: ViewProps = $props();
  const host = getHost();

  const hasItems = $derived(elementsOf(node).some(({ type }) => type !== 'Data'));

  setMenu({ text: () => actionText(node, parent) });
</script>

{#snippet face()}
  {#if node.text}
    <span dir={directionOf(node, 'textRtl')}>
      <span data-field="text"><Words {node} field="text" /></span>
    </span>
  {/if}
{/snippet}

<span class="action" data-key={keyOf(node)}>
  {#if host.actions}
    <Popup label={textOf(node, 'text') || 'Actions'} {face}><Children {node} {definition} /></Popup>
  {:else}
    <span class="push-button small menu-button">{@render face()}</span>
    {#if host.isRevealed(node)}
      <span class="menu" data-empty={hasItems ? undefined : 'Empty menu'}>
        <Children {node} {definition} />
      </span>
    {/if}
  {/if}
</span>
