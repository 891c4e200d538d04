<script lang="ts">
  import { Command, Library, Moon, Redo2 as Redo, Sun, Undo2 as Undo } from 'lucide';
  import type { Mode } from '../../workspace/open/place.ts';
  import { openBlank } from '../../workspace/starting.ts';
  import { inTurn, withActions } from '../actions/onDemand.ts';
  import { getApp } from '../app/context.ts';
  import { keysLabel } from '../words/keysLabel.ts';
  import HelpLink from '../widgets/HelpLink.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import Icon from '../widgets/Icon.svelte';
  import { MODES } from '../words/modes.ts';

  const app = getApp();
  const { workspace, view, panels, workers } = app;
  const { current } = $derived(workspace);

  const STATUS = { saved: 'Saved', saving: 'Saving…', failed: 'Not saved', deleted: 'Deleted' };
  const MODE_HELP = { design: 'editing', data: 'tables', try: 'Try it' } as const;

  const { isTooNarrow } = $derived(view.layout);
  const modes = $derived(isTooNarrow ? { design: 'Screens', try: MODES.try } : MODES);

  let fileInput = $state<HTMLInputElement>();

  $effect(() => panels.register('fileChooser', { open: () => fileInput?.click() }));

  function rename(name: string): void {
    current.edit('Rename design', { ...current.design, name }, { typingIn: 'design name' });
  }

  function open(input: HTMLInputElement): void {
    const files = [...(input.files ?? [])];
    workers.startReader();
    withActions(current, ({ openFiles }) => openFiles(app, files));
    // So that choosing the same file again is a change.
    input.value = '';
  }
</script>

<header class:narrow={isTooNarrow}>
  <div class="row side">
    <h1><img src="icon.svg" alt="Research Pane Designer" width="22" height="22" /></h1>
    <button
      class="button"
      aria-label="Designs"
      title="Your designs, and examples"
      onclick={() => (view.dialog = 'Designs')}
    >
      <Icon of={Library} /><span class="wide">Designs</span>
    </button>
    <input
      class="input name"
      aria-label="Design name"
      value={current.design.name}
      oninput={({ currentTarget }) => rename(currentTarget.value)}
    />
    <button
      class="button status {current.autosave.status}"
      data-testid="save-status"
      title="Versions of this design"
      onclick={() => (view.dialog = 'Versions')}
    >
      {STATUS[current.autosave.status]}
    </button>
  </div>

  <nav class="segments" aria-label="Mode">
    {#each Object.entries(modes) as [mode, name] (mode)}
      <button
        class="button"
        aria-pressed={current.mode === mode}
        onclick={() => (current.mode = mode as Mode)}
      >
        {name}
      </button>
    {/each}
  </nav>

  <div class="row side tools">
    <IconButton
      icon={Undo}
      label="Undo"
      title="Undo {current.undoLabel ?? ''}"
      disabled={!current.undoLabel}
      onclick={() => inTurn(current, () => current.undo())}
    />
    <IconButton
      icon={Redo}
      label="Redo"
      title="Redo {current.redoLabel ?? ''}"
      disabled={!current.redoLabel}
      onclick={() => inTurn(current, () => current.redo())}
    />
    <IconButton
      icon={Command}
      label="Command palette"
      title="Command palette ({keysLabel('Ctrl+K')})"
      onclick={() => (view.dialog = 'Commands')}
    />
    <IconButton
      icon={view.isDark ? Sun : Moon}
      label={view.isDark ? 'Light theme' : 'Dark theme'}
      onclick={() => view.toggleTheme()}
    />
    <HelpLink on={MODE_HELP[current.mode]} />
    <button
      class="button"
      aria-label="New blank design"
      onclick={() => openBlank(workspace, 'office')}
    >
      New
    </button>
    <button class="button" title="Open a design file or XML" onclick={() => fileInput?.click()}>
      Open
    </button>
    <button class="button" onclick={() => (view.dialog = 'Export')}>Export</button>
    <button class="button primary" onclick={() => (view.dialog = 'Share')}>Share</button>
  </div>
  <input
    bind:this={fileInput}
    type="file"
    hidden
    multiple
    aria-label="File to open"
    onchange={({ currentTarget }) => open(currentTarget)}
  />
</header>

<style>
  header {
    display: flex;
    flex: none;
    gap: 10px;
    align-items: center;
    padding: 7px 10px;
    border-bottom: 1px solid var(--border);
  }
  h1 {
    display: flex;
  }
  .side {
    flex: 1 1 0;
  }
  .tools {
    gap: 2px;
    justify-content: flex-end;
    min-width: max-content;
  }
  .tools .primary {
    margin-left: 4px;
  }
  .name {
    width: auto;
    min-width: 60px;
    max-width: 240px;
    font-weight: 600;
    field-sizing: content;
  }
  .name:not(:hover, :focus) {
    border-color: transparent;
  }
  .status {
    flex: none;
    width: 56px;
    color: var(--muted);
    font-size: 11px;
  }
  .status:is(.failed, .deleted) {
    color: var(--error);
  }
  @media (max-width: 900px) {
    header {
      flex-wrap: wrap;
      gap: 4px;
    }
    .side:not(.tools) {
      gap: 2px;
      min-width: 170px;
    }
    .tools {
      gap: 0;
    }
    header:not(.narrow) .wide {
      display: none;
    }
  }
  @media (max-height: 560px) {
    header {
      padding-block: 3px;
    }
  }
  .narrow .tools,
  .narrow .status.saved {
    display: none;
  }
</style>
