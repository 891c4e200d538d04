<script lang="ts">
  import { emptyingFilter, type EmptyingFilter } from '../../design/answer/emptiness.ts';
  import { tableOf } from '../../design/model/design.ts';
  import { columnsOf } from '../../design/select/filters.ts';
  import { FILTER_TESTS, referenceLabel } from '../../design/text/referenceLabel.ts';
  import { getOpenDesign } from '../app/context.ts';

  const current = getOpenDesign();

  const { design, screen } = $derived(current);
  const table = $derived(tableOf(design, screen));
  const emptying = $derived(emptyingFilter(design, screen));

  function explained({ filter, wanted, rowsBefore }: EmptyingFilter): string {
    const { value } = filter;
    const test = `${columnsOf(filter).join(' or ')} ${FILTER_TESTS[filter.test]}`;
    if (wanted === '' && !('text' in value)) {
      return `the filter “${test} ${referenceLabel(value)}” has nothing to compare with`;
    }
    const rows =
      rowsBefore === 1 ? 'the last row' : `the last ${rowsBefore.toLocaleString('en')} rows`;
    return `the filter “${test} ${wanted}” took away ${rows}`;
  }
</script>

{#if emptying}
  <p class="notice warn" role="status">
    <span>No rows: {explained(emptying)}.</span>
    {#if current.keys.length > 0}
      <button class="button outlined" onclick={() => current.select([])}>Filters and sample</button>
    {/if}
  </p>
{:else if table?.rows.length === 0}
  <p class="notice warn" role="status">No rows: the table {table.name} is empty.</p>
{/if}
