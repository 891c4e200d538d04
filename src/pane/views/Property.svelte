<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import Children from '../Children.svelte';
  import HitText from '../HitText.svelte';
  import type { ViewProps } from '../viewOf.ts';
  import Words from '../Words.svelte';

  const { node, definition }: ViewProps = $props();
</script>

<div data-key={keyOf(node)}>
  <span class="light"><span data-field="name"><Words {node} field="name" /></span>:</span>
  <span data-field="value">
    <Words {node} field="value">{#snippet children(text)}<HitText {text} />{/snippet}</Words>
  </span>
  {#if node.children}<Children {node} {definition} />{/if}
</div>
