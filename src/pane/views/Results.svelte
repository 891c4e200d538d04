<script lang="ts">
  import { keyOf } from '../../protocol/identity.ts';
  import { childrenOf, isNode, type Child } from '../../protocol/node.ts';
  import Children from '../Children.svelte';
  import type { ViewProps } from '../viewOf.ts';

  const { node }: ViewProps = $props();

  const isForm = (child: Child): number => Number(isNode(child) && child.type === 'Form');
  const formFirst = $derived(childrenOf(node).toSorted((a, b) => isForm(b) - isForm(a)));
</script>

<div
  data-key={keyOf(node)}
  data-empty={node.children
    ? undefined
    : 'Nothing here yet. Click or drag an element from the palette.'}
>
  <Children of={formFirst} />
</div>
