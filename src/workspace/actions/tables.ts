import { usersOfColumn, usersOfTable } from '../../design/answer/dependents.ts';
import {
  removeColumn,
  removeTable,
  renameColumn,
  renameTable,
  updateTable,
  withCells,
} from '../../design/edits/tables.ts';
import type { Table } from '../../design/model/design.ts';
import type { OpenDesign } from '../open/openDesign.svelte.ts';
import { reportDeletion } from './deletion.ts';

export function changeTable(
  current: OpenDesign,
  label: string,
  table: Table,
  typingIn?: string,
): void {
  current.edit(
    label,
    updateTable(current.design, table.name, () => table),
    { typingIn },
  );
}

export interface Corner {
  row: number;
  column: number;
}

export function writeCells(
  current: OpenDesign,
  table: Table,
  { row, column }: Corner,
  cells: string[][],
): void {
  const written = withCells(table, row, column, cells);
  const isTyped = cells.length === 1 && cells[0]?.length === 1;
  if (!written)
    current.notices.show({ message: 'A table holds up to 50,000 rows.', isError: true });
  else changeTable(current, 'Edit cells', written, isTyped ? `cell ${row} ${column}` : undefined);
}

export function deleteTable(current: OpenDesign, { name }: Table): void {
  const users = usersOfTable(current.design, name);
  current.edit('Delete table', removeTable(current.design, name), {
    tableIndex: Math.max(current.tableIndex - 1, 0),
  });
  reportDeletion(current, `the table "${name}"`, users);
}

export function deleteColumn(current: OpenDesign, table: Table, index: number): void {
  const column = table.columns[index] ?? '';
  const users = usersOfColumn(current.design, table.name, column);
  current.edit('Delete column', removeColumn(current.design, table.name, index));
  reportDeletion(current, `the column "${column}"`, users);
}

export function typeTableName(current: OpenDesign, tableIndex: number, name: string): void {
  current.rename('Rename table', `table ${tableIndex}`, (start) => {
    return renameTable(start, start.tables?.[tableIndex]?.name ?? '', name);
  });
}

export function typeColumnName(
  current: OpenDesign,
  tableIndex: number,
  index: number,
  name: string,
): void {
  current.rename('Rename column', `column ${tableIndex} ${index}`, (start) => {
    const table = start.tables?.[tableIndex];
    return renameColumn(start, table?.name ?? '', table?.columns[index] ?? '', name);
  });
}
