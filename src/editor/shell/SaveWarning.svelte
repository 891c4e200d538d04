<script lang="ts">
  import { withActions } from '../actions/onDemand.ts';
  import { getApp } from '../app/context.ts';

  const { workspace } = getApp();
  const { current, unsaved } = $derived(workspace);
</script>

{#if unsaved}
  <div class="notice warn" role="alert">
    <span class="grow">
      {unsaved.autosave.failure}, so {unsaved === current
        ? 'your work'
        : `“${unsaved.design.name}”`} is not saved. It may be lost when this tab closes.
    </span>
    <button
      class="button outlined"
      onclick={() => withActions(current, ({ saveJson }) => saveJson(unsaved))}
    >
      Download the design
    </button>
  </div>
{:else if current.autosave.status === 'deleted'}
  <div class="notice warn" role="alert">
    <span class="grow">This design was deleted in another tab. It is gone when you leave it.</span>
    <button class="button outlined" onclick={() => current.markChanged()}>Keep it</button>
  </div>
{/if}
