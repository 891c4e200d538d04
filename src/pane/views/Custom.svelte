<script lang="ts">
  import MenuItem from '../menu/MenuItem.svelte';
  import type { ViewProps } from '../viewOf.ts';

  const { node, definition }: ViewProps = $props();
</script>

<!-- What it does in Office is unknown, so choosing it only closes the menu. -->
<MenuItem {node} {definition} field="displayName" fallback="Custom action" />
