// Finds the table in a sheet as people lay it out: below a title, with units and totals.
import { ReadError } from '../../protocol/xml/readError.ts';
import { isFilled, tableFromGrid } from './grid.ts';
import type { TableOptions, TableReading } from './reading.ts';
import { asideRows, isNumeric } from './asideRows.ts';

export const SAMPLE_ROWS = 200;
const MAX_ROWS_QUOTED = 3;

type Grid = string[][];

/** The index of the header. Where two rows could be it, both, the likelier first. */
export function headerRows(grid: Grid): number[] {
  const sample = grid.filter((row) => row.some(isFilled)).slice(0, SAMPLE_ROWS);
  if (sample.length === 0) throw new ReadError('Every cell in it is empty.');
  const left = Math.min(...sample.map((row) => row.findIndex(isFilled)));
  const counts = sample.map((row) => row.filter(isFilled).length);
  const widest = Math.max(...counts);
  // A header often has nothing above the rows' own labels.
  const filled = counts.map((count, index) => {
    return count === widest - 1 && !isFilled(sample[index]?.[left]) ? widest : count;
  });

  // A title or a note above the header fills one cell, or far fewer than the rows below.
  const headerAt = filled.findIndex((count) => count >= Math.min(2, widest));
  const fullAt = filled.indexOf(widest);
  const isDoubtful = fullAt <= headerAt + 3 && (filled[headerAt] ?? 0) * 1.5 <= widest;
  const looksLikeData = headerAt > 0 && sample[headerAt]?.some(isNumeric);

  let starts = [headerAt];
  if (isDoubtful) starts = [fullAt, headerAt];
  else if (looksLikeData) starts = [0, headerAt];
  return starts.map((start) => grid.indexOf(sample[start] ?? []));
}

export function readingFrom(
  grid: Grid,
  start: number,
  { name, keepRows }: TableOptions,
): Omit<TableReading, 'description'> {
  const [header = [], ...below] = grid.slice(start);
  const body = below.filter((row) => row.some(isFilled));
  const table = tableFromGrid(name, [header, ...body]);
  const aside = asideRows(keepRows ? [] : table.rows);
  const rows = table.rows.filter((_, index) => !aside.has(index));

  const leftOut: string[] = [];
  const above = grid.slice(0, start).filter((row) => row.some(isFilled));
  if (above.length > 0) {
    const what = above.length === 1 ? 'the row' : `${above.length} rows`;
    leftOut.push(`Left out ${what} above the header, "${excerptOf(above.flat())}".`);
  }
  for (const [index, kind] of [...aside].slice(0, MAX_ROWS_QUOTED)) {
    leftOut.push(`Left out the ${kind} row "${excerptOf(table.rows[index] ?? [])}".`);
  }
  const unquoted = aside.size - MAX_ROWS_QUOTED;
  if (unquoted > 0) leftOut.push(`Left out ${rowCount(unquoted, 'more total')}.`);
  const empty = below.length - body.length;
  if (empty > 0) leftOut.push(`Left out ${rowCount(empty, 'empty')}.`);

  const keepable = [...aside.keys()].map((rowIndex) => {
    return { tableIndex: 0, rowIndex, cells: [...(table.rows[rowIndex] ?? [])] };
  });
  return { tables: [{ ...table, rows }], leftOut, keepable };
}

function rowCount(count: number, kind: string): string {
  return `${count.toLocaleString('en')} ${kind} ${count === 1 ? 'row' : 'rows'}`;
}

function excerptOf(cells: readonly string[]): string {
  const text = cells.filter(isFilled).join(', ').replace(/\s+/g, ' ').trim();
  return text.length > 80 ? `${text.slice(0, 79)}…` : text;
}
