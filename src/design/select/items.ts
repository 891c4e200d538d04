// The items of a repeat: groups, related rows, and the pieces of a cell.
import type { CellRepeat } from '../../protocol/packet/binding.ts';
import { cell, remember, type Row } from './rows.ts';

const NO_ROWS: readonly never[] = [];

/** The rows by their text in a column, without the spaces around it, in order of first use. */
export function groupRows<Item extends Row>(
  rows: readonly Item[],
  column: string,
): ReadonlyMap<string, readonly Item[]> {
  return remember(rows, `groups ${column}`, () => {
    const groups = new Map<string, Item[]>();
    for (const row of rows) {
      const key = cell(row, column).trim();
      const group = groups.get(key);
      if (group) group.push(row);
      else groups.set(key, [row]);
    }
    return groups;
  });
}

/** A blank key belongs to no row. */
export function relatedRows<Item extends Row>(
  table: readonly Item[],
  column: string,
  key: string,
): readonly Item[] {
  if (key.trim() === '') return NO_ROWS;
  return groupRows(table, column).get(key.trim()) ?? NO_ROWS;
}

/** Without the spaces around them, and without blank ones. */
export function piecesOf(text: string, repeat: Pick<CellRepeat, 'over' | 'splitAt'>): string[] {
  const boundary = repeat.over === 'lines' ? /[\r\n]/ : repeat.splitAt || ',';
  const pieces = text.split(boundary).map((piece) => piece.trim());
  return pieces.filter((piece) => piece !== '');
}
