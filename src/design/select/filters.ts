import type { RowFilter } from '../../protocol/packet/binding.ts';
import { isYes, kindOf, rangeIn, valuesOf, type ColumnKind, type Kind } from './kinds.ts';
import { cell, fold, remember, type Row } from './rows.ts';
import { compareText } from './sorting.ts';

/** What a filter can compare with. */
export interface FilterInput {
  search: string;
  rest: string;
  form: Readonly<Record<string, string>>;
}

/** Whether the row at an index passes. */
type RowTest = (index: number) => boolean;

/** People who search do not know how the table spells its values. */
const OTHER_SPELLING: Partial<Record<Kind, Kind>> = {
  decimalPoint: 'decimalComma',
  decimalComma: 'decimalPoint',
  dayFirst: 'monthFirst',
  monthFirst: 'dayFirst',
};

export function columnsOf({ column, orColumns = [] }: RowFilter): string[] {
  return [column, ...orColumns];
}

export function comparesValues({ test, byValue }: RowFilter): boolean {
  return test === 'atLeast' || test === 'atMost' || (test === 'equals' && !!byValue);
}

/** The text that the filter looks for, or undefined when it lets every row pass. */
export function wantedBy(filter: RowFilter, input: FilterInput): string | undefined {
  const { value, onlyIf, any, isRequired } = filter;
  if (onlyIf !== undefined && !isYes(cell(input.form, onlyIf))) return undefined;
  let wanted: string;
  if ('text' in value) wanted = value.text;
  else wanted = 'form' in value ? cell(input.form, value.form) : input[value.query];
  if (wanted === any) return undefined;
  return fold(wanted) === '' && !isRequired ? undefined : wanted.trim();
}

export function rowTest(
  rows: readonly Row[],
  filter: RowFilter,
  wanted: string,
  kinds?: readonly ColumnKind[],
): RowTest {
  if (fold(wanted) === '') return () => false;
  // Each word may stand in another column.
  const needed = filter.test === 'hasWords' ? wanted.split(/\s+/) : [wanted];
  const tests = needed.map((text) => {
    return columnsOf(filter).map((column) => {
      const kind = comparesValues(filter) ? kindOf(rows, column, kinds) : 'text';
      return valueTest(rows, column, kind, filter, text) ?? textTest(rows, column, filter, text);
    });
  });
  return (index) => tests.every((byColumn) => byColumn.some((passes) => passes(index)));
}

/** Undefined where the comparison must be by text. */
function valueTest(
  rows: readonly Row[],
  column: string,
  kind: Kind,
  { test }: RowFilter,
  wanted: string,
): RowTest | undefined {
  if (kind === 'text') return undefined;
  const range = rangeIn(wanted, kind) ?? rangeIn(wanted, OTHER_SPELLING[kind] ?? kind);
  if (!range) return test === 'equals' ? undefined : () => false;
  const values = valuesOf(rows, column, kind);
  const least = test === 'atMost' ? -Infinity : range.from;
  const most = test === 'atLeast' ? Infinity : range.to;
  return (index) => {
    const value = values[index];
    return value !== undefined && value >= least && value <= most;
  };
}

function textTest(
  rows: readonly Row[],
  column: string,
  { test }: RowFilter,
  given: string,
): RowTest {
  const cells = remember(rows, `fold ${column}`, () => rows.map((row) => fold(cell(row, column))));
  const wanted = fold(given);
  return (index) => {
    const text = cells[index] ?? '';
    switch (test) {
      case 'contains':
      case 'hasWords':
        return text.includes(wanted);
      case 'startsWith':
        return text.startsWith(wanted);
      case 'equals':
        return text === wanted;
      case 'atLeast':
        return text !== '' && compareText(text, wanted) >= 0;
      case 'atMost':
        return text !== '' && compareText(text, wanted) <= 0;
    }
  };
}
