<script lang="ts">
  import { textOf } from '../../protocol/packet/node.ts';
  import LinkBlock from '../LinkBlock.svelte';
  import type { ViewProps } from '../viewOf.ts';

  const { node, definition }: ViewProps = $props();
</script>

<LinkBlock {node} {definition} url={textOf(node, 'url')} />
