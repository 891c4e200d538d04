<script lang="ts">
  import { textOf } from '../../protocol/packet/node.ts';
  import { getHost } from '../host.ts';
  import MenuItem from '../menu/MenuItem.svelte';
  import type { ViewProps } from '../viewOf.ts';

  const { node, definition }: ViewProps = $props();
  const host = getHost();
</script>

<MenuItem
  {node}
  {definition}
  fallback={textOf(node, 'query') || 'Search'}
  onchoose={() => host.actions?.search(textOf(node, 'query'))}
/>
