<script lang="ts">
  import type { Child } from '../protocol/packet/node.ts';
  import Children from './Children.svelte';
  import { chunksOf, SHORT_LIST, type Chunk } from './chunks.ts';

  const { of: children = [] }: { of: readonly Child[] | undefined } = $props();
  const USUAL_HEIGHT = 19;

  let previous: Chunk[] = [];
  const chunks = $derived.by(
    () => (previous = children.length > SHORT_LIST ? chunksOf(children, previous) : []),
  );
</script>

<!-- The browser skips the layout of chunks that are out of sight. -->
{#each chunks as { key, children: members } (key)}
  <div class="chunk" style:contain-intrinsic-height="auto {members.length * USUAL_HEIGHT}px">
    <Children of={members} />
  </div>
{:else}
  <Children of={children} />
{/each}
