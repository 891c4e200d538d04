import type { RowChoice, Sort } from '../../protocol/packet/binding.ts';
import { kindOf, valuesOf, type ColumnKind, type Kind } from './kinds.ts';
import { cell, remember, type Row } from './rows.ts';

/** A fixed locale, so that every machine gives the same order. */
export const compareText = new Intl.Collator('en', { numeric: true }).compare;

type Comparison = (a: number, b: number) => number;

export function sortsOf({ sort, thenBy = [] }: RowChoice): Sort[] {
  return sort ? [sort, ...thenBy] : [...thenBy];
}

/** The indexes of the rows in sorted order. Equal rows keep the order of the table. */
export function sortedIndexes(
  rows: readonly Row[],
  sorts: readonly Sort[],
  kinds?: readonly ColumnKind[],
): readonly number[] {
  const keys = sorts.map((sort) => ({ sort, kind: kindOf(rows, sort.column, kinds) }));
  return remember(rows, `order ${JSON.stringify(keys)}`, () => {
    const comparisons = keys.map(({ sort, kind }) => comparison(rows, sort, kind));
    return [...rows.keys()].sort((a, b) => {
      for (const compare of comparisons) {
        const order = compare(a, b);
        if (order !== 0) return order;
      }
      return 0;
    });
  });
}

/** In either direction values come first, then other text, then blanks. */
function comparison(rows: readonly Row[], { column, descending }: Sort, kind: Kind): Comparison {
  const texts = rows.map((row) => cell(row, column).trim());
  const values = valuesOf(rows, column, kind);
  const direction = descending ? -1 : 1;
  const sectionOf = (index: number): number => {
    if (values[index] !== undefined) return 0;
    return texts[index] === '' ? 2 : 1;
  };
  return (a, b) => {
    const [left, right] = [values[a], values[b]];
    if (left !== undefined && right !== undefined) return direction * (left - right);
    return sectionOf(a) - sectionOf(b) || direction * compareText(texts[a] ?? '', texts[b] ?? '');
  };
}
