<script lang="ts">
  import { textOf } from '../../protocol/packet/node.ts';
  import Container from '../Container.svelte';
  import type { ViewProps } from '../viewOf.ts';

  const { node, definition }: ViewProps = $props();
</script>

<Container {node} {definition} class="block">
  {#if node.title}
    <div class="title bold"><span data-field="title">{textOf(node, 'title')}</span></div>
  {/if}
</Container>

<style>
  .title {
    padding-bottom: 2px;
  }
</style>
