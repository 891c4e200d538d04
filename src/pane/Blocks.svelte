<script lang="ts">
  import { childrenOf, type Child } from '../protocol/packet/node.ts';
  import Children from './Children.svelte';
  import { chunksOf, SHORT_LIST, type Chunk } from './chunks.ts';
  import type { ViewProps } from './viewOf.ts';

  const { node, definition, only }: ViewProps & { only?: readonly Child[] } = $props();
  const USUAL_HEIGHT = 19;

  const children = $derived(only ?? childrenOf(node));
  let previous: Chunk[] = [];
  const chunks = $derived.by(
    () => (previous = children.length > SHORT_LIST ? chunksOf(children, previous) : []),
  );
</script>

<!-- The browser skips the layout of chunks that are out of sight. -->
{#each chunks as { key, children: members } (key)}
  <div class="chunk" style:contain-intrinsic-height="auto {members.length * USUAL_HEIGHT}px">
    <Children {node} {definition} only={members} />
  </div>
{:else}
  <Children {node} {definition} only={children} />
{/each}
