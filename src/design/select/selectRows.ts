import type { RowChoice, RowFilter } from '../../protocol/packet/binding.ts';
import { rowTest, wantedBy, type FilterInput } from './filters.ts';
import type { ColumnKind } from './kinds.ts';
import { cell, type Row } from './rows.ts';
import { sortedIndexes, sortsOf } from './sorting.ts';

// An edited provider.ts of a generated service imports these from here.
export { cell, type Row, type RowFilter };

export interface RowSelection extends RowChoice {
  pageSize?: number;
}

export interface RowRequest extends FilterInput {
  startAt?: number;
}

export interface Page<PageRow = Row> {
  rows: PageRow[];
  startAt: number;
  total: number;
}

/** Sorts, filters, drops repeats and cuts out a page. A kind that is not given is guessed. */
export function selectRows<PageRow extends Row>(
  table: readonly PageRow[],
  selection: RowSelection,
  request: RowRequest,
  kinds?: readonly ColumnKind[],
): Page<PageRow> {
  let indexes = sortedIndexes(table, sortsOf(selection), kinds);
  for (const filter of selection.filters ?? []) {
    const wanted = wantedBy(filter, request);
    if (wanted !== undefined) indexes = indexes.filter(rowTest(table, filter, wanted, kinds));
  }

  const { distinct, pageSize } = selection;
  if (distinct !== undefined) {
    const seen = new Set<string>();
    indexes = indexes.filter((index) => {
      const value = cell(table[index], distinct);
      const isFirst = !seen.has(value);
      seen.add(value);
      return isFirst;
    });
  }

  const startAt = pageSize ? Math.max(request.startAt ?? 1, 1) : 1;
  const page = pageSize ? indexes.slice(startAt - 1, startAt - 1 + pageSize) : indexes;
  const rows = page.map((index) => table[index]).filter((row) => row !== undefined);
  return { rows, startAt, total: indexes.length };
}
