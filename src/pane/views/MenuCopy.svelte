<script lang="ts">
  import { getHost } from '../host.ts';
  import { getMenu } from '../menu/context.ts';
  import MenuItem from '../menu/MenuItem.svelte';
  import type { ViewProps } from '../viewOf.ts';

  const { node, definition }: ViewProps = $props();
  const host = getHost();
  const menu = getMenu();
</script>

<MenuItem
  {node}
  {definition}
  fallback="Copy"
  onchoose={() => menu && host.actions?.copy(menu.text())}
/>
