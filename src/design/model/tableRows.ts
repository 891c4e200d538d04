import type { RowChoice } from '../../protocol/packet/node.ts';
import { columnsOf, comparesValues } from '../select/filters.ts';
import { kindOf, type ColumnKind } from '../select/kinds.ts';
import { remember, type Row } from '../select/rows.ts';
import { sortsOf } from '../select/sorting.ts';
import type { Table } from './design.ts';

const objects = new WeakMap<readonly string[], { columns: readonly string[]; row: Row }>();

/** Kept with the cells, so that an edit to one cell makes only its own row again. */
export function rowsOf({ columns, rows }: Table): readonly Row[] {
  return remember(rows, `objects ${JSON.stringify(columns)}`, () => {
    return rows.map((cells) => {
      const known = objects.get(cells);
      if (known?.columns === columns) return known.row;
      const row = Object.fromEntries(columns.map((column, index) => [column, cells[index] ?? '']));
      objects.set(cells, { columns, row });
      return row;
    });
  });
}

/** The columns that a choice of rows sorts or compares by value. */
export function comparedColumns(choice: RowChoice): string[] {
  const sorted = sortsOf(choice).map(({ column }) => column);
  const filtered = (choice.filters ?? []).filter(comparesValues).flatMap(columnsOf);
  return [...new Set([...sorted, ...filtered])];
}

/** The kinds that a choice needs, judged by the whole table however few rows it is given. */
export function kindsFor(table: Table, choice: RowChoice): ColumnKind[] {
  return comparedColumns(choice).map((column) => {
    return { column, kind: kindOf(rowsOf(table), column, table.kinds) };
  });
}
