import type { RowFilter } from '../../protocol/packet/node.ts';
import type { Design, Screen } from '../model/design.ts';
import { kindsFor, rowsOf } from '../model/tableRows.ts';
import { rowTest, wantedBy } from '../select/filters.ts';
import { sampleInput } from './answer.ts';

export interface EmptyingFilter {
  filter: RowFilter;
  /** The text that it looked for. */
  wanted: string;
  /** How many rows the filters before it had left. */
  rowsBefore: number;
}

/** The filter that took away the last rows of the screen's sample, if one did. */
export function emptyingFilter(design: Design, screen: Screen): EmptyingFilter | undefined {
  const input = sampleInput(design, screen);
  const { table } = input;
  if (!table || !screen.rows || input.total > 0) return undefined;
  const rows = rowsOf(table);
  const kinds = kindsFor(table, screen.rows);
  let left = [...rows.keys()];
  for (const filter of screen.rows.filters ?? []) {
    const wanted = wantedBy(filter, input);
    if (wanted === undefined || left.length === 0) continue;
    const passing = left.filter(rowTest(rows, filter, wanted, kinds));
    if (passing.length === 0) return { filter, wanted, rowsBefore: left.length };
    left = passing;
  }
  return undefined;
}
