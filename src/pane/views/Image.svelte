<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { textOf } from '../../protocol/packet/node.ts';
  import { tooltipOf } from '../appearance.ts';
  import Children from '../Children.svelte';
  import Picture from '../Picture.svelte';
  import type { ViewProps } from '../viewOf.ts';

  const { node, definition }: ViewProps = $props();
</script>

<span class="block image" data-key={keyOf(node)}>
  <Picture
    source={textOf(node, 'source')}
    alt={textOf(node, 'altText')}
    tooltip={tooltipOf(node)}
  />
  {#if node.children}<Children {node} {definition} />{/if}
</span>

<style>
  .image {
    display: block;
    max-width: 100%;
  }
</style>
