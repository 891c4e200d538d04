<script lang="ts">
  import { Command } from 'bits-ui';
  import { tick } from 'svelte';
  import { addCommands, commandsOf, type Command as Runnable } from '../actions/commands.ts';
  import { addPartCommands } from '../actions/partCommands.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import { keysLabel } from '../words/keysLabel.ts';

  const app = getApp();
  const { view } = app;
  const current = getOpenDesign();

  const screens = current.design.screens.map(({ name }, index): Runnable => ({
    label: `Go to screen ${name}`,
    run: () => {
      current.select([], index);
      current.mode = 'design';
    },
  }));
  const { Select: stepsOfSelecting, ...groups } = commandsOf(app);
  const commands = [
    ...addCommands(app),
    ...addPartCommands(app),
    ...Object.values(groups).flat(),
    ...screens,
  ].filter(({ isEnabled }) => isEnabled?.() ?? true);

  let search = $state('');
  const words = $derived(search.toLowerCase().split(/\s+/));
  const matches = $derived.by(() => {
    const byLabel = commands.filter(({ label }) => hasAllWords([label]));
    const byOtherName = commands.filter(({ label, otherNames = [] }) =>
      hasAllWords([label, ...otherNames]),
    );
    return [...new Set([...byLabel, ...byOtherName])];
  });

  function hasAllWords(names: string[]): boolean {
    const text = names.join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  }

  /** After the dialog has handed the focus back, so that the command can move it. */
  async function run(command: Runnable): Promise<void> {
    view.dialog = undefined;
    await tick();
    command.run();
  }
</script>

<Command.Root class="stack" label="Commands" shouldFilter={false} loop>
  <Command.Input
    class="input"
    placeholder="Type a command"
    aria-label="Command"
    data-autofocus
    data-own-undo
    bind:value={search}
  />
  <Command.List class="command-list" aria-label="Commands" tabindex={0}>
    <Command.Viewport>
      {#each matches as command (command)}
        <Command.Item class="list-row" value={command.label} onSelect={() => run(command)}>
          <span class="grow clip">{command.label}</span>
          {#if command.keys?.[0]}<kbd>{keysLabel(command.keys[0])}</kbd>{/if}
        </Command.Item>
      {/each}
    </Command.Viewport>
  </Command.List>
  {#if matches.length === 0}<p class="muted">No command matches.</p>{/if}
</Command.Root>

<style>
  :global(.command-list) {
    max-height: 340px;
    overflow: auto;
  }
</style>
