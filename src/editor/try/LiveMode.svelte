<script lang="ts" module>
  import { LiveVisit } from '../../workspace/open/liveVisit.svelte.ts';
  import { askRelay } from './askRelay.ts';

  // The service belongs to the page, so the visit outlasts a change of mode or of design.
  const visit = new LiveVisit(askRelay);
  let isLive = $state(false);
</script>

<script lang="ts">
  import { hasRemoteImages } from '../../design/model/images.ts';
  import { Trials } from '../../workspace/open/trial.svelte.ts';
  import { getOpenDesign } from '../app/context.ts';
  import DesignTrial from './DesignTrial.svelte';
  import LiveLog from './LiveLog.svelte';
  import TryLayout from './TryLayout.svelte';

  const { address }: { address: string } = $props();
  const trials = getOpenDesign().feature(Trials);

  const { packet } = $derived(visit.shown);

  function toggle(): void {
    isLive = !isLive;
    const search = isLive && visit.log.length === 0 && trials.resume().current?.query.search;
    if (search) visit.search(search);
  }
</script>

<div class="fill">
  <div class="panel-head bar">
    <button class="button" role="switch" aria-checked={isLive} onclick={toggle}>
      <span class="track"></span>Live
    </button>
    <span class="clip muted">
      {isLive ? 'Replies come from' : 'Replies come from the design. Live asks'}
      <code>{address}</code>
    </span>
  </div>
  {#if !isLive}
    <DesignTrial />
  {:else}
    {#if !visit.allowsImages && packet && hasRemoteImages(packet)}
      <div class="notice warn">
        <span class="grow">
          This reply has images. Loading them contacts the sites that it names.
        </span>
        <button class="button outlined" onclick={() => (visit.allowsImages = true)}>
          Load the replies' images
        </button>
      </div>
    {/if}
    <TryLayout {visit} allowsImages={visit.allowsImages}><LiveLog {visit} /></TryLayout>
  {/if}
</div>

<style>
  .bar {
    padding-left: 8px;
    border-bottom: 1px solid var(--border);
  }
  .button {
    gap: 7px;
    font-weight: 600;
  }
  .track {
    display: flex;
    width: 26px;
    padding: 2px;
    border: 1px solid transparent;
    border-radius: 8px;
    background: var(--muted);
  }
  .track::before {
    width: 10px;
    height: 10px;
    border: 5px solid var(--panel);
    border-radius: 50%;
    content: '';
  }
  [aria-checked='true'] .track {
    justify-content: end;
    background: var(--accent);
  }
</style>
