import { readFileSync } from 'node:fs';
import { relatedRows } from '../../../design/select/items.ts';
import type { Row as FlatRow } from '../../../design/select/rows.ts';

interface StoredTable {
  name: string;
  columns: string[];
  rows: string[][];
}

const file = new URL('../../data/tables.json', import.meta.url);
let tables: StoredTable[] | undefined;

/** The rows of a sample table from the design. */
export function sampleTable<Row>(name: string): Row[] {
  tables ??= JSON.parse(readFileSync(file, 'utf8')) as StoredTable[];
  const { columns = [], rows = [] } = tables.find((table) => table.name === name) ?? {};
  return rows.map((cells) => {
    return Object.fromEntries(columns.map((column, index) => [column, cells[index]])) as Row;
  });
}

/** The rows that have one of the keys in a column, found through an index. */
export function rowsWithKeys<Row extends FlatRow>(
  table: readonly Row[],
  column: string,
  keys: readonly string[],
): Row[] {
  return keys.flatMap((key) => relatedRows(table, column, key));
}
