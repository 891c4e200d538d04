<script lang="ts">
  import { getApp, getOpenDesign } from '../app/context.ts';
  import Lazy from '../widgets/Lazy.svelte';
  import DesignMode from './DesignMode.svelte';
  import ImageConsent from './ImageConsent.svelte';

  const { view } = getApp();
  const current = getOpenDesign();

  $effect(() => {
    const tab = view.shownCodeTab;
    current.analysis.follow(tab && tab !== 'problems' ? view.codeRequest(current, tab) : undefined);
  });
</script>

<ImageConsent
  design={current.design}
  isGiven={current.allowsImages}
  ongive={() => current.setAllowsImages(true)}
/>
<div class="mode">
  {#if view.layout.isTooNarrow && current.mode !== 'try'}
    <Lazy load={() => import('./LookOnly.svelte')} />
  {:else if current.mode === 'design'}
    <DesignMode />
  {:else if current.mode === 'data'}
    <Lazy load={() => import('../data/DataMode.svelte')} />
  {:else}
    <Lazy load={() => import('../try/TryMode.svelte')} />
  {/if}
</div>

<style>
  .mode {
    flex: 1;
    min-height: 0;
  }
</style>
