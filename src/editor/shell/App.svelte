<script lang="ts">
  import { untrack } from 'svelte';
  import { isPresentation } from '../../workspace/address.ts';
  import type { DesignFiles } from '../../workspace/designFiles.svelte.ts';
  import { Navigation } from '../../workspace/navigation.svelte.ts';
  import { onCopyOrCut, onPaste } from '../actions/clipboardEvents.ts';
  import { onKeydown } from '../actions/keyboard.ts';
  import { setApp, type App } from '../app/context.ts';
  import { canEditFiles } from '../browser/fileAccess.ts';
  import { browserHistory } from '../browser/history.ts';
  import Lazy from '../widgets/Lazy.svelte';
  import FileDrop from './FileDrop.svelte';
  import Modes from './Modes.svelte';
  import SaveWarning from './SaveWarning.svelte';
  import Toasts from './Toasts.svelte';
  import TopBar from './TopBar.svelte';

  const { app }: { app: App } = $props();
  const { workspace, view } = setApp(untrack(() => app));

  const canEdit = $derived(!view.layout.isTooNarrow);

  $effect(() => {
    document.documentElement.dataset.theme = view.isDark ? 'dark' : 'light';
  });

  // This also takes a link's design out of the address, or a reload would bring that version back.
  const navigation = new Navigation(workspace, browserHistory);
  $effect(() => navigation.record());

  let files = $state.raw<DesignFiles>();
  if (canEditFiles()) void loadFiles();
  $effect(() => void files?.follow(workspace.current));

  async function loadFiles(): Promise<void> {
    await workspace.notices.idle();
    files = (await import('../actions/files.ts')).filesOf(app);
  }

  $effect(() => {
    if (workspace.arrivals.length > 0) view.dialog ??= 'Arrival';
  });

  function onpopstate(): void {
    view.dialog = undefined;
    // A prototype is a page of its own.
    if (isPresentation(browserHistory.read().fragment)) location.reload();
    else void navigation.follow();
  }

  function onbeforeunload(event: BeforeUnloadEvent): void {
    if (!workspace.prepareToClose()) event.preventDefault();
  }
</script>

<svelte:head>
  <title
    >{files?.titleOf(workspace.current) ?? workspace.current.design.name} · Research Pane Designer</title
  >
</svelte:head>
<svelte:window
  onkeydown={(event) => canEdit && onKeydown(app, event)}
  oncopy={(event) => onCopyOrCut(app, event)}
  oncut={(event) => canEdit && onCopyOrCut(app, event)}
  onpaste={(event) => canEdit && onPaste(app, event)}
  onfocusout={() => workspace.current.endTyping()}
  onfocus={() => files?.checkDisk(workspace.current)}
  {onpopstate}
  onpagehide={() => workspace.prepareToClose()}
  {onbeforeunload}
/>
<svelte:document onvisibilitychange={() => document.hidden && workspace.prepareToClose()} />

<div class="app">
  <TopBar />
  <main class="fill">
    <SaveWarning />
    {#key workspace.current}<Modes />{/key}
  </main>
</div>
{#if view.dialog}
  <Lazy load={() => import('../dialogs/Dialogs.svelte')} />
{/if}
<FileDrop />
<Toasts notices={workspace.notices} />

<style>
  .app {
    display: flex;
    flex-direction: column;
    height: 100dvh;
  }
</style>
