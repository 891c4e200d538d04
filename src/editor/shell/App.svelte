<script lang="ts">
  import { onCopyOrCut, onPaste } from '../actions/clipboard.ts';
  import { saveJson } from '../actions/exports.ts';
  import { onKeydown } from '../actions/keyboard.ts';
  import { openLink } from '../../workspace/opening.ts';
  import { analysis } from '../../workspace/open/analysis.svelte.ts';
  import { editor } from '../../workspace/open/openDesign.svelte.ts';
  import { view } from '../app/view.svelte.ts';
  import { autosave } from '../../workspace/storage/autosave.svelte.ts';
  import Lazy from '../widgets/Lazy.svelte';
  import DesignMode from './DesignMode.svelte';
  import FileDrop from './FileDrop.svelte';
  import ImageConsent from './ImageConsent.svelte';
  import Toasts from './Toasts.svelte';
  import TopBar from './TopBar.svelte';

  $effect(() => analysis.follow());
  $effect(() => {
    document.documentElement.dataset.theme = view.isDark ? 'dark' : 'light';
  });

  function onbeforeunload(event: BeforeUnloadEvent): void {
    if (!autosave.secure()) event.preventDefault();
  }
</script>

<svelte:head><title>{editor.design.name} · Research Pane Designer</title></svelte:head>
<svelte:window
  onkeydown={onKeydown}
  oncopy={onCopyOrCut}
  oncut={onCopyOrCut}
  onpaste={onPaste}
  onfocusout={() => editor.endTyping()}
  onhashchange={openLink}
  onpagehide={() => autosave.secure()}
  {onbeforeunload}
/>
<svelte:document onvisibilitychange={() => document.hidden && autosave.secure()} />

<div class="app">
  <TopBar />
  <main class="fill">
    {#if autosave.status === 'failed'}
      <div class="notice warn" role="alert">
        <span class="grow">
          {autosave.failure}, so your work is not saved. It is lost when this tab closes.
        </span>
        <button class="button outlined" onclick={saveJson}>Download the design</button>
      </div>
    {/if}
    <ImageConsent />
    <div class="mode">
      {#if view.mode === 'design'}
        <DesignMode />
      {:else if view.mode === 'data'}
        <Lazy load={() => import('../data/DataMode.svelte')} />
      {:else if view.mode === 'overview'}
        <Lazy load={() => import('../overview/Overview.svelte')} />
      {:else}
        {#key autosave.id}<Lazy load={() => import('../try/TryMode.svelte')} />{/key}
      {/if}
    </div>
  </main>
</div>
{#if view.dialog}
  <Lazy load={() => import('../dialogs/Dialogs.svelte')} />
{/if}
<FileDrop />
<Toasts />

<style>
  .app {
    display: flex;
    flex-direction: column;
    height: 100dvh;
  }
  .mode {
    flex: 1;
    min-height: 0;
  }
</style>
