<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { textOf } from '../../protocol/packet/node.ts';
  import { directionOf } from '../appearance.ts';
  import Children from '../Children.svelte';
  import HitText from '../HitText.svelte';
  import Link from '../Link.svelte';
  import type { ViewProps } from '../viewOf.ts';
  import Words from '../Words.svelte';

  const { node, definition }: ViewProps = $props();

  // A long address breaks after a slash, rather than within a word.
  const AFTER_SLASH = /(?<=\/)/;
  const date = $derived(textOf(node, 'date').split('T')[0]);
  const size = $derived(sizeInWords(textOf(node, 'size').trim()));

  function sizeInWords(text: string): string {
    if (!/^\d+$/.test(text)) return text;
    const bytes = Number(text);
    if (bytes < 1024) return bytes === 1 ? '1 byte' : `${bytes} bytes`;
    const kilobytes = Math.round(bytes / 1024);
    return kilobytes < 1024 ? `${kilobytes} KB` : `${(kilobytes / 1024).toFixed(1)} MB`;
  }
</script>

<div class="result block" data-key={keyOf(node)} dir={directionOf(node)}>
  <div class="bold" data-title dir={directionOf(node, 'titleRtl')}>
    <Link
      {node}
      field="title"
      text={textOf(node, 'title') || textOf(node, 'linkUrl')}
      url={textOf(node, 'linkUrl')}
    />
  </div>
  {#if node.description}
    <div dir={directionOf(node, 'descriptionRtl')}>
      <span data-field="description">
        <Words {node} field="description">
          {#snippet children(text)}<HitText {text} />{/snippet}
        </Words>
      </span>
    </div>
  {/if}
  <Children {node} {definition} />
  {#if node.displayUrl}
    <div class="address">
      <span data-field="displayUrl">
        <Words {node} field="displayUrl">
          {#snippet children(
            text,
          )}{#each text.split(AFTER_SLASH) as part, index (index)}{#if index > 0}<wbr
                />{/if}{part}{/each}{/snippet}
        </Words>
      </span>
    </div>
  {/if}
  {#if date || size}
    <div class="facts light">
      {#if date}<bdi>{date}</bdi>{/if}
      {#if size}<bdi>{size}</bdi>{/if}
    </div>
  {/if}
</div>

<style>
  .address {
    color: #1d7324;
  }
  .facts {
    display: flex;
    flex-wrap: wrap;
    gap: 0 8px;
  }
</style>
