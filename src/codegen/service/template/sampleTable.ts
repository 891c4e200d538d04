import { readFileSync } from 'node:fs';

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
