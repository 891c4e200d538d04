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
  const trials = getOpenDesign().feature(Trials);
</script>

<div class="layout">
  <MockOffice
    trial={visit}
    notices={workspace.notices}
    width={view.width}
    {allowsImages}
    bind:documentText={trials.documentText}
  />
  {@render children()}
</div>

<style>
  .layout {
    display: grid;
    grid-template-columns: minmax(min-content, 2fr) minmax(0, 3fr);
    height: 100%;
    min-height: 0;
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
