<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { textOf } from '../../protocol/packet/node.ts';
  import Children from '../Children.svelte';
  import Link from '../Link.svelte';
  import type { ViewProps } from '../viewOf.ts';

  const { node }: ViewProps = $props();
</script>

<div class="block" data-key={keyOf(node)}>
  <Link
    field="text"
    text={textOf(node, 'text')}
    tooltip={textOf(node, 'tooltip')}
    url={textOf(node, 'url')}
  />
  {#if node.children}<Children of={node.children} />{/if}
</div>
