// What a data function is asked, and what it may answer.
import type { ColumnKind } from '../../design/select/kinds.ts';
import type { FilterTest, Sort } from '../../protocol/packet/binding.ts';
import type { Query } from '../../protocol/wire/query.ts';

/** All that the client sent. */
export interface DataRequest extends Query {
  /** The search text after the prefix that chose the screen. */
  rest: string;
}

/** A filter of the design that applies to this request. */
export interface ActiveFilter {
  /** A row passes if one of these does. */
  columns: readonly string[];
  test: FilterTest;
  /** What to compare with, trimmed. When it is empty, no row passes. */
  text: string;
  /** Whether columns of numbers, dates and yes or no are compared by value. */
  byValue: boolean;
}

/** The rows that a screen or one of its lists needs. Sort, filter, drop repeats, then cut the page. */
export interface RowQuery {
  table: string;
  filters: readonly ActiveFilter[];
  sorts: readonly Sort[];
  /** Keep only the first row for each value of this column. */
  distinct?: string;
  /** Keep only the rows whose column holds one of the keys. One call serves all the parents. */
  related?: { column: string; keys: readonly string[] };
  /** Absent when all rows are wanted. `startAt` counts from 1. */
  page?: { startAt: number; count: number };
  /** How the sample spells the columns that are sorted or compared by value. */
  kinds: readonly ColumnKind[];
  request: DataRequest;
}

export type Cell = string | number | bigint | boolean | Date | null | undefined;

export type DataRow = Readonly<Record<string, Cell>>;

/** Rows that are already filtered, sorted and cut to the page. `total` counts all the pages. */
export interface ChosenRows<Row = DataRow> {
  rows: readonly Row[];
  total?: number;
}

/**
 * Gives the rows of one table. Return a plain list, and the design's filters, sorting and paging
 * are applied to it. Return `{ rows, total }` when you have applied them yourself.
 */
export type DataFunction<Row = DataRow> = (
  query: RowQuery,
) => readonly Row[] | ChosenRows<Row> | Promise<readonly Row[] | ChosenRows<Row>>;

/** A data function for each table, by the table's name in the design. */
export type DataFunctions = Readonly<Record<string, DataFunction<object> | undefined>>;
