// A design's cells are text, so numbers, dates and null become text that its filters can read.
import type { ColumnKind, Kind } from '../../design/select/kinds.ts';
import { remember, type Row } from '../../design/select/rows.ts';
import type { Cell } from './rowQuery.ts';

/** A frozen list is taken never to change, so it is converted, sorted and indexed only once. */
export function textRows(
  rows: readonly object[],
  kinds: readonly ColumnKind[] = [],
): readonly Row[] {
  const convert = (): Row[] => rows.map((row) => textRow(row, kinds));
  if (!Object.isFrozen(rows)) return convert();
  const withCommas = kinds.filter(({ kind }) => kind === 'decimalComma');
  return remember(rows, `text ${JSON.stringify(withCommas)}`, convert);
}

function textRow(row: object, kinds: readonly ColumnKind[]): Row {
  const cells = Object.entries(row).map(([column, value]: [string, Cell]) => {
    return [column, cellText(value, kinds.find((each) => each.column === column)?.kind)];
  });
  return Object.fromEntries(cells);
}

/** A date is written in ISO 8601 and UTC, and without its time when that is midnight. */
export function cellText(value: Cell, kind?: Kind): string {
  if (value === null || value === undefined) return '';
  if (value instanceof Date) {
    if (Number.isNaN(value.getTime())) return '';
    return value.toISOString().replace('T00:00:00.000Z', '').replace('.000Z', 'Z');
  }
  const text = String(value);
  return typeof value === 'number' && kind === 'decimalComma' ? text.replace('.', ',') : text;
}
