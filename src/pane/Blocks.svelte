<script lang="ts">
  import { childrenOf, type Child } from '../protocol/packet/node.ts';
  import Children from './Children.svelte';
  import { chunksOf, type Chunk } from './chunks.ts';
  import LaterChunk from './LaterChunk.svelte';
  import type { ViewProps } from './viewOf.ts';

  const { node, definition, only }: ViewProps & { only?: readonly Child[] } = $props();

  let previous: Chunk[] = [];
  const chunks = $derived.by(() => (previous = chunksOf(only ?? childrenOf(node), previous)));
</script>

<Children {node} {definition} only={chunks[0].children} />
{#each chunks.slice(1) as chunk (chunk.key)}
  <LaterChunk {node} {definition} {chunk} />
{/each}
