import { columnsOf, comparesValues, wantedBy } from '../../design/select/filters.ts';
import { relatedRows } from '../../design/select/items.ts';
import type { ColumnKind } from '../../design/select/kinds.ts';
import type { Row } from '../../design/select/rows.ts';
import { selectRows, type Page, type RowSelection } from '../../design/select/selectRows.ts';
import { sortsOf } from '../../design/select/sorting.ts';
import type { RowFilter } from '../../protocol/packet/binding.ts';
import type {
  ActiveFilter,
  DataFunction,
  DataFunctions,
  DataRequest,
  RowQuery,
} from './rowQuery.ts';
import { textRows } from './textRows.ts';

/** What the design says about the rows of a screen or a list. */
export interface TableSelection extends RowSelection {
  table: string;
  kinds?: readonly ColumnKind[];
}

export function functionFor(
  functions: DataFunctions,
  table: string,
): DataFunction<object> | undefined {
  return Object.hasOwn(functions, table) ? functions[table] : undefined;
}

export function rowQueryFor(
  selection: TableSelection,
  request: DataRequest,
  related?: RowQuery['related'],
): RowQuery {
  const { table, distinct, pageSize, kinds = [] } = selection;
  const filters: ActiveFilter[] = [];
  for (const filter of selection.filters ?? []) {
    const text = wantedBy(filter, request);
    if (text === undefined) continue;
    const byValue = comparesValues(filter);
    filters.push({ columns: columnsOf(filter), test: filter.test, text, byValue });
  }
  const page = pageSize ? { startAt: request.startAt ?? 1, count: pageSize } : undefined;
  return { table, filters, sorts: sortsOf(selection), distinct, related, page, kinds, request };
}

/** Asks a data function, and does whatever it left undone. */
export async function findRows(find: DataFunction<object>, query: RowQuery): Promise<Page> {
  const found = await find(query);
  if (Array.isArray(found)) return chooseRows(textRows(found, query.kinds), query);
  if (!found || !('rows' in found) || !Array.isArray(found.rows)) {
    const table = JSON.stringify(query.table);
    throw new Error(`The data function of ${table} must return a list of rows or { rows, total }.`);
  }
  const rows = [...textRows(found.rows, query.kinds)];
  const startAt = query.page?.startAt ?? 1;
  return { rows, startAt, total: Number(found.total ?? startAt - 1 + rows.length) };
}

/** The rows of all the parents at once. A blank key belongs to no row. */
export async function findRelatedRows(
  find: DataFunction<object>,
  query: RowQuery,
  column: string,
  parentKeys: readonly string[],
): Promise<readonly Row[]> {
  const keys = [...new Set(parentKeys.map((key) => key.trim()))].filter((key) => key !== '');
  if (keys.length === 0) return [];
  return (await findRows(find, { ...query, related: { column, keys } })).rows;
}

/** Carries out a query in memory, as the preview does. */
export function chooseRows(table: readonly Row[], query: RowQuery): Page {
  const { related, distinct, sorts, page, kinds } = query;
  const rows = related?.keys.flatMap((key) => relatedRows(table, related.column, key)) ?? table;
  const filters = query.filters.map(asRowFilter);
  const selection = { filters, distinct, thenBy: sorts, pageSize: page?.count };
  const { search, rest, form } = query.request;
  return selectRows(rows, selection, { search, rest, form, startAt: page?.startAt }, kinds);
}

function asRowFilter({ columns, test, text, byValue }: ActiveFilter): RowFilter {
  const [column = '', ...orColumns] = columns;
  return { column, orColumns, test, byValue, value: { text }, isRequired: true };
}
