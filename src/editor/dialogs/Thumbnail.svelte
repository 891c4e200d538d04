<script lang="ts">
  import { sampleQuery } from '../../design/answer/answer.ts';
  import { thumbnailPacket } from '../../design/answer/thumbnail.ts';
  import { screenAt, type Design } from '../../design/model/design.ts';
  import Pane from '../../pane/Pane.svelte';
  import type { PacketNode } from '../../protocol/packet/node.ts';

  interface Picture {
    packet: PacketNode;
    search: string;
  }

  /** `load` is called once, when the thumbnail first comes into view. */
  const { load }: { load: () => Promise<Design> } = $props();

  let picture = $state.raw<Promise<Picture>>();

  async function draw(): Promise<Picture> {
    const design = await load();
    return { packet: thumbnailPacket(design), search: sampleQuery(screenAt(design, 0)).search };
  }

  function drawWhenSeen(element: Element): () => void {
    const observer = new IntersectionObserver((changes) => {
      if (!changes.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      picture = draw();
    });
    observer.observe(element);
    return () => observer.disconnect();
  }
</script>

<div class="thumbnail" aria-hidden="true" {@attach drawWhenSeen}>
  {#await picture then drawn}
    {#if drawn}
      <div class="small" inert><Pane {...drawn} width={200} allowsImages={false} /></div>
    {/if}
  {:catch}
    <span class="hint">No preview</span>
  {/await}
</div>

<style>
  .thumbnail {
    position: relative;
    display: grid;
    flex: none;
    place-items: center;
    width: 100%;
    height: 124px;
    border-radius: 6px;
    background: var(--ground);
    contain: strict;
  }
  .small {
    position: absolute;
    top: 10px;
    left: calc(50% - 100px);
    box-shadow: 0 2px 12px #0000001f;
    scale: 0.58;
    transform-origin: top;
  }
</style>
