<script lang="ts">
  import ActionButtons from '../ActionButtons.svelte';
  import type { ViewProps } from '../viewOf.ts';

  const { node }: ViewProps = $props();
</script>

<ActionButtons {node} fallback="" />
