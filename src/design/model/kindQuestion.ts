import { possibleKinds, rangeIn, type Kind } from '../select/kinds.ts';
import { cell } from '../select/rows.ts';
import type { Table } from './design.ts';
import { rowsOf } from './tableRows.ts';

export interface KindQuestion {
  /** A cell that the answers read differently. */
  example: string;
  answers: { kind: Kind; meaning: string }[];
}

/** What to ask about a column whose spelling is ambiguous, unless it has been answered. */
export function kindQuestion(table: Table, column: string): KindQuestion | undefined {
  if (table.kinds?.some((each) => each.column === column)) return undefined;
  const rows = rowsOf(table);
  const [first, second] = possibleKinds(rows, column);
  if (!first || !second) return undefined;
  const differing = rows.find((row) => {
    return meaningOf(cell(row, column), first) !== meaningOf(cell(row, column), second);
  });
  const example = cell(differing, column).trim();
  return {
    example,
    answers: [first, second].map((kind) => ({ kind, meaning: meaningOf(example, kind) })),
  };
}

/** In words that cannot be read in two ways themselves. */
function meaningOf(text: string, kind: Kind): string {
  const value = rangeIn(text, kind)?.from;
  if (value === undefined) return 'no value';
  if (kind === 'dayFirst' || kind === 'monthFirst') {
    return new Date(value).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
  }
  return Number.isInteger(value) ? String(value) : `about ${Math.round(value)}`;
}
