<script lang="ts">
  import Children from './Children.svelte';
  import type { Chunk } from './chunks.ts';
  import { getHost } from './host.ts';
  import type { ViewProps } from './viewOf.ts';

  const { node, definition, chunk }: ViewProps & { chunk: Chunk } = $props();
  const host = getHost();
  const LINE_HEIGHT = 19;

  const height = $derived(`${chunk.lines * LINE_HEIGHT}px`);
  let hasItsTurn = $state(false);
  // What is drawn stays drawn, and then no longer follows the selection.
  let wasDrawn = false;
  const isDrawn = $derived.by(() => (wasDrawn ||= hasItsTurn || isNeededNow()));

  function isNeededNow(): boolean {
    const { queue } = host;
    return !queue || queue.isUrgent(chunk.children);
  }
</script>

{#if isDrawn}
  <!-- The browser skips the layout of chunks that are out of sight. -->
  <div class="chunk" style:contain-intrinsic-height="auto {height}">
    <Children {node} {definition} only={chunk.children} />
  </div>
{:else}
  <div
    data-undrawn
    style:height
    {@attach (gap) => host.queue?.join(gap, () => (hasItsTurn = true))}
  ></div>
{/if}
