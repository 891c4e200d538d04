<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { textOf } from '../../protocol/packet/node.ts';
  import { directionOf } from '../appearance.ts';
  import Children from '../Children.svelte';
  import type { ViewProps } from '../viewOf.ts';

  const { node, definition }: ViewProps = $props();
</script>

<div class="block" data-key={keyOf(node)} dir={directionOf(node)}>
  <span data-field="text">{textOf(node, 'text')}</span>{#if node.children}<Children
      {node}
      {definition}
    />{/if}
</div>
