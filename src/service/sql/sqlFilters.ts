// The design's filters as SQL. They follow `rowTest`, which does the same in memory.
import { sql } from 'kysely';
import { rangeIn, type Kind } from '../../design/select/kinds.ts';
import { fold } from '../../design/select/rows.ts';
import type { ActiveFilter } from '../data/rowQuery.ts';
import { allOf, anyOf, NEVER } from './sqlDatabase.ts';
import type { Database, Sql, SqlColumn, Test } from './sqlDatabase.ts';
import { storable } from './sqlSchema.ts';

export interface TypedColumn {
  column: SqlColumn;
  kind: Kind;
}

/** More words than this go into one parameter, since a statement's size has limits. */
const MOST_INLINE_WORDS = 8;

const OTHER_SPELLING: Partial<Record<Kind, Kind>> = {
  decimalPoint: 'decimalComma',
  decimalComma: 'decimalPoint',
  dayFirst: 'monthFirst',
  monthFirst: 'dayFirst',
};

export function filterTest(
  database: Database,
  filter: ActiveFilter,
  columns: readonly TypedColumn[],
): Test {
  const { test, text, byValue } = filter;
  if (fold(text) === '' || storable(text) !== text) return NEVER;
  if (test === 'contains') return wordsTest(database, columns, [text]);
  if (test === 'hasWords') return wordsTest(database, columns, text.split(/\s+/));
  const tests = columns.map(({ column, kind }) => {
    if (test === 'startsWith') return column.startsWith(text);
    const isByValue = kind !== 'text' && (byValue || column.isAlwaysByValue || test !== 'equals');
    const range = isByValue
      ? (rangeIn(text, kind) ?? rangeIn(text, OTHER_SPELLING[kind] ?? kind))
      : undefined;
    if (test === 'equals') return range ? column.within(kind, range, text) : column.equals(text);
    if (!isByValue) return column.compares(test === 'atLeast' ? '>=' : '<=', text);
    if (!range) return NEVER;
    return column.within(kind, test === 'atLeast' ? { from: range.from } : { to: range.to }, text);
  });
  return anyOf(tests);
}

/** Each word may stand in another column. No pattern is involved, so `%` and `_` are just text. */
function wordsTest(database: Database, columns: readonly TypedColumn[], given: string[]): Test {
  const words = [...new Set(given.map(fold))].filter((word) => word !== '');
  const isFound = (word: Sql): Test => {
    return anyOf(columns.map(({ column }) => database.contains(column.folded, word)));
  };
  const tests = words.slice(0, MOST_INLINE_WORDS).map((word) => isFound(sql.val(word)));
  if (words.length > MOST_INLINE_WORDS) {
    const rest = database.list(words.slice(MOST_INLINE_WORDS));
    tests.push(
      sql`not exists (select 1 from ${rest} as word where not ${isFound(sql`word.item`)})`,
    );
  }
  return allOf(tests);
}
