<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import Children from '../Children.svelte';
  import type { ViewProps } from '../viewOf.ts';

  const { node, definition }: ViewProps = $props();
</script>

<div class="block" data-key={keyOf(node)}>
  <hr />
  {#if node.children}<Children {node} {definition} />{/if}
</div>

<style>
  hr {
    margin: 3px 0;
    border: 0;
    border-top: 1px solid #aca899;
  }
</style>
