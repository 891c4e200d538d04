import { readFileSync } from 'node:fs';
import type { Row as FlatRow } from '../../../design/select/rows.ts';
import { functionFor } from '../../../service/data/findRows.ts';
import type { DataFunction, DataFunctions } from '../../../service/data/rowQuery.ts';

interface StoredTable {
  name: string;
  columns: string[];
  rows: string[][];
}

const file = new URL('../../data/tables.json', import.meta.url);
let tables: StoredTable[] | undefined;

const frozenTables = new Map<string, readonly FlatRow[]>();
const tablesWithoutFunction = new Set<string>();

/** A fresh copy of the rows of a sample table from the design. */
export function sampleTable<Row>(name: string): Row[] {
  tables ??= JSON.parse(readFileSync(file, 'utf8')) as StoredTable[];
  const { columns = [], rows = [] } = tables.find((table) => table.name === name) ?? {};
  return rows.map((cells) => {
    return Object.fromEntries(columns.map((column, index) => [column, cells[index]])) as Row;
  });
}

/** The same frozen list every time, so that it is sorted and indexed only once. */
export function sampleRows(name: string): readonly FlatRow[] {
  const rows = frozenTables.get(name) ?? Object.freeze(sampleTable<FlatRow>(name));
  frozenTables.set(name, rows);
  return rows;
}

/** A table that the design gained after the provider was written answers from its sample. */
export function functionOrSample(
  functions: DataFunctions | undefined,
  name: string,
): DataFunction<object> {
  const find = functions && functionFor(functions, name);
  if (find) return find;
  if (!tablesWithoutFunction.has(name)) {
    tablesWithoutFunction.add(name);
    console.error(`src/provider.ts has no function for the table "${name}". It gives sample rows.`);
  }
  return () => sampleRows(name);
}
