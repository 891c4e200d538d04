<script lang="ts">
  import { Plus, X } from 'lucide';
  import { tableOf, type ScreenRows } from '../../design/model/design.ts';
  import { formIdsOf } from '../../design/model/references.ts';
  import type { RowFilter } from '../../design/select/selectRows.ts';
  import { changeScreen } from '../../workspace/actions/screens.ts';
  import { referenceLabel } from '../words/referenceLabel.ts';
  import Choice from '../widgets/Choice.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import Icon from '../widgets/Icon.svelte';
  import { getOpenDesign } from '../app/context.ts';

  const current = getOpenDesign();

  const named = <Name extends string>(names: readonly Name[]): [Name, string][] =>
    names.map((name) => [name, name]);

  const { design, screen } = $derived(current);
  const { rows } = $derived(screen);
  const tables = $derived(named(design.tables?.map(({ name }) => name) ?? []));
  const columns = $derived(named(tableOf(design, screen)?.columns ?? []));
  const filters = $derived(rows?.filters ?? []);
  const others = $derived(
    named(design.screens.filter((other) => other !== screen).map(({ name }) => name)),
  );
  const sources = $derived<({ query: 'search' | 'rest' } | { form: string })[]>([
    { query: 'search' },
    { query: 'rest' },
    ...formIdsOf(design).map((form) => ({ form })),
  ]);

  function set(changes: Partial<ScreenRows>, typingIn?: string): void {
    if (rows) changeScreen(current, { rows: { ...rows, ...changes } }, typingIn);
  }

  function setFilters(next: RowFilter[]): void {
    set({ filters: next.length > 0 ? next : undefined });
  }

  function addFilter(): void {
    const query = screen.when.kind === 'searchStartsWith' ? 'rest' : 'search';
    setFilters([...filters, { column: columns[0]?.[0] ?? '', test: 'contains', value: { query } }]);
  }

  function setPageSize(size: number): void {
    set({ pageSize: Number.isSafeInteger(size) && size >= 1 ? size : undefined }, 'page size');
  }
</script>

<div class="group">
  <h3 class="title">Rows</h3>
  {#if tables.length === 0 && !rows}
    <p class="muted">
      With a table of sample data, elements can show fields and repeat for each row.
    </p>
    <button class="button outlined" onclick={() => (current.mode = 'data')}>
      Go to sample data
    </button>
  {:else}
    <Choice
      label="Table"
      value={rows?.table}
      options={[[undefined, 'None'], ...tables]}
      onchoose={(table) =>
        changeScreen(current, { rows: table === undefined ? undefined : { ...rows, table } })}
    />
  {/if}
  {#if rows}
    {#each filters as filter, index (index)}
      {@const change = (changes: Partial<RowFilter>): void =>
        setFilters(filters.with(index, { ...filter, ...changes }))}
      <div class="filter" role="group" aria-label="Filter {index + 1}">
        <Choice
          label="Column"
          quiet
          value={filter.column}
          options={columns}
          onchoose={(column) => change({ column })}
        />
        <Choice
          label="Test"
          quiet
          value={filter.test}
          options={named(['contains', 'equals'] as const)}
          onchoose={(test) => change({ test })}
        />
        <IconButton
          icon={X}
          label="Remove filter"
          onclick={() => setFilters(filters.toSpliced(index, 1))}
        />
        <Choice
          label="Compared with"
          quiet
          value={filter.value}
          options={sources.map((source) => [source, referenceLabel(source)] as const)}
          onchoose={(value) => change({ value })}
        />
      </div>
    {/each}
    <button class="button outlined" onclick={addFilter}><Icon of={Plus} />New filter</button>
    <div class="pair">
      <Choice
        label="Sort by"
        value={rows.sort?.column}
        options={[[undefined, 'Table order'], ...columns]}
        onchoose={(column) =>
          set({ sort: column === undefined ? undefined : { ...rows.sort, column } })}
      />
      {#if rows.sort}
        {@const { column, descending } = rows.sort}
        <Choice
          label="Direction"
          value={!!descending}
          options={[
            [false, 'Rising'],
            [true, 'Falling'],
          ]}
          onchoose={(falling) => set({ sort: { column, descending: falling || undefined } })}
        />
      {/if}
    </div>
    <div class="pair">
      <Choice
        label="One row for each"
        value={rows.distinct}
        options={[[undefined, 'Row'], ...columns]}
        onchoose={(distinct) => set({ distinct })}
      />
      <label class="labelled">
        <span class="muted">Rows per page</span>
        <input
          class="input"
          type="number"
          min="1"
          placeholder="All"
          value={rows.pageSize ?? ''}
          oninput={({ currentTarget }) => setPageSize(currentTarget.valueAsNumber)}
        />
      </label>
    </div>
    <Choice
      label="When there are no rows"
      value={rows.whenEmpty}
      options={[[undefined, 'Show this screen'], ...others]}
      onchoose={(whenEmpty) => set({ whenEmpty })}
    />
  {/if}
</div>

<style>
  .pair {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    gap: 8px;
  }
  .filter {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1fr) auto;
    gap: 4px;
    padding: 6px;
    border-radius: 8px;
    background: var(--well);
  }
  .filter > :global(:last-child) {
    grid-column: span 2;
  }
</style>
