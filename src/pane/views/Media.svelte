<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { textOf } from '../../protocol/packet/node.ts';
  import { followableUrl } from '../../protocol/vocabulary/simpleTypes.ts';
  import Children from '../Children.svelte';
  import { getHost } from '../host.ts';
  import Picture from '../Picture.svelte';
  import type { ViewProps } from '../viewOf.ts';

  const { node, definition }: ViewProps = $props();
  const host = getHost();

  // These are named, and never loaded.
  const RECORDINGS = new Map([
    ['AUDIO', { label: 'Sound', mark: '♪' }],
    ['VIDEO', { label: 'Video', mark: '►' }],
  ]);

  const recording = $derived(RECORDINGS.get(textOf(node, 'mediaType')));
  const alt = $derived(textOf(node, 'altText'));
  const href = $derived(host.actions && followableUrl(textOf(node, 'linkUrl')));
</script>

{#snippet content()}
  {#if recording}
    <span class="no-image recording" title={textOf(node, 'srcUrl') || undefined}>
      <span class="mark held" aria-hidden="true">{recording.mark}</span>{recording.label}{alt &&
        `: ${alt}`}
    </span>
  {:else}
    <Picture source={textOf(node, 'srcUrl')} {alt} />
  {/if}
{/snippet}

<div class="block" data-key={keyOf(node)}>
  {#if href}
    <a
      class="link"
      {href}
      aria-label={recording || alt ? undefined : href}
      target="_blank"
      rel="external noopener noreferrer"
    >
      {@render content()}
    </a>
  {:else}
    {@render content()}
  {/if}
  {#if node.children}<Children {node} {definition} />{/if}
</div>

<style>
  .no-image.recording {
    padding-inline-end: 4px;
  }
</style>
