<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { textOf } from '../../protocol/packet/node.ts';
  import Children from '../Children.svelte';
  import type { ViewProps } from '../viewOf.ts';

  const { node }: ViewProps = $props();
</script>

<div class="pair" data-key={keyOf(node)}>
  <span class="light"><span data-field="name">{textOf(node, 'name')}</span></span>
  <span><span data-field="value">{textOf(node, 'value')}</span></span>
  {#if node.children}<Children of={node.children} />{/if}
</div>
