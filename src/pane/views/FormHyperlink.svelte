<script lang="ts">
  import { getHost } from '../host.ts';
  import LinkBlock from '../LinkBlock.svelte';
  import type { ViewProps } from '../viewOf.ts';

  const { node, definition }: ViewProps = $props();
  const host = getHost();
</script>

<LinkBlock {node} {definition} onfollow={() => host.use(node)} />
