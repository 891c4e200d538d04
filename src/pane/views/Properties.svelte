<script lang="ts">
  import Container from '../Container.svelte';
  import type { ViewProps } from '../viewOf.ts';

  const { node }: ViewProps = $props();
</script>

<Container {node} kind="block" />
