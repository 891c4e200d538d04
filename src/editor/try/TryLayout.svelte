<script lang="ts">
  import type { Snippet } from 'svelte';
  import { Trials } from '../../workspace/open/trial.svelte.ts';
  import type { Visit } from '../../workspace/open/visit.svelte.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import MockOffice from './MockOffice.svelte';

  interface Props {
    visit: Visit;
    allowsImages: boolean;
    /** The log. */
    children: Snippet;
  }

  const { visit, allowsImages, children }: Props = $props();
  const { workspace, view } = getApp();
  const current = getOpenDesign();
  const trials = current.feature(Trials);
  const { settings } = current.environment;

  let isLogShown = $state(settings.get('log shown') !== 'false');

  function toggleLog(): void {
    isLogShown = !isLogShown;
    settings.set('log shown', String(isLogShown));
  }
</script>

<div class="layout" class:without-log={!isLogShown}>
  <MockOffice
    trial={visit}
    notices={workspace.notices}
    width={view.width}
    {allowsImages}
    bind:documentText={trials.documentText}
  />
  <div class="fill beside">
    <button class="button outlined toggle" onclick={toggleLog}>
      {isLogShown ? 'Hide the log' : 'Show the log'}
    </button>
    {#if isLogShown}{@render children()}{/if}
  </div>
</div>

<style>
  .layout {
    display: grid;
    grid-template-columns: minmax(min-content, 2fr) minmax(0, 3fr);
    height: 100%;
    min-height: 0;
  }
  .beside {
    position: relative;
  }
  .toggle {
    position: absolute;
    top: 4px;
    right: 8px;
  }
  .without-log {
    grid-template-columns: minmax(0, 1fr) auto;

    .beside {
      background: var(--ground);
    }
    .toggle {
      position: static;
      align-self: end;
      margin: 4px 8px;
    }
  }
  @media (min-width: 700px) and (orientation: portrait) {
    .layout {
      grid-template: minmax(0, 1fr) minmax(0, 1fr) / minmax(0, 1fr);
    }
    .without-log {
      grid-template-rows: minmax(0, 1fr) auto;
    }
  }
  @media (max-width: 699px) {
    .layout {
      display: block;
      overflow: auto;
    }
  }
</style>
