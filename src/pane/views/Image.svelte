<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { textOf } from '../../protocol/packet/node.ts';
  import Picture from '../Picture.svelte';
  import type { ViewProps } from '../viewOf.ts';

  const { node }: ViewProps = $props();
</script>

<span class="block image" data-key={keyOf(node)}><Picture source={textOf(node, 'source')} /></span>

<style>
  .image {
    display: block;
    max-width: 100%;
  }
</style>
