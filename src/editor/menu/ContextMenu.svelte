<script lang="ts">
  import { DropdownMenu as Menu } from 'bits-ui';
  import { ChevronRight } from 'lucide';
  import { tick } from 'svelte';
  import { moveSelectionTo } from '../../workspace/actions/connections.ts';
  import { movable } from '../../workspace/actions/elements.ts';
  import { commandsOf, MENUS, type Command } from '../actions/commands.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import Icon from '../widgets/Icon.svelte';
  import { keysLabel } from '../words/keysLabel.ts';

  const { at, onclose }: { at: DOMRect; onclose: () => void } = $props();
  const app = getApp();
  const current = getOpenDesign();

  const subject = movable(current).length > 0 ? 'element' : 'screen';
  const commands = Object.values(commandsOf(app))
    .flat()
    .filter(({ menu, isEnabled }) => menu && (isEnabled?.() ?? true));
  const destinations = current.order.screens
    .filter((screen) => screen !== current.screen)
    .map((screen): Command => ({
      label: screen.name,
      run: () => moveSelectionTo(current, current.design.screens.indexOf(screen)),
    }));
  const sections = MENUS[subject]
    .map((name) => ({
      name,
      items: commands.filter(({ menu }) => menu === name),
      hasDestinations: name === 'move' && destinations.length > 0,
    }))
    .filter(({ items, hasDestinations }) => items.length > 0 || hasDestinations);

  /** After the focus has gone back, so that the command can move it. */
  async function run(command: Command): Promise<void> {
    onclose();
    await tick();
    command.run();
  }

  const shared = {
    class: 'context-menu',
    collisionPadding: 8,
    loop: true,
    oncontextmenu: (event: Event) => event.preventDefault(),
    // The editor's shortcuts rest while the menu is open. bits-ui hears Escape on the document.
    onkeydown: (event: KeyboardEvent) => event.key === 'Escape' || event.stopPropagation(),
  };
</script>

{#snippet item(command: Command)}
  {@const keys = command.nativeKeys ?? command.keys?.[0]}
  <Menu.Item class="list-row" textValue={command.label} onSelect={() => run(command)}>
    <span class="grow clip">{command.label}</span>
    {#if keys}<span class="hint">{keysLabel(keys)}</span>{/if}
  </Menu.Item>
{/snippet}

<Menu.Root open onOpenChange={onclose}>
  <Menu.Portal>
    <Menu.Content
      {...shared}
      aria-label={subject === 'element' ? 'Selection' : `Screen ${current.screen.name}`}
      customAnchor={{ getBoundingClientRect: () => at }}
      side="right"
      align="start"
      sideOffset={2}
      preventScroll={false}
      onCloseAutoFocus={(event) => event.preventDefault()}
    >
      {#each sections as { name, items, hasDestinations }, index (name)}
        {#if index > 0}<Menu.Separator class="separator" />{/if}
        {#each items as command (command)}{@render item(command)}{/each}
        {#if hasDestinations}
          <Menu.Sub>
            <Menu.SubTrigger class="list-row">
              <span class="grow">Move to screen</span><Icon of={ChevronRight} />
            </Menu.SubTrigger>
            <Menu.Portal>
              <Menu.SubContent {...shared} align="start" sideOffset={4}>
                {#each destinations as command (command)}{@render item(command)}{/each}
              </Menu.SubContent>
            </Menu.Portal>
          </Menu.Sub>
        {/if}
      {/each}
    </Menu.Content>
  </Menu.Portal>
</Menu.Root>

<style>
  :global {
    .context-menu {
      z-index: 25;
      min-width: 190px;
      max-width: 320px;
      max-height: calc(100dvh - 16px);
      padding: 4px;
      overflow-y: auto;
      border: 1px solid var(--border);
      border-radius: 8px;
      outline: none;
      background: var(--panel);
      box-shadow: var(--shadow);
      user-select: none;

      .list-row {
        gap: 24px;
        padding: 0 8px;
        outline: none;
      }
      .list-row:is([data-highlighted], [data-state='open']) {
        background: var(--accent-soft);
      }
      .separator {
        height: 1px;
        margin: 4px -4px;
        background: var(--border);
      }
      @media (pointer: coarse) {
        .list-row {
          height: 36px;
        }
      }
    }
  }
</style>
