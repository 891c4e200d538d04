<script lang="ts">
  import Container from '../Container.svelte';
  import type { ViewProps } from '../viewOf.ts';

  const { node, definition }: ViewProps = $props();
</script>

<Container {node} {definition} class="result" />
