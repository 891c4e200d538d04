<script lang="ts">
  import { textOf } from '../../protocol/packet/node.ts';
  import MenuItem from '../menu/MenuItem.svelte';
  import type { ViewProps } from '../viewOf.ts';

  const { node, definition }: ViewProps = $props();
</script>

<MenuItem {node} {definition} fallback={textOf(node, 'url') || 'Link'} url={textOf(node, 'url')} />
