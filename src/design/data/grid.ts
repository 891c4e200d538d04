import { ReadError } from '../../protocol/xml/readError.ts';
import { MAX_ROWS, type Table } from '../model/design.ts';
import { NameClaims } from '../model/names.ts';

export const MAX_COLUMNS = 500;

/** Rows of cells with the header first, and what to call them when there is a choice. */
export interface DescribedGrid {
  grid: string[][];
  description: string;
}

export function refuseOversizeGrid(rows: number, columns: number, what = 'It'): void {
  if (rows > MAX_ROWS)
    throw new ReadError(`${what} has ${rows.toLocaleString('en')} rows; the limit is 50,000.`);
  if (columns > MAX_COLUMNS)
    throw new ReadError(`${what} has ${columns} columns; the limit is 500.`);
}

/** A column for every name that any record has. */
export function gridFromRecords(records: Map<string, string>[]): string[][] {
  const columns = [...new Set(records.flatMap((record) => [...record.keys()]))];
  // Before any row is built: if each record has a name of its own, the grid grows as the square.
  refuseOversizeGrid(records.length, columns.length);
  return [columns, ...records.map((record) => columns.map((column) => record.get(column) ?? ''))];
}

export function isFilled(cell = ''): boolean {
  return cell.trim() !== '';
}

/** Drops empty columns, and names those whose header is blank or repeated. */
export function tableFromGrid(name: string, [header = [], ...body]: string[][]): Table {
  const width = body.reduce((most, row) => Math.max(most, row.length), header.length);
  refuseOversizeGrid(body.length, width);
  const used = Array.from({ length: width }, (_, index) => index).filter((index) => {
    return isFilled(header[index]) || body.some((row) => isFilled(row[index]));
  });
  const claims = new NameClaims([], ' ');
  const columns = used.map((index) => claims.claim(columnName(header[index], index)));
  // A file typed as "a, b" has a space after every separator, which is no part of the cells.
  const isSpaced = header.length > 1 && header.slice(1).every((cell) => cell.startsWith(' '));
  const tidy = (cell = ''): string => (isSpaced ? cell.trimStart() : cell);
  return { name, columns, rows: body.map((row) => used.map((index) => tidy(row[index]))) };
}

export function columnName(header: string | undefined, index: number): string {
  return header?.trim().replace(/\s+/g, ' ') || `Column ${index + 1}`;
}
