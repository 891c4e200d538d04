export type Row = Readonly<Record<string, string>>;

export interface RowFilter {
  column: string;
  test: 'contains' | 'equals';
  value: { query: 'search' | 'rest' } | { form: string };
}

/** Applied in this order: sort, filters, distinct, page. */
export interface RowSelection {
  filters?: readonly RowFilter[];
  distinct?: string;
  sort?: { column: string; descending?: boolean };
  pageSize?: number;
}

export interface RowRequest {
  search: string;
  rest: string;
  form: Readonly<Record<string, string>>;
  startAt?: number;
}

export interface Page<PageRow = Row> {
  rows: PageRow[];
  startAt: number;
  total: number;
}

/** Reads only own properties, so that a column may be called `constructor`. */
export function cell(row: Row | undefined, column: string): string {
  return row && Object.hasOwn(row, column) ? (row[column] ?? '') : '';
}

/** Filters ignore letter case and accents, and a filter with nothing to compare lets all pass. */
export function selectRows<PageRow extends Row>(
  table: readonly PageRow[],
  selection: RowSelection,
  request: RowRequest,
): Page<PageRow> {
  let indexes = orderOf(table, selection.sort);
  for (const { column, test, value } of selection.filters ?? []) {
    const wanted = fold('form' in value ? cell(request.form, value.form) : request[value.query]);
    if (wanted === '') continue;
    const cells = remember(table, `fold ${column}`, () => {
      return table.map((row) => fold(cell(row, column)));
    });
    indexes = indexes.filter((index) => {
      return test === 'equals' ? cells[index] === wanted : cells[index]?.includes(wanted);
    });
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

function fold(text: string): string {
  return text
    .trim()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
}

function orderOf(table: readonly Row[], sort: RowSelection['sort']): number[] {
  return remember(table, `sort ${JSON.stringify(sort)}`, () => {
    const indexes = table.map((_, index) => index);
    if (!sort) return indexes;
    const cells = table.map((row) => cell(row, sort.column));
    const direction = sort.descending ? -1 : 1;
    // A fixed locale, so that every machine gives the same order.
    const { compare } = new Intl.Collator('en', { numeric: true });
    const allNumbers = cells.every((text) => Number.isFinite(Number(text)));
    return indexes.sort((a, b) => {
      const [left = '', right = ''] = [cells[a], cells[b]];
      return direction * (allNumbers ? Number(left) - Number(right) : compare(left, right));
    });
  });
}

// Tables never change in place, so sorting and folding happen once per table, not per search.
const caches = new WeakMap<object, Map<string, unknown>>();

function remember<Result>(table: object, key: string, compute: () => Result): Result {
  const cache = caches.get(table) ?? new Map<string, unknown>();
  caches.set(table, cache);
  if (!cache.has(key)) cache.set(key, compute());
  return cache.get(key) as Result;
}
