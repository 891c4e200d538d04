<script lang="ts">
  import type { TableReading } from '../../design/data/readTable.ts';
  import { getOpenDesign } from '../app/context.ts';

  const { readings }: { readings: TableReading[] } = $props();
  const { tableLoading } = getOpenDesign();
</script>

<div class="scroll stack" role="group" aria-labelledby="reading-question">
  <h2 id="reading-question" class="title">
    This can be read in more than one way. Which is right?
  </h2>
  {#each readings as reading (reading)}
    <div class="stack card">
      <table>
        <thead>
          <tr>
            {#each reading.columns.slice(0, 8) as column (column)}<th class="clip">
                {column}
              </th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each reading.rows.slice(0, 3) as cells, row (row)}
            <tr>
              {#each cells.slice(0, 8) as cell, column (column)}<td class="clip">{cell}</td>{/each}
            </tr>
          {/each}
        </tbody>
      </table>
      <div>
        <button class="button outlined" onclick={() => tableLoading.choose(reading)}>
          {reading.description}
        </button>
      </div>
    </div>
  {/each}
  <div>
    <button class="button" onclick={() => (tableLoading.question = undefined)}>Cancel</button>
  </div>
</div>

<style>
  .scroll {
    padding: 20px;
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
