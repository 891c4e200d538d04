<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { childrenOf, isNode, type Child } from '../../protocol/packet/node.ts';
  import Blocks from '../Blocks.svelte';
  import { getHost } from '../host.ts';
  import type { ViewProps } from '../viewOf.ts';

  const { node, definition }: ViewProps = $props();
  const host = getHost();

  const isForm = (child: Child): number => Number(isNode(child) && child.type === 'Form');
  const formFirst = $derived(childrenOf(node).toSorted((a, b) => isForm(b) - isForm(a)));
</script>

<div data-key={keyOf(node)}>
  <Blocks {node} {definition} only={formFirst} />
  {#if !node.children && !host.actions}
    <p class="remark invitation">Nothing here yet. Click or drag an element from the palette.</p>
  {/if}
</div>

<style>
  p.remark.invitation {
    padding: 28px 10px;
    font-size: 11px;
    text-align: center;
  }
</style>
