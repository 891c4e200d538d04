// What the query builder needs of a database. SQLite and PostgreSQL each spell these their own way.
import { sql, type Compilable, type Kysely, type RawBuilder } from 'kysely';
import type { Kind } from '../../design/select/kinds.ts';
import type { TableSchema } from './sqlSchema.ts';

export type Sql<Value = unknown> = RawBuilder<Value>;
export type Test = Sql<boolean>;
export type Builder = Kysely<Record<string, Record<string, unknown>>>;
export type ResultRow = Record<string, unknown>;

/** A side that is left out is open. */
export interface Bounds {
  from?: number;
  to?: number;
}

export interface SqlColumn {
  /** The cell as it is shown. Never NULL. */
  text: Sql;
  /** Without letter case, accents or the spaces around it. */
  folded: Sql;
  /** The kind to compare by, which the column's type may overrule. */
  kindFor(kind: Kind): Kind;
  /** True where the database has its own spelling, such as `true` for the sample's "yes". */
  isAlwaysByValue?: boolean;
  /** Each of these gets the text as it was typed. */
  equals(text: string): Test;
  startsWith(text: string): Test;
  compares(operator: '>=' | '<=', text: string): Test;
  within(kind: Kind, bounds: Bounds, text: string): Test;
  /** Terms for ORDER BY: values first, then other text, then blanks. */
  order(kind: Kind, direction: Sql): Sql[];
  /** For related rows. The keys take one parameter, however many they are. */
  isAmong(keys: readonly string[]): Test;
}

export interface SqlTable {
  name: Sql;
  /** Terms for ORDER BY that give the table's own order. */
  order: Sql[];
  /** A column that the table lacks is blank. */
  column(name: string): SqlColumn;
}

export interface Database {
  /** Builds and compiles queries. It has no connection. */
  builder: Builder;
  table(schema: TableSchema): Promise<SqlTable>;
  contains(text: Sql, part: Sql): Test;
  /** A subquery with the column `item`. It takes one parameter, however long it is. */
  list(texts: readonly string[]): Sql;
  run(query: Compilable): Promise<ResultRow[]>;
  close(): Promise<void>;
}

export const NEVER: Test = sql`(1 = 0)`;

export function allOf(tests: readonly Test[]): Test {
  return tests.length === 0 ? sql`(1 = 1)` : sql`(${sql.join(tests, sql` and `)})`;
}

export function anyOf(tests: readonly Test[]): Test {
  return tests.length === 0 ? NEVER : sql`(${sql.join(tests, sql` or `)})`;
}

export function between(value: Sql, from: Sql | undefined, to: Sql | undefined): Test {
  const tests: Test[] = [];
  if (from) tests.push(sql`${value} >= ${from}`);
  if (to) tests.push(sql`${value} <= ${to}`);
  return allOf(tests);
}

/** The order of a column of text. `collated` are the terms that order two texts. */
export function textOrder(
  value: Sql | undefined,
  trimmed: Sql,
  collated: readonly Sql[],
  direction: Sql,
): Sql[] {
  const blanksLast = sql`(${trimmed} = '')`;
  if (!value) return [blanksLast, ...collated.map((term) => sql`${term} ${direction}`)];
  return [
    sql`${value} ${direction} nulls last`,
    blanksLast,
    ...collated.map((term) => sql`case when ${value} is null then ${term} end ${direction}`),
  ];
}
