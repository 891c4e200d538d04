<script lang="ts">
  import { untrack } from 'svelte';
  import { innerWidth } from 'svelte/reactivity/window';
  import { screenAt, type Design } from '../../design/model/design.ts';
  import type { Notices } from '../../workspace/base/notices.svelte.ts';
  import { Trial } from '../../workspace/open/trial.svelte.ts';
  import MockOffice from '../try/MockOffice.svelte';
  import Lazy from '../widgets/Lazy.svelte';
  import type { Workers } from '../workers/clients.ts';
  import ImageConsent from './ImageConsent.svelte';
  import Toasts from './Toasts.svelte';

  interface Props {
    design: Design;
    /** The design as the link holds it. */
    packed: string;
    workers: Workers;
    notices: Notices;
  }

  const { design, packed, workers, notices }: Props = $props();

  const PHONE_MARGINS = 16;
  const PANE_BORDERS = 2;
  /** Makes the pane's 11px text large enough to tap, and for a phone not to zoom in on a box. */
  const PHONE_ZOOM = 1.5;

  const trial = untrack(() => new Trial(design, screenAt(design, 0)));
  const pane = $derived.by(() => {
    const room = innerWidth.current ?? 0;
    if (room >= 700) return { width: 240, zoom: 1.25 };
    const width = Math.floor((room - PHONE_MARGINS) / PHONE_ZOOM) - PANE_BORDERS;
    return { width, zoom: PHONE_ZOOM };
  });

  let allowsImages = $state(false);
  let showsLog = $state(false);
  let documentText = $state('');
</script>

<svelte:head><title>{design.name} · Prototype</title></svelte:head>

<div class="presentation">
  <header class="row">
    <h1 class="title clip grow" dir="auto">{design.name}</h1>
    <button class="button" aria-pressed={showsLog} onclick={() => (showsLog = !showsLog)}>
      Log
    </button>
    <a class="button" href="#design={packed}" title="Adds it to your designs">
      Open in the designer
    </a>
  </header>
  <main class="fill">
    <ImageConsent {design} isGiven={allowsImages} ongive={() => (allowsImages = true)} />
    <div class="stage" class:with-log={showsLog}>
      <MockOffice {trial} {notices} {...pane} {allowsImages} isAlone bind:documentText />
      {#if showsLog}
        <div class="log">
          <Lazy
            load={() => import('../try/ExchangeLog.svelte')}
            props={{ trial, notices, workers }}
          />
        </div>
      {/if}
    </div>
  </main>
</div>
<Toasts {notices} />

<style>
  .presentation {
    display: flex;
    flex-direction: column;
    height: 100dvh;
  }
  header {
    gap: 2px;
    padding: 6px 8px 6px 16px;
    border-bottom: 1px solid var(--border);
  }
  h1 {
    font-size: 13px;
    text-align: left;
  }
  header .button:not([aria-pressed='true']) {
    color: var(--muted);
    text-decoration: none;
  }
  .stage {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1120px);
    justify-content: center;
    min-height: 0;
    background: var(--ground);
  }
  .with-log {
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
  .log {
    overflow: auto;
    background: var(--panel);
  }
  @media (max-width: 1099px) {
    .with-log {
      grid-template: repeat(2, minmax(0, 1fr)) / minmax(0, 1fr);
    }
    .log > :global(*) {
      min-height: 460px;
    }
  }
</style>
