<script lang="ts">
  import { followableUrl, isEmbeddedImage } from '../protocol/vocabulary/simpleTypes.ts';
  import { getHost } from './host.ts';

  const {
    source,
    alt = '',
    tooltip,
  }: { source: string; alt?: string; tooltip?: string } = $props();
  const host = getHost();

  let failedSource = $state<string>();
  const isRemote = $derived(followableUrl(source)?.startsWith('http') ?? false);
  const isHeldBack = $derived(isRemote && !host.allowsImages);
  const keptUrl = $derived(host.findImage(source));
  const url = $derived(keptUrl ?? source);
  const canLoad = $derived(!!keptUrl || isEmbeddedImage(source) || (isRemote && !isHeldBack));
  const cause = $derived(isHeldBack ? 'Image not loaded' : source ? 'Broken image' : 'No image');
</script>

{#if canLoad && failedSource !== url}
  <img
    referrerpolicy="no-referrer"
    src={url}
    {alt}
    title={tooltip}
    draggable="false"
    onerror={() => (failedSource = url)}
  />
{:else}
  <span
    class="no-image"
    role="img"
    data-held-back={isHeldBack ? source : undefined}
    aria-label={alt || cause}
    title={tooltip ?? `${cause} ${source}`}
  >
    <span class="mark" class:held={isHeldBack}>{isHeldBack ? '…' : '×'}</span>{alt}
  </span>
{/if}
