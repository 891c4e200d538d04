<script lang="ts">
  import {
    ArrowDown,
    ArrowUp,
    Component,
    CopyPlus,
    ListIndentDecrease as Outdent,
    ListIndentIncrease as Indent,
    Trash,
  } from 'lucide';
  import { elementCommands } from '../actions/commands.ts';
  import { partCommands } from '../actions/partCommands.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import { keysLabel } from '../words/keysLabel.ts';
  import IconButton from '../widgets/IconButton.svelte';

  const current = getOpenDesign();

  const commands = elementCommands(current);
  const TOOLS = [
    { icon: ArrowUp, command: commands.up },
    { icon: ArrowDown, command: commands.down },
    { icon: Outdent, command: commands.out },
    { icon: Indent, command: commands.in },
    { icon: CopyPlus, command: commands.duplicate },
    { icon: Component, command: partCommands(getApp()).make },
    { icon: Trash, command: commands.remove },
  ];
</script>

<div class="button-strip" role="group" aria-label="Arrange">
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
