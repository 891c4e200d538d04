<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { isOn, textOf } from '../../protocol/packet/node.ts';
  import Children from '../Children.svelte';
  import HitText from '../HitText.svelte';
  import Link from '../Link.svelte';
  import type { ViewProps } from '../viewOf.ts';

  const { node }: ViewProps = $props();
</script>

<div class="result block" data-key={keyOf(node)} dir={isOn(node, 'rtl') ? 'rtl' : undefined}>
  <div class="title" data-title>
    <Link
      field="title"
      text={textOf(node, 'title') || textOf(node, 'linkUrl')}
      url={textOf(node, 'linkUrl')}
    />
  </div>
  {#if node.description}
    <div><span data-field="description"><HitText text={textOf(node, 'description')} /></span></div>
  {/if}
  <Children of={node.children} />
  {#if node.displayUrl}
    <div class="address"><span data-field="displayUrl">{textOf(node, 'displayUrl')}</span></div>
  {/if}
  {#if node.date}
    <div class="light">{textOf(node, 'date').split('T')[0]}</div>
  {/if}
</div>

<style>
  .title {
    font-weight: bold;
  }
  .address {
    color: #1d7324;
  }
</style>
