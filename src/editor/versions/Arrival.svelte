<script lang="ts">
  import { untrack } from 'svelte';
  import { changeLine, compareDesigns } from '../../design/compare/compareDesigns.ts';
  import { dismissArrival, keepBoth, replaceWithArrival } from '../../workspace/arrivals.ts';
  import { messageOf } from '../../workspace/base/notices.svelte.ts';
  import { areAlike } from '../../workspace/storage/knownDesigns.ts';
  import { showComparison } from '../actions/compare.ts';
  import { getApp } from '../app/context.ts';

  const app = getApp();
  const { workspace, view } = app;
  const MAX_LISTED = 4;

  const arrival = $derived(workspace.arrivals[0]);
  const { current } = $derived(workspace);
  const isOpen = $derived(arrival?.key === current.autosave.key);
  const changes = $derived(
    arrival && isOpen ? compareDesigns(current.design, arrival.design).changes : [],
  );

  let isBusy = $state(false);
  let refusal = $state<string>();

  $effect(() => {
    if (!arrival) view.dialog = undefined;
    else if (isBusy) return;
    // Of several files, the last one's design is open.
    else if (!isOpen) untrack(() => void answer(openKnown));
    // All its changes were taken over.
    else if (areAlike(current.design, arrival.design)) dismissArrival(workspace, arrival);
  });

  async function openKnown(): Promise<void> {
    if (arrival && !(await workspace.open(arrival.key))) await keepBoth(workspace, arrival);
  }

  async function answer(work: () => Promise<void>): Promise<void> {
    if (isBusy) return;
    isBusy = true;
    refusal = undefined;
    await work().catch((error: unknown) => (refusal = messageOf(error)));
    isBusy = false;
  }
</script>

{#if arrival && isOpen}
  <p class="words">
    The copy in <b>{arrival.label}</b> differs from your <b>{current.design.name}</b>.
  </p>
  {#if changes.length > 0}
    <ul class="card words" aria-label="Changes">
      {#each changes.slice(0, MAX_LISTED) as change (change.id)}
        <li>{changeLine(change)}</li>
      {/each}
      {#if changes.length > MAX_LISTED}
        <li class="muted">and {changes.length - MAX_LISTED} more</li>
      {/if}
    </ul>
  {/if}
  <p class="hint">Replacing keeps yours as a version, and can be undone.</p>
  {#if refusal}<p class="invalid" role="alert">Nothing was replaced. {refusal}</p>{/if}
  <div class="row">
    <button class="button outlined" onclick={() => isBusy || showComparison(app, arrival)}>
      Compare
    </button>
    <span class="grow"></span>
    <button class="button outlined" onclick={() => answer(() => keepBoth(workspace, arrival))}>
      Keep both
    </button>
    <button
      class="button primary"
      onclick={() => answer(() => replaceWithArrival(workspace, arrival))}
    >
      Replace
    </button>
  </div>
{/if}

<style>
  .words {
    overflow-wrap: anywhere;
  }
  .card {
    padding: 8px 10px;
  }
</style>
