export type Row = Readonly<Record<string, string>>;

/** Reads only own properties, so that a column may be called `constructor`. */
export function cell(row: Row | undefined, column: string): string {
  return row && Object.hasOwn(row, column) ? (row[column] ?? '') : '';
}

/** Text as filters compare it: without letter case, accents or the spaces around it. */
export function fold(text: string): string {
  return text
    .trim()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
}

// Tables never change in place, so sorting and indexing happen once per table, not per search.
const caches = new WeakMap<object, Map<string, unknown>>();

export function remember<Result>(table: object, key: string, compute: () => Result): Result {
  const cache = caches.get(table) ?? new Map<string, unknown>();
  caches.set(table, cache);
  if (!cache.has(key)) cache.set(key, compute());
  return cache.get(key) as Result;
}
