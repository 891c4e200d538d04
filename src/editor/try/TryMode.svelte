<script lang="ts">
  import { Trials } from '../../workspace/open/trial.svelte.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import ExchangeLog from './ExchangeLog.svelte';
  import MockOffice from './MockOffice.svelte';

  const { workspace, view, workers } = getApp();
  const { notices } = workspace;
  const current = getOpenDesign();
  const trials = current.feature(Trials);
  const trial = trials.resume();
</script>

<div class="layout">
  <MockOffice
    {trial}
    {notices}
    width={view.width}
    allowsImages={current.allowsImages}
    bind:documentText={trials.documentText}
  />
  <ExchangeLog {trial} {notices} {workers} />
</div>

<style>
  .layout {
    display: grid;
    grid-template-columns: minmax(min-content, 2fr) minmax(0, 3fr);
    height: 100%;
  }
  @media (min-width: 700px) and (orientation: portrait) {
    .layout {
      grid-template: minmax(0, 1fr) minmax(0, 1fr) / minmax(0, 1fr);
    }
  }
  @media (max-width: 699px) {
    .layout {
      display: block;
      overflow: auto;
    }
  }
</style>
