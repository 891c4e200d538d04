<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { textOf } from '../../protocol/packet/node.ts';
  import Children from '../Children.svelte';
  import HitText from '../HitText.svelte';
  import type { ViewProps } from '../viewOf.ts';

  const { node, definition }: ViewProps = $props();
</script>

<div data-key={keyOf(node)}>
  <span class="light"><span data-field="name">{textOf(node, 'name')}</span>:</span>
  <span data-field="value"><HitText text={textOf(node, 'value')} /></span>
  {#if node.children}<Children {node} {definition} />{/if}
</div>
