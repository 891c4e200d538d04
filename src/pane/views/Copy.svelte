<script lang="ts">
  import ActionButton from '../menu/ActionButton.svelte';
  import type { ViewProps } from '../viewOf.ts';

  const { node, definition, parent }: ViewProps = $props();
</script>

<ActionButton {node} {definition} {parent} action="copy" />
