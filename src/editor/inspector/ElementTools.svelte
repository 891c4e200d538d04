<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import CopyPlus from '@lucide/svelte/icons/copy-plus';
  import Outdent from '@lucide/svelte/icons/list-indent-decrease';
  import Indent from '@lucide/svelte/icons/list-indent-increase';
  import Trash from '@lucide/svelte/icons/trash';
  import { elementCommands } from '../actions/commands.ts';
  import { keysLabel } from '../actions/keyboard.ts';
  import IconButton from '../widgets/IconButton.svelte';

  const TOOLS = [
    { icon: ArrowUp, command: elementCommands.up },
    { icon: ArrowDown, command: elementCommands.down },
    { icon: Outdent, command: elementCommands.out },
    { icon: Indent, command: elementCommands.in },
    { icon: CopyPlus, command: elementCommands.duplicate },
    { icon: Trash, command: elementCommands.remove },
  ];
</script>

<div class="tools" role="group" aria-label="Arrange">
  {#each TOOLS as { icon, command: { label, keys, isEnabled, run } } (label)}
    <IconButton
      {icon}
      {label}
      title="{label} ({keysLabel(keys?.[0] ?? '')})"
      aria-disabled={!isEnabled?.()}
      onclick={run}
    />
  {/each}
</div>

<style>
  .tools {
    display: flex;
    justify-content: space-between;
    padding: 1px 4px;
    border-radius: 8px;
    background: var(--well);
  }
</style>
