<script lang="ts">
  import { Trash } from 'lucide';
  import type { Version } from '../../workspace/base/versions.ts';
  import { bringBack, deletedDesigns, deleteForGood } from '../../workspace/versions.ts';
  import { getApp } from '../app/context.ts';
  import IconButton from '../widgets/IconButton.svelte';
  import { deletedMessage, timeOf } from './versionWords.ts';

  interface Props {
    /** The designs that the list above shows, with an Undo of their own if they are deleted. */
    listed: readonly { key: string }[];
    /** Does the work, and then brings that list up to date. */
    change: (work: () => Promise<unknown>) => Promise<void>;
  }

  const { listed, change }: Props = $props();
  const { workspace } = getApp();

  let deleted = $state.raw<Version[]>([]);
  let confirming = $state<string>();

  $effect(() => {
    const keys = listed.map(({ key }) => key);
    let isLatest = true;
    void deletedDesigns(workspace).then(
      (all) => isLatest && (deleted = all.filter(({ designKey }) => !keys.includes(designKey))),
      // Blocked storage has none.
      () => undefined,
    );
    return () => (isLatest = false);
  });

  /** The row goes at once, so that a second click does not do it again. */
  function settle(last: Version, work: () => Promise<void>): void {
    deleted = deleted.filter((other) => other !== last);
    // The offer to undo the deletion would now make a second copy.
    const { notices } = workspace;
    notices.dismiss(notices.all.find(({ message }) => message === deletedMessage(last.designName)));
    void change(work);
  }
</script>

{#if deleted.length > 0}
  <h3 class="title">Deleted</h3>
  <ul class="stack" aria-label="Deleted designs">
    {#each deleted as last (last.id)}
      {@const name = last.designName || 'Unnamed design'}
      <li class="row">
        <span class="grow clip">{name}</span>
        {#if confirming === last.id}
          <span class="hint">Its versions go too.</span>
          <button
            class="button outlined"
            onclick={() => settle(last, () => deleteForGood(workspace, last.designKey))}
          >
            Delete for good
          </button>
          <button
            class="button"
            {@attach (button) => button.focus()}
            onclick={() => (confirming = undefined)}
          >
            Cancel
          </button>
        {:else}
          <span class="hint">{timeOf(last)}</span>
          <button
            class="button outlined"
            aria-label="Bring back {name}"
            onclick={({ detail }) => detail < 2 && settle(last, () => bringBack(workspace, last))}
          >
            Bring back
          </button>
          <IconButton
            icon={Trash}
            label="Delete {name} for good"
            onclick={() => (confirming = last.id)}
          />
        {/if}
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    gap: 4px;
  }
</style>
