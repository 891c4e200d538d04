// What the design says about its tables, and what the developer says about the database.
import type { ColumnKind } from '../../design/select/kinds.ts';

/** A way in which the design finds rows, and so an index that a seeded table gets. */
export interface Lookup {
  column: string;
  /** `text` ignores case and accents, `value` reads a number or date, and `key` joins tables. */
  by: 'text' | 'value' | 'key';
}

export interface TableSchema {
  name: string;
  columns: readonly ColumnKind[];
  lookups: readonly Lookup[];
}

/** Each row has a cell for each column of the table's schema, in that order. */
export interface SampleRows {
  name: string;
  rows: readonly (readonly string[])[];
}

export interface Schema {
  tables: readonly TableSchema[];
  /** Called only to fill a database. */
  readSamples: () => readonly SampleRows[];
}

export interface ColumnMapping {
  name?: string;
  /**
   * Whether "equals" looks for the text as typed, in lower case and in upper case, which an
   * ordinary index can answer. The default is true for a unique column and for the table's key.
   */
  exact?: boolean;
}

export interface TableMapping {
  /** Absent: the first schema of the search path that has the table. */
  schema?: string;
  /** A table or a view. */
  table?: string;
  /** The database's column that orders rows which are otherwise equal. Absent: the primary key. */
  key?: string;
  /** By the design's name. `null` says that the table lacks the column, so its cells are blank. */
  columns?: Readonly<Record<string, string | ColumnMapping | null>>;
}

/** By the design's name. Whatever is left out has the same name in the database. */
export type Mapping = Readonly<Record<string, TableMapping>>;

/** Reads only own properties, so that a table or a column may be called `constructor`. */
export function entryOf<Value>(
  entries: Readonly<Record<string, Value>> | undefined,
  name: string,
): Value | undefined {
  return entries && Object.hasOwn(entries, name) ? entries[name] : undefined;
}

/** A database's text cannot hold NUL or half a surrogate pair. The XML would drop them too. */
export function storable(text: string): string {
  return text.replace(/[\0\p{Surrogate}]/gu, '');
}
