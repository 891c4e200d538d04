<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import { Tabs } from 'bits-ui';
  import { copyCode, downloadCode, LANGUAGES } from '../actions/exports.ts';
  import { analysis } from '../state/analysis.svelte.ts';
  import { view, type CodeTab } from '../state/view.svelte.ts';
  import IconButton from '../widgets/IconButton.svelte';
  import Lazy from '../widgets/Lazy.svelte';
  import Problems from './Problems.svelte';

  const DOWNLOADS = [
    ['xml', 'XML'],
    ['typescript', 'TS'],
  ] as const;

  const language = $derived(view.codeTab === 'typescript' ? 'typescript' : 'xml');
  const { name } = $derived(LANGUAGES[language]);
  const count = $derived(analysis.problems.filter(({ severity }) => severity !== 'note').length);
  const hasCode = $derived(!!analysis.code);
</script>

<section class="fill" aria-label="Code">
  <Tabs.Root
    class="fill"
    value={view.codeTab}
    onValueChange={(tab) => (view.codeTab = tab as CodeTab)}
  >
    <div class="bar">
      <Tabs.List class="row tabs">
        <Tabs.Trigger value="xml">XML</Tabs.Trigger>
        <Tabs.Trigger value="typescript">TypeScript</Tabs.Trigger>
        <Tabs.Trigger value="problems">
          Problems
          {#if count > 0}<span class="badge warn" class:errors={analysis.errorCount > 0}>
              {count}
            </span>{/if}
        </Tabs.Trigger>
      </Tabs.List>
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
        <IconButton icon={Copy} label="Copy {name}" onclick={() => copyCode(language)} />
        {#each DOWNLOADS as [each, caption] (each)}
          {@const label = `Download ${LANGUAGES[each].name}`}
          <button
            class="button outlined"
            aria-label={label}
            title={label}
            onclick={() => downloadCode(each)}
          >
            <Download />{caption}
          </button>
        {/each}
      </div>
    </div>
    <Tabs.Content class="fill" value={view.codeTab} tabindex={-1}>
      {#if view.codeTab === 'problems'}
        <Problems />
      {:else if hasCode}
        <Lazy load={() => import('./DesignCode.svelte')} />
      {:else}
        <p class="empty-state">Writing the {name}…</p>
      {/if}
    </Tabs.Content>
  </Tabs.Root>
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
  .bar :global {
    .tabs {
      flex: 1 0 auto;
      gap: 14px;
    }
    [role='tab'] {
      height: 35px;
      color: var(--muted);
      font-weight: 500;
      cursor: pointer;
    }
    [role='tab'][aria-selected='true'] {
      box-shadow: inset 0 -2px var(--accent);
      color: var(--text);
    }
  }
  .options {
    gap: 10px;
    color: var(--muted);
  }
  .options .row,
  .exports {
    gap: 4px;
  }
  .errors {
    background: var(--error);
    color: var(--panel);
  }
  @container (width < 600px) {
    .bar {
      gap: 0 6px;
      padding: 0 4px 0 8px;
      font-size: 11px;
    }
    .bar :global(.tabs),
    .options {
      gap: 7px;
    }
    .exports .button {
      gap: 2px;
      padding: 0 5px;
    }
  }
</style>
