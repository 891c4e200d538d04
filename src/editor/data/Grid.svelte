<script lang="ts">
  import { Plus, X } from 'lucide';
  import { tick } from 'svelte';
  import { pastedCells } from '../../design/data/cells.ts';
  import { withColumn } from '../../design/edits/tables.ts';
  import type { Design, Table } from '../../design/model/design.ts';
  import { nameFault } from '../../design/model/names.ts';
  import {
    changeTable,
    deleteColumn,
    typeColumnName,
    writeCells,
  } from '../../workspace/actions/tables.ts';
  import { getOpenDesign } from '../app/context.ts';
  import { isComposing } from '../browser/events.ts';
  import { takePastedCells } from '../browser/transfer.ts';
  import IconButton from '../widgets/IconButton.svelte';
  import NameInput from '../widgets/NameInput.svelte';
  import VirtualRows from '../widgets/VirtualRows.svelte';
  import Icon from '../widgets/Icon.svelte';
  import KindRow from './KindRow.svelte';
  import './grid.css';

  const { table, tableIndex }: { table: Table; tableIndex: number } = $props();
  const current = getOpenDesign();
  const ROW_HEIGHT = 28;
  const STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, Enter: 1 };

  let viewport = $state<HTMLElement>();

  let newRowButton = $state<HTMLElement>();
  /** The design before and after what has been typed in the focused cell. */
  let typed: { before: Design; after: Design } | undefined;

  function typeInCell(row: number, column: number, text: string): void {
    const before = typed?.after === current.design ? typed.before : current.design;
    writeCells(current, table, { row, column }, [[text]]);
    typed = { before, after: current.design };
  }

  function cancelTyping(row: number, column: number): void {
    if (typed?.after !== current.design) return;
    current.cancelEditsSince(typed.before);
    void focusCell(row, column);
  }

  /** Only the last row's and the last column's buttons go away with what they delete. */
  function removeRow(row: number): void {
    if (row === table.rows.length - 1) newRowButton?.focus();
    change('Delete row', { ...table, rows: table.rows.toSpliced(row, 1) });
  }

  function removeColumn(column: number): void {
    if (column === table.columns.length - 1)
      viewport?.querySelector<HTMLElement>('[data-new-column] button')?.focus();
    deleteColumn(current, table, column);
  }

  function change(label: string, next: Table): void {
    changeTable(current, label, next);
  }

  async function focusCell(row: number, column: number): Promise<void> {
    const find = (): HTMLTextAreaElement | null | undefined =>
      viewport?.querySelector(`[data-cell="${row} ${column}"]`);
    await tick();
    if (!find() && viewport && row >= 0 && column in table.columns) {
      viewport.scrollTop = row * ROW_HEIGHT;
      await new Promise(requestAnimationFrame);
    }
    find()?.select();
  }

  function addRow(column = 0): Promise<void> {
    const row = table.rows.length;
    writeCells(current, table, { row, column: 0 }, [[]]);
    return focusCell(row, column);
  }

  /** The arrows leave a cell only from the end of its text. */
  function stepAcross({ key, shiftKey, target }: KeyboardEvent): number {
    const { selectionStart, selectionEnd, value } = target as HTMLTextAreaElement;
    if (shiftKey) return 0;
    if (key === 'ArrowLeft' && selectionEnd === 0) return -1;
    return key === 'ArrowRight' && selectionStart === value.length ? 1 : 0;
  }

  function movesWithinCell({ key, target }: KeyboardEvent): boolean {
    const { selectionStart, selectionEnd, value } = target as HTMLTextAreaElement;
    if (key === 'ArrowUp') return value.slice(0, selectionStart).includes('\n');
    return key === 'ArrowDown' && value.slice(selectionEnd).includes('\n');
  }

  /** As in a spreadsheet. */
  function breakLine(event: KeyboardEvent): void {
    const cell = event.target as HTMLTextAreaElement;
    event.preventDefault();
    cell.setRangeText('\n', cell.selectionStart, cell.selectionEnd, 'end');
    cell.dispatchEvent(new Event('input', { bubbles: true }));
  }

  function onkeydown(event: KeyboardEvent, row: number, column: number): void {
    if (isComposing(event)) return;
    if (event.key === 'Escape') return cancelTyping(row, column);
    if (event.key === 'Enter' && (event.altKey || event.shiftKey)) return breakLine(event);
    const across = stepAcross(event);
    if (across) {
      event.preventDefault();
      void focusCell(row, column + across);
    }
    const step = STEPS[event.key];
    if (!step || movesWithinCell(event)) return;
    event.preventDefault();
    if (row + step < table.rows.length) void focusCell(row + step, column);
    else if (event.key === 'Enter') void addRow(column);
  }

  function onpaste(event: ClipboardEvent, row: number, column: number): void {
    const text = takePastedCells(event);
    if (text === undefined) return;
    writeCells(current, table, { row, column }, pastedCells(text));
  }
</script>

<div
  class="scroll data-grid"
  role="table"
  aria-label="Cells"
  aria-rowcount={table.rows.length + 2}
  bind:this={viewport}
>
  <div class="cells heads" role="row">
    <span class="number" role="columnheader">#</span>
    {#each table.columns as column, index (index)}
      <span class="cell" role="columnheader">
        <NameInput
          label="Name of column {index + 1}"
          value={column}
          faultOf={(name) => nameFault(name, table.columns)}
          onrename={(name) => typeColumnName(current, tableIndex, index, name)}
        />
        <IconButton icon={X} label="Delete column {column}" onclick={() => removeColumn(index)} />
      </span>
    {/each}
    <span role="columnheader" data-new-column>
      <IconButton
        icon={Plus}
        label="New column"
        onclick={() => change('Add column', withColumn(table))}
      />
    </span>
  </div>
  <KindRow {table} />
  <VirtualRows items={table.rows} rowHeight={ROW_HEIGHT} {viewport}>
    {#snippet row(cells, at)}
      <div class="cells" role="row" aria-rowindex={at + 3}>
        <span class="number" role="rowheader">{at + 1}</span>
        {#each cells as cell, column (column)}
          <span class="cell" role="cell">
            <textarea
              rows="1"
              data-fixed-size
              class:lines={cell.includes('\n')}
              class="input"
              aria-label="{table.columns[column]}, row {at + 1}"
              data-cell="{at} {column}"
              value={cell}
              oninput={({ currentTarget }) => typeInCell(at, column, currentTarget.value)}
              onfocus={() => (typed = undefined)}
              onkeydown={(event) => onkeydown(event, at, column)}
              onpaste={(event) => onpaste(event, at, column)}></textarea>
          </span>
        {/each}
        <span role="cell">
          <IconButton icon={X} label="Delete row {at + 1}" onclick={() => removeRow(at)} />
        </span>
      </div>
    {/snippet}
  </VirtualRows>
</div>
<div class="notice">
  <button class="button outlined" bind:this={newRowButton} onclick={() => addRow()}>
    <Icon of={Plus} />New row
  </button>
  <span>Paste cells from Excel into any cell, or outside the cells to make a new table.</span>
</div>
