import type { DataFunction } from '../data/rowQuery.ts';
import { Postgres } from './postgres.ts';
import { PostgresPool } from './postgresPool.ts';
import type { Database } from './sqlDatabase.ts';
import { Sqlite } from './sqlite.ts';
import { sqlRows } from './sqlRows.ts';
import type { Mapping, Schema } from './sqlSchema.ts';

const DEFAULT_SECONDS = 5;
const MOST_SECONDS = 3600;

/** PostgreSQL if there is a DATABASE_URL, and otherwise SQLite. PostgreSQL need not be up yet. */
export function openDatabase(
  schema: Schema,
  mapping: Mapping,
  settings: Readonly<Record<string, string | undefined>> = process.env,
): Database {
  const { DATABASE_URL: url, DATABASE_TIMEOUT: timeout } = settings;
  for (const name of unknownNames(schema, mapping)) {
    console.warn(`src/mapping.ts names ${name}, which the design does not have.`);
  }
  if (!url) return new Sqlite(schema);
  const seconds = Number(timeout || DEFAULT_SECONDS);
  if (!(seconds > 0 && seconds <= MOST_SECONDS)) {
    throw new Error(
      `DATABASE_TIMEOUT must be a number of seconds, above 0 and up to ${MOST_SECONDS}.`,
    );
  }
  return new Postgres(new PostgresPool(url, Math.ceil(seconds * 1000)), mapping);
}

/** A data function for each table of the design. `Tables` is the type that was made with `schema`. */
export function sqlTables<Tables = Record<string, DataFunction>>(
  database: Database,
  schema: Schema,
): Tables {
  const entries = schema.tables.map((table): [string, DataFunction] => {
    return [table.name, (query) => sqlRows(database, table, query)];
  });
  return Object.fromEntries(entries) as Tables;
}

/** A redesign may leave these behind, so they are no error. */
function unknownNames({ tables }: Schema, mapping: Mapping): string[] {
  return Object.entries(mapping).flatMap(([name, { columns = {} }]) => {
    const table = tables.find((each) => each.name === name);
    if (!table) return `the table ${JSON.stringify(name)}`;
    return Object.keys(columns)
      .filter((column) => !table.columns.some((each) => each.column === column))
      .map((column) => `the column ${JSON.stringify(column)} of ${JSON.stringify(name)}`);
  });
}
