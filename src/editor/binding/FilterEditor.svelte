<script lang="ts">
  import { X } from 'lucide';
  import Choice from '../widgets/Choice.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import { addAnyOption, isList, withSource, withTest } from '../../design/edits/filters.ts';
  import type { Table } from '../../design/model/design.ts';
  import { controlNamed, formIdsOf } from '../../design/model/references.ts';
  import { columnsOf } from '../../design/select/filters.ts';
  import { FILTER_TESTS, referenceLabel } from '../../design/text/referenceLabel.ts';
  import { getOpenDesign } from '../app/context.ts';
  import { named } from '../words/rowLabels.ts';
  import {
    elementsOf,
    isTemplate,
    textOf,
    type FilterTest,
    type RowFilter,
  } from '../../protocol/packet/node.ts';

  interface Props {
    label: string;
    filter: RowFilter;
    table: Table | undefined;
    /** Undefined removes the filter. */
    onchange: (filter: RowFilter | undefined, typingIn?: string) => void;
  }

  const { label, filter, table, onchange }: Props = $props();
  const current = getOpenDesign();
  const id = $props.id();
  const NEW_OPTION = { isNew: true };

  const { design } = $derived(current);
  const { value, orColumns = [] } = $derived(filter);
  const columns = $derived(table?.columns ?? []);
  const unused = $derived(columns.filter((column) => !columnsOf(filter).includes(column)));
  const control = $derived('form' in value ? controlNamed(design, value.form) : undefined);
  const fixed = $derived('text' in value ? value : { text: '' });
  const sources = $derived<Exclude<RowFilter['value'], { text: string }>[]>([
    { query: 'search' },
    { query: 'rest' },
    ...formIdsOf(design).map((form) => ({ form })),
  ]);
  const checkboxes = $derived(
    formIdsOf(design).filter((each) => controlNamed(design, each)?.type === 'Checkbox'),
  );
  const fixedOptions = $derived(
    elementsOf(control, 'Option').filter((option) => !isTemplate(option.id)),
  );

  function set(changes: Partial<RowFilter>, typingIn?: string): void {
    onchange({ ...filter, ...changes }, typingIn);
  }

  function setOrColumns(next: readonly string[]): void {
    set({ orColumns: next.length > 0 ? next : undefined });
  }

  function chooseAny(any: string | undefined | typeof NEW_OPTION): void {
    if (typeof any !== 'object') set({ any });
    else current.edit('Add an Any option', addAnyOption(design, textOf(control, 'id')));
  }
</script>

<div class="card" role="group" aria-label={label}>
  <div class="row">
    <Choice
      label="Column"
      quiet
      value={filter.column}
      options={named(columns)}
      onchoose={(column) => set({ column })}
    />
    {#if unused.length > 0}
      <button
        class="button muted"
        title="Search another column too"
        onclick={() => setOrColumns([...orColumns, ...unused.slice(0, 1)])}
      >
        or…
      </button>
    {/if}
    <IconButton icon={X} label="Remove filter" onclick={() => onchange(undefined)} />
  </div>
  {#each orColumns as column, index (index)}
    <div class="row">
      <span class="muted">or</span>
      <Choice
        label="Other column {index + 1}"
        quiet
        value={column}
        options={named(columns)}
        onchoose={(other) => setOrColumns(orColumns.with(index, other))}
      />
      <IconButton
        icon={X}
        label="Remove column {column}"
        onclick={() => setOrColumns(orColumns.toSpliced(index, 1))}
      />
    </div>
  {/each}
  <div class="pair">
    <Choice
      label="Test"
      quiet
      value={filter.test}
      options={Object.entries(FILTER_TESTS) as [FilterTest, string][]}
      onchoose={(test) => onchange(withTest(filter, test))}
    />
    <Choice
      label="Compared with"
      quiet
      {value}
      options={[
        ...sources.map((source) => [source, referenceLabel(source)] as const),
        [fixed, 'A fixed value'],
      ]}
      onchoose={(source) => onchange(withSource(design, table, filter, source))}
    />
  </div>
  {#if 'text' in value}
    <input
      class="input"
      aria-label="Fixed value"
      placeholder="Value"
      value={value.text}
      oninput={({ currentTarget }) => set({ value: { text: currentTarget.value } }, id)}
    />
  {:else if control && isList(control)}
    <Choice
      label="Option that shows every row"
      value={filter.any}
      options={[
        [undefined, 'None'],
        ...fixedOptions.map((option) => [textOf(option, 'id'), textOf(option, 'text')] as const),
        [NEW_OPTION, 'Add an “Any” option'],
      ]}
      onchoose={chooseAny}
    />
  {:else}
    <label class="row hint">
      <input
        type="checkbox"
        checked={!!filter.isRequired}
        onchange={({ currentTarget }) => set({ isRequired: currentTarget.checked || undefined })}
      />
      If that is empty, show no rows
    </label>
  {/if}
  {#if filter.onlyIf !== undefined || ('text' in value && checkboxes.length > 0)}
    <Choice
      label="Applies"
      quiet
      value={filter.onlyIf}
      options={[
        [undefined, 'Always'],
        ...checkboxes.map((box) => [box, `Only while ${box} is ticked`] as const),
      ]}
      onchoose={(onlyIf) => set({ onlyIf })}
    />
  {/if}
</div>
