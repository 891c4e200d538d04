<script lang="ts">
  import Container from '../Container.svelte';
  import type { ViewProps } from '../viewOf.ts';
  import Words from '../Words.svelte';

  const { node, definition }: ViewProps = $props();
</script>

<Container {node} {definition} class="block">
  {#if node.title}
    <div class="title bold"><span data-field="title"><Words {node} field="title" /></span></div>
  {/if}
</Container>

<style>
  .title {
    padding-bottom: 2px;
  }
</style>
