<script lang="ts">
  import { keyOf } from '../../protocol/identity.ts';
  import { childrenOf, firstElement, runningText } from '../../protocol/node.ts';
  import Children from '../Children.svelte';
  import ActionButtons from '../ActionButtons.svelte';
  import type { ViewProps } from '../viewOf.ts';

  const { node }: ViewProps = $props();

  const actions = $derived(firstElement(node, 'Actions'));
  const text = $derived(childrenOf(node).filter((child) => child !== actions));
</script>

<div class="block" data-key={keyOf(node)}>
  {#if actions}<span data-field="children"><Children of={text} /></span><ActionButtons
      node={actions}
      fallback={runningText(node)}
    />{:else}<span data-field="children"><Children of={node.children} /></span>{/if}
</div>
