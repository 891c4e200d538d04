<script lang="ts">
  import type { Table } from '../../design/model/design.ts';
  import { TableLoading, type Question } from '../../workspace/open/tableLoading.svelte.ts';
  import { getOpenDesign } from '../app/context.ts';

  const { question }: { question: Question } = $props();
  const tableLoading = getOpenDesign().feature(TableLoading);
  const { readings, encoding, source } = $derived(question);
  const subject = $derived(typeof source === 'string' ? 'This' : source.name);

  function sizeOf({ name, rows }: Table): string {
    return `${name}: ${rows.length.toLocaleString('en')} ${rows.length === 1 ? 'row' : 'rows'}`;
  }
</script>

<div class="scroll stack" role="group" aria-labelledby="reading-question">
  <h2 id="reading-question" class="title">
    {readings.length > 1
      ? `${subject} can be read in more than one way. Which is right?`
      : `Does the text of ${subject} look right?`}
  </h2>
  {#if encoding}
    <label class="row encoding">
      Encoding
      <select
        value={encoding.name}
        onchange={({ currentTarget }) => tableLoading.chooseEncoding(currentTarget.value)}
      >
        {#each encoding.choices as { name, label, sample } (name)}
          <option value={name}>{label}: {sample}</option>
        {/each}
      </select>
    </label>
  {/if}
  {#each readings as reading (reading)}
    {@const [main] = reading.tables}
    <div class="stack card">
      <table>
        <thead>
          <tr>
            {#each main?.columns.slice(0, 8) ?? [] as column (column)}
              <th class="clip">{column}</th>
            {/each}
          </tr>
        </thead>
        <tbody>
          {#each main?.rows.slice(0, 3) ?? [] as cells, row (row)}
            <tr>
              {#each cells.slice(0, 8) as cell, column (column)}<td class="clip">{cell}</td>{/each}
            </tr>
          {/each}
        </tbody>
      </table>
      {#if reading.leftOut.length > 0}<p class="muted">{reading.leftOut.join(' ')}</p>{/if}
      <div class="row">
        <button
          class={['button', readings.length > 1 ? 'outlined' : 'primary']}
          onclick={() => tableLoading.choose(reading)}
        >
          {readings.length > 1 ? reading.description : 'Load it'}
        </button>
        <span class="muted clip grow">{reading.tables.map(sizeOf).join(', ')}</span>
      </div>
    </div>
  {/each}
  <div>
    <button class="button" onclick={() => tableLoading.cancel()}>Cancel</button>
  </div>
</div>

<style>
  .scroll {
    padding: 20px;
  }
  .encoding {
    max-width: 560px;
  }
  .card {
    max-width: 760px;
    padding: 12px;
    border: 1px solid var(--border);
    border-radius: 8px;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
  }
  th,
  td {
    padding: 3px 8px;
    border: 1px solid var(--border);
    text-align: start;
  }
  th {
    background: var(--well);
  }
</style>
