<script lang="ts">
  import { untrack } from 'svelte';
  import { withKind } from '../../design/edits/tables.ts';
  import type { Table } from '../../design/model/design.ts';
  import { rowsOf } from '../../design/model/tableRows.ts';
  import { KINDS, possibleKinds } from '../../design/select/kinds.ts';
  import { getOpenDesign } from '../app/context.ts';
  import { KIND_LABELS } from '../words/rowLabels.ts';
  import { changeTable } from '../../workspace/actions/tables.ts';

  const { table }: { table: Table } = $props();
  const current = getOpenDesign();
  const PAUSE = 400;

  // Guessing reads many cells, so it waits for a pause in typing.
  let settledRows = $state.raw(untrack(() => table));
  $effect(() => {
    const latest = table;
    const timer = setTimeout(() => (settledRows = latest), PAUSE);
    return () => clearTimeout(timer);
  });
  const rows = $derived(rowsOf(settledRows.columns === table.columns ? settledRows : table));

  function choose(column: string, chosen: string): void {
    const kind = KINDS.find((each) => each === chosen);
    changeTable(current, 'Set the kind of a column', withKind(table, column, kind));
  }
</script>

<div class="cells heads kinds" role="row">
  <span class="number" role="columnheader">Kind</span>
  {#each table.columns as column (column)}
    {@const stated = table.kinds?.find((each) => each.column === column)?.kind}
    {@const [guess = 'text', rival] = possibleKinds(rows, column)}
    {@const isDoubtful = !stated && !!rival}
    <span class="cell" role="columnheader">
      <select
        class="input"
        class:doubtful={isDoubtful}
        aria-label="Kind of {column}"
        title="How the column sorts and compares"
        value={stated ?? ''}
        onchange={({ currentTarget }) => choose(column, currentTarget.value)}
      >
        <option value="">{KIND_LABELS[guess]}{isDoubtful ? '? Choose one' : ' (detected)'}</option>
        {#each KINDS as kind (kind)}<option value={kind}>{KIND_LABELS[kind]}</option>{/each}
      </select>
    </span>
  {/each}
</div>
