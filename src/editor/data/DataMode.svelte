<script lang="ts">
  import { CornerDownRight, Plus, Table as TableIcon, Trash } from 'lucide';
  import type { Table } from '../../design/model/design.ts';
  import { nameFault } from '../../design/model/names.ts';
  import { TableLoading } from '../../workspace/open/tableLoading.svelte.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import { isTyping, pastesFiles } from '../browser/events.ts';
  import { deleteTable, typeTableName } from '../../workspace/actions/tables.ts';
  import IconButton from '../widgets/IconButton.svelte';
  import NameInput from '../widgets/NameInput.svelte';
  import Icon from '../widgets/Icon.svelte';
  import BuildOffer from './BuildOffer.svelte';
  import Grid from './Grid.svelte';
  import ReadingQuestion from './ReadingQuestion.svelte';

  const { view } = getApp();
  const current = getOpenDesign();
  const tableLoading = current.feature(TableLoading);

  let fileInput = $state<HTMLInputElement>();
  let tableList = $state<HTMLElement>();
  let replaces: string | undefined;

  const tables = $derived(current.design.tables ?? []);
  const tableIndex = $derived(Math.min(current.tableIndex, tables.length - 1));
  const table = $derived(tables[tableIndex]);
  const users = $derived(current.design.screens.filter(({ rows }) => rows?.table === table?.name));
  const usage = $derived.by(() => {
    if (users.length > 0) return `Used by ${users.map(({ name }) => name).join(', ')}`;
    if (table?.parent) return `Each row belongs to a row of ${table.parent.table}.`;
    return "No screen uses it yet. Choose it under Rows, in a screen's settings.";
  });

  const isOffering = $derived(!tableLoading.question && tableLoading.offer?.table === table?.name);

  function newTable(): void {
    tableLoading.add({ name: 'Table', columns: ['name', 'value'], rows: [['', '']] });
  }

  function remove(doomed: Table): void {
    deleteTable(current, doomed);
    // With the last table, its Delete button goes too.
    if (tables.length === 0) tableList?.querySelector('button')?.focus();
  }

  function chooseFile(replaced?: string): void {
    replaces = replaced;
    fileInput?.click();
  }

  function load(input: HTMLInputElement): void {
    current.notices.clearOutdated();
    for (const file of input.files ?? []) void tableLoading.load(file, replaces);
    input.value = '';
    replaces = undefined;
  }

  function onpaste(event: ClipboardEvent): void {
    if (view.dialog || isTyping(event) || pastesFiles(event)) return;
    current.notices.clearOutdated();
    void tableLoading.load(event.clipboardData?.getData('text/plain') ?? '');
  }
</script>

<svelte:window {onpaste} />

<div class="layout">
  <section class="fill tables" aria-labelledby="tables-title" bind:this={tableList}>
    <div class="panel-head">
      <h2 id="tables-title" class="title grow">Tables</h2>
      <IconButton icon={Plus} label="New table" onclick={newTable} />
    </div>
    <ul class="scroll">
      {#each tables as each, index (index)}
        <li>
          <button
            class="list-row"
            aria-current={each === table}
            onclick={() => (current.tableIndex = index)}
          >
            <Icon of={each.parent ? CornerDownRight : TableIcon} /><span class="clip grow">
              {each.name}
            </span>
            <span class="hint">{each.rows.length.toLocaleString('en')}</span>
          </button>
        </li>
      {/each}
    </ul>
    {#if table}<button class="button outlined" onclick={() => chooseFile()}>
        Load a file
      </button>{/if}
  </section>

  <section class="fill grow" aria-label="Table">
    {#if tableLoading.question}
      <ReadingQuestion question={tableLoading.question} />
    {:else if table}
      <div class="row bar">
        <div class="name">
          <NameInput
            label="Table name"
            value={table.name}
            faultOf={(name) =>
              nameFault(
                name,
                tables.map((other) => other.name),
              )}
            onrename={(name) => typeTableName(current, tableIndex, name)}
          />
        </div>
        <span class="muted clip grow">
          {usage}
        </span>
        {#if !isOffering}
          <button
            class="button outlined"
            onclick={() => (tableLoading.offer = { table: table.name })}
          >
            Make it searchable
          </button>
        {/if}
        {#if tableLoading.hasEncoding(table)}
          <button class="button" onclick={() => tableLoading.askEncoding(table)}>Encoding</button>
        {/if}
        <button class="button" onclick={() => chooseFile(table.name)}>Replace from a file</button>
        <IconButton icon={Trash} label="Delete table" onclick={() => remove(table)} />
      </div>
      {#key tableIndex}<Grid {table} {tableIndex} />{/key}
    {:else}
      <div class="empty-state">
        <p class="title">No sample data yet</p>
        <p>
          A table stands in for your database: elements show its fields and repeat for its rows.
          Load an Excel workbook, CSV, TSV or JSON, or paste cells here.
        </p>
        <div class="row">
          <button class="button primary" onclick={() => chooseFile()}>Load a file</button>
          <button class="button outlined" onclick={newTable}>Start an empty table</button>
        </div>
      </div>
    {/if}
  </section>
  {#if table && isOffering}
    {#key table.name}<BuildOffer {table} />{/key}
  {/if}
  <input
    type="file"
    hidden
    aria-label="Table file"
    bind:this={fileInput}
    onchange={({ currentTarget }) => load(currentTarget)}
  />
</div>

<style>
  .layout {
    position: relative;
    display: flex;
    height: 100%;
  }
  .tables {
    flex: none;
    width: min(230px, 30vw);
    border-right: 1px solid var(--border);
  }
  ul {
    padding: 0 6px;
  }
  .tables > .button {
    margin: 10px;
  }
  .bar {
    flex-wrap: wrap;
    gap: 4px 10px;
    padding: 6px 10px;
    border-bottom: 1px solid var(--border);
  }
  .name {
    width: 200px;
    font-weight: 600;
  }
</style>
