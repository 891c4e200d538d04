<script lang="ts">
  import { Copy, Download } from 'lucide';
  import { copyCode, downloadCode, LANGUAGES } from '../actions/exports.ts';
  import IconButton from '../widgets/IconButton.svelte';
  import Lazy from '../widgets/Lazy.svelte';
  import Icon from '../widgets/Icon.svelte';
  import CodeTabs from './CodeTabs.svelte';
  import Problems from '../problems/Problems.svelte';
  import { getApp, getOpenDesign } from '../app/context.ts';

  const app = getApp();
  const { view } = app;
  const { analysis } = getOpenDesign();

  const DOWNLOADS = [
    ['xml', 'XML'],
    ['typescript', 'TS'],
  ] as const;

  const language = $derived(view.codeTab === 'typescript' ? 'typescript' : 'xml');
  const { name } = $derived(LANGUAGES[language]);
  const hasCode = $derived(!!analysis.code);
</script>

<section class="fill" aria-label="Code">
  <div class="bar">
    <CodeTabs />
    {#if view.codeTab !== 'problems'}
      <div class="row options">
        {#if language === 'xml'}
          <label class="row">
            <input type="checkbox" bind:checked={view.isCompact} />Compact
          </label>
          <label class="row" title="In its SOAP reply">
            <input type="checkbox" bind:checked={view.isSoap} />SOAP
          </label>
        {/if}
        <label class="row" title="Only the selected Content, Form or Document">
          <input type="checkbox" bind:checked={view.isSelectionOnly} />Selection
        </label>
      </div>
    {/if}
    <div class="row exports">
      <IconButton icon={Copy} label="Copy {name}" onclick={() => copyCode(app, language)} />
      {#each DOWNLOADS as [each, caption] (each)}
        {@const label = `Download ${LANGUAGES[each].name}`}
        <button
          class="button outlined"
          aria-label={label}
          title={label}
          onclick={() => downloadCode(app, each)}
        >
          <Icon of={Download} />{caption}
        </button>
      {/each}
    </div>
  </div>
  <div class="fill" role="tabpanel" aria-labelledby="tab-{view.codeTab}">
    {#if view.codeTab === 'problems'}
      <Problems />
    {:else if hasCode}
      <Lazy load={() => import('./DesignCode.svelte')} />
    {:else}
      <p class="empty-state">Writing the {name}…</p>
    {/if}
  </div>
</section>

<style>
  section {
    container-type: inline-size;
  }
  .bar {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 0 10px;
    padding: 0 8px 0 12px;
    border-bottom: 1px solid var(--border);
  }
  .options {
    gap: 10px;
    color: var(--muted);
  }
  .options .row,
  .exports {
    gap: 4px;
  }
  @container (width < 600px) {
    .bar {
      gap: 0 6px;
      padding: 0 4px 0 8px;
      font-size: 11px;
    }
    .options {
      gap: 7px;
    }
    .exports .button {
      gap: 2px;
      padding: 0 5px;
    }
  }
</style>
