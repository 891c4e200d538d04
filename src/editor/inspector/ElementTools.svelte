<script lang="ts">
  import {
    ArrowDown,
    ArrowUp,
    CopyPlus,
    ListIndentDecrease as Outdent,
    ListIndentIncrease as Indent,
    Trash,
  } from 'lucide';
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
