import { ReadError } from '../../protocol/xml/readError.ts';
import { MAX_ROWS } from '../model/design.ts';

const MAX_COLUMNS = 500;

/** Rows of cells with the header first, and what to call them when there is a choice. */
export interface DescribedGrid {
  grid: string[][];
  description: string;
}

export function refuseOversizeGrid(rows: number, columns: number): void {
  if (rows > MAX_ROWS)
    throw new ReadError(`It has ${rows.toLocaleString('en')} rows; the limit is 50,000.`);
  if (columns > MAX_COLUMNS) throw new ReadError(`It has ${columns} columns; the limit is 500.`);
}

/** A column for every name that any record has. */
export function gridFromRecords(records: Map<string, string>[]): string[][] {
  const columns = [...new Set(records.flatMap((record) => [...record.keys()]))];
  // Before any row is built: if each record has a name of its own, the grid grows as the square.
  refuseOversizeGrid(records.length, columns.length);
  return [columns, ...records.map((record) => columns.map((column) => record.get(column) ?? ''))];
}
