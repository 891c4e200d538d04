<script lang="ts">
  import { ChevronUp, Copy, Download, PanelBottom, PanelRight, X } from 'lucide';
  import { withActions } from '../actions/onDemand.ts';
  import IconButton from '../widgets/IconButton.svelte';
  import Lazy from '../widgets/Lazy.svelte';
  import Icon from '../widgets/Icon.svelte';
  import { LANGUAGES } from '../words/languages.ts';
  import CodeTabs from './CodeTabs.svelte';
  import { getApp, getOpenDesign } from '../app/context.ts';

  const app = getApp();
  const { view } = app;
  const { layout } = view;
  const current = getOpenDesign();
  const { analysis } = current;

  const DOWNLOADS = [
    ['xml', 'XML'],
    ['typescript', 'TS'],
  ] as const;

  const tab = $derived(view.shownCodeTab);
  const language = $derived(tab === 'typescript' ? 'typescript' : 'xml');
  const { name } = $derived(LANGUAGES[language]);
  const hasCode = $derived(!!analysis.code);
  const isAtSide = $derived(layout.dock === 'side');
</script>

<section class="fill" aria-label="Code">
  <div class="bar">
    <CodeTabs />
    <div class="row exports">
      <IconButton
        icon={Copy}
        label="Copy {name}"
        onclick={() => withActions(current, ({ copyCode }) => copyCode(app, language))}
      />
      {#each DOWNLOADS as [each, caption] (each)}
        {@const label = `Download ${LANGUAGES[each].name}`}
        <button
          class="button outlined"
          aria-label={label}
          title={label}
          onclick={() => withActions(current, ({ downloadCode }) => downloadCode(app, each))}
        >
          <Icon of={Download} />{caption}
        </button>
      {/each}
      {#if tab}
        <IconButton
          icon={isAtSide ? PanelBottom : PanelRight}
          label={isAtSide ? 'Dock the code below' : 'Dock the code at the side'}
          onclick={() => (layout.dock = isAtSide ? 'below' : 'side')}
        />
      {/if}
      <IconButton
        icon={tab ? X : ChevronUp}
        label={tab ? 'Close the code panel' : 'Open the code panel'}
        onclick={() => (layout.isCodeOpen = !tab)}
      />
    </div>
  </div>
  {#if tab}
    <div class="fill body" role="tabpanel" aria-labelledby="tab-{tab}">
      {#if tab === 'problems'}
        <Lazy load={() => import('../problems/Problems.svelte')} />
      {:else}
        <Lazy load={() => import('./CodeOptions.svelte')} />
        {#if hasCode}
          <Lazy load={() => import('./DesignCode.svelte')} />
        {:else}
          <p class="empty-state">Writing the {name}…</p>
        {/if}
      {/if}
    </div>
  {/if}
</section>

<style>
  section {
    container-type: inline-size;
  }
  .bar {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 0 6px;
    justify-content: flex-end;
    padding: 0 6px 0 12px;
  }
  .body {
    border-top: 1px solid var(--border);
  }
  .exports {
    flex-wrap: wrap;
    gap: 4px;
    padding: 3px 0;
  }
  @container (width < 480px) {
    .bar {
      padding: 0 2px 0 8px;
      font-size: 11px;
    }
    .exports {
      gap: 2px;
    }
    .exports .button {
      gap: 2px;
      padding: 0 5px;
    }
  }
</style>
