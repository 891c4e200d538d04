<script lang="ts">
  import EmptyResult from '../binding/EmptyResult.svelte';
  import { sampleInput } from '../../design/answer/answer.ts';
  import { MAX_ROWS_SHOWN } from '../../design/model/design.ts';
  import { getOpenDesign } from '../app/context.ts';

  const current = getOpenDesign();
  const rowCount = $derived(sampleInput(current.design, current.screen).rows.length);
</script>

<!-- They lie over the board, so that the screens do not move when one appears. -->
<div class="notices">
  <EmptyResult />
  {#if current.draft.isCut}
    <p class="notice">
      {#if rowCount > MAX_ROWS_SHOWN}
        Showing the first {MAX_ROWS_SHOWN} of {rowCount.toLocaleString('en')} rows.
      {:else}
        Showing the first items of long lists.
      {/if}
      Exports hold them all.
    </p>
  {/if}
</div>

<style>
  .notices {
    position: absolute;
    z-index: 3;
    inset: auto 0 0;
  }
</style>
