<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { textOf } from '../../protocol/packet/node.ts';
  import Picture from '../Picture.svelte';
  import type { ViewProps } from '../viewOf.ts';

  const { node }: ViewProps = $props();
</script>

<div class="block" data-key={keyOf(node)}>
  <Picture source={textOf(node, 'srcUrl')} alt={textOf(node, 'altText')} />
</div>
