<script lang="ts">
  import { childrenOf, firstElement, runningText } from '../protocol/packet/node.ts';
  import ActionButtons from './ActionButtons.svelte';
  import Children from './Children.svelte';
  import type { ViewProps } from './viewOf.ts';

  const { node }: ViewProps = $props();

  const actions = $derived(firstElement(node, 'Actions'));
  const text = $derived(childrenOf(node).filter((child) => child !== actions));
</script>

{#if actions}
  <Children of={text} />
  <ActionButtons node={actions} fallback={runningText(node)} />
{:else}
  <Children of={text} />
{/if}
