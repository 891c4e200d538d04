<script lang="ts">
  import { Check } from 'lucide';
  import Icon from '../widgets/Icon.svelte';
  import { type CodeTab } from '../app/view.svelte.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';

  const { view } = getApp();
  const { analysis } = getOpenDesign();

  const TABS: [CodeTab, string][] = [
    ['xml', 'XML'],
    ['typescript', 'TypeScript'],
    ['problems', 'Problems'],
  ];
  const buttons: Partial<Record<CodeTab, HTMLElement>> = $state({});
  const count = $derived(analysis.problems.filter(({ severity }) => severity !== 'note').length);

  function onkeydown({ key }: KeyboardEvent, index: number): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    const [tab] = (step && TABS.at((index + step) % TABS.length)) || [];
    if (!tab) return;
    view.showCode(tab);
    buttons[tab]?.focus();
  }
</script>

<div class="row" role="tablist">
  {#each TABS as [tab, name], index (tab)}
    <button
      id="tab-{tab}"
      role="tab"
      bind:this={buttons[tab]}
      aria-selected={view.shownCodeTab === tab}
      tabindex={view.codeTab === tab ? 0 : -1}
      onclick={() => view.showCode(tab)}
      onkeydown={(event) => onkeydown(event, index)}
    >
      {name}
      {#if tab === 'problems' && count > 0}
        <span class="badge warn" class:errors={analysis.errorCount > 0}>{count}</span>
      {:else if tab === 'problems' && analysis.checked}
        <span class="clean" title="No errors or warnings" aria-hidden="true">
          <Icon of={Check} />
        </span>
      {/if}
    </button>
  {/each}
</div>

<style>
  div {
    flex: 1 0 auto;
    gap: clamp(8px, 2.2cqw, 14px);
  }
  button {
    display: flex;
    gap: 4px;
    align-items: center;
    min-height: 32px;
    align-self: stretch;
    color: var(--muted);
    font-weight: 500;
    cursor: pointer;
  }
  button:hover {
    color: var(--text);
  }
  [aria-selected='true'] {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--text);
  }
  .clean {
    display: flex;
    color: var(--success);
  }
  .errors {
    background: var(--error);
    color: var(--panel);
  }
</style>
