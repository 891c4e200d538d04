<script lang="ts">
  import { Plus } from 'lucide';
  import Choice from '../widgets/Choice.svelte';
  import Icon from '../widgets/Icon.svelte';
  import FilterEditor from './FilterEditor.svelte';
  import { newFilter } from '../../design/edits/filters.ts';
  import type { Table } from '../../design/model/design.ts';
  import { sortsOf } from '../../design/select/sorting.ts';
  import { getOpenDesign } from '../app/context.ts';
  import { named } from '../words/rowLabels.ts';
  import type { RowChoice, RowFilter, Sort } from '../../protocol/packet/node.ts';

  interface Props {
    choice: RowChoice;
    table: Table | undefined;
    onchange: (changes: RowChoice, typingIn?: string) => void;
  }

  const { choice, table, onchange }: Props = $props();
  const current = getOpenDesign();

  const columns = $derived(named(table?.columns ?? []));
  const filters = $derived(choice.filters ?? []);
  const sorts = $derived(sortsOf(choice));
  const canSortFurther = $derived(sorts.length === 0 || sorts.length < columns.length);

  function setFilter(index: number, filter: RowFilter | undefined, typingIn?: string): void {
    const next = filters.toSpliced(index, 1, ...(filter ? [filter] : []));
    onchange({ filters: next.length > 0 ? next : undefined }, typingIn);
  }

  function addFilter(): void {
    const isFirstOfScreen = choice === current.screen.rows && filters.length === 0;
    setFilter(filters.length, newFilter(current.screen, table, isFirstOfScreen));
  }

  function setSort(index: number, changed: Sort | undefined): void {
    const [sort, ...thenBy] = sorts.toSpliced(index, 1, ...(changed ? [changed] : []));
    onchange({ sort, thenBy: thenBy.length > 0 ? thenBy : undefined });
  }
</script>

{#each filters as filter, index (index)}
  <FilterEditor
    label="Filter {index + 1}"
    {filter}
    {table}
    onchange={(next, typingIn) => setFilter(index, next, typingIn)}
  />
{/each}
<button class="button outlined start" onclick={addFilter}><Icon of={Plus} />New filter</button>
{#each canSortFurther ? [...sorts, undefined] : sorts as sort, index (index)}
  <div class="pair">
    <Choice
      label={index === 0 ? 'Sort by' : 'Then by'}
      value={sort?.column}
      options={[[undefined, 'Table order'], ...columns]}
      onchoose={(column) => setSort(index, column === undefined ? undefined : { ...sort, column })}
    />
    {#if sort}
      <Choice
        label="Direction"
        value={!!sort.descending}
        options={[
          [false, 'Ascending'],
          [true, 'Descending'],
        ]}
        onchoose={(descending) => setSort(index, { ...sort, descending: descending || undefined })}
      />
    {/if}
  </div>
{/each}
<Choice
  label="Leave out rows that repeat"
  value={choice.distinct}
  options={[
    [undefined, 'Keep every row'],
    ...columns.map(([column]) => [column, `The same ${column}`] as const),
  ]}
  onchoose={(distinct) => onchange({ distinct })}
/>

<style>
  .start {
    align-self: flex-start;
  }
</style>
