// PostgreSQL, for seeded and existing tables alike. Nothing here writes.
import { sql, type Compilable } from 'kysely';
import { readAbilities, readTable, type CatalogTable } from './postgresCatalog.ts';
import { listOf, postgresColumn } from './postgresColumns.ts';
import { defaultColumnName, defaultTableName, READINGS_COLUMN } from './postgresNames.ts';
import { postgresBuilder, type PostgresPool } from './postgresPool.ts';
import type { Database, ResultRow, Sql, SqlColumn, SqlTable, Test } from './sqlDatabase.ts';
import { entryOf, type Mapping, type TableMapping, type TableSchema } from './sqlSchema.ts';

/** How long the shape of a table is trusted, in milliseconds. */
const SHAPE_LIFE = 60_000;
const LIFE_WHILE_INCOMPLETE = 1000;

interface Shape {
  table: SqlTable;
  expires: number;
}

export class Postgres implements Database {
  readonly builder = postgresBuilder;
  readonly #pool: PostgresPool;
  readonly #mapping: Mapping;
  readonly #shapes = new Map<string, Shape>();
  readonly #warnings = new Set<string>();

  constructor(pool: PostgresPool, mapping: Mapping) {
    this.#pool = pool;
    this.#mapping = mapping;
  }

  async table(schema: TableSchema): Promise<SqlTable> {
    const known = this.#shapes.get(schema.name);
    if (known && known.expires > Date.now()) return known.table;
    const shape = await this.#readShape(schema, entryOf(this.#mapping, schema.name) ?? {});
    this.#shapes.set(schema.name, shape);
    return shape.table;
  }

  contains(text: Sql, part: Sql): Test {
    return sql`strpos(${text}, ${part}) > 0`;
  }

  list(texts: readonly string[]): Sql {
    return listOf(texts);
  }

  async run(query: Compilable): Promise<ResultRow[]> {
    const { sql: statement, parameters } = query.compile();
    try {
      return await this.#pool.query(statement, parameters);
    } catch (error) {
      // The cause may be that a table has changed.
      this.#shapes.clear();
      throw error;
    }
  }

  close(): Promise<void> {
    return this.#pool.close();
  }

  async #readShape(schema: TableSchema, mapping: TableMapping): Promise<Shape> {
    const name = mapping.table ?? defaultTableName(schema.name);
    const path = mapping.schema === undefined ? [name] : [mapping.schema, name];
    const label = path.map(quoted).join('.');
    const catalog = await readTable(this.#pool.run, path);
    if (!catalog) {
      throw new Error(
        `PostgreSQL has no table ${label}. Run "npm run seed", or map ${quoted(schema.name)} in src/mapping.ts.`,
      );
    }
    const abilities = await readAbilities(this.#pool.run);
    if (!abilities.hasUnicode) {
      this.#warn('The encoding of the database is not UTF8, so it sorts and folds text less well.');
    }
    const stored = new Map(catalog.columns.map((column) => [column.name, column]));
    const missing = (column: string): Error => {
      return new Error(`${label} has no column ${quoted(column)}, which src/mapping.ts names.`);
    };
    if (mapping.key !== undefined && !stored.has(mapping.key)) throw missing(mapping.key);

    const readings = stored.has(READINGS_COLUMN) ? cellOf(READINGS_COLUMN) : undefined;
    const columns = new Map<string, SqlColumn>();
    let life = SHAPE_LIFE;
    for (const { column, kind } of schema.columns) {
      const entry = entryOf(mapping.columns, column);
      if (entry === null) continue;
      const given = typeof entry === 'string' ? { name: entry } : (entry ?? {});
      const found = stored.get(given.name ?? defaultColumnName(column));
      if (found) {
        const isExact = given.exact ?? (found.isUnique || found.name === mapping.key);
        const source = { cell: cellOf(found.name), type: found.type, kind, isExact, readings };
        columns.set(column, postgresColumn(source, abilities));
        continue;
      }
      if (given.name !== undefined) throw missing(given.name);
      // A redesign may add a column, and the service goes on without it meanwhile.
      const remedy = readings ? 'Run "npm run seed replace"' : 'Map it in src/mapping.ts';
      this.#warn(`${label} has no column ${quoted(column)}, so its cells are blank. ${remedy}.`);
      life = LIFE_WHILE_INCOMPLETE;
    }

    const nothing = { cell: sql`null`, type: 'unknown', kind: 'text', isExact: false } as const;
    const blank = postgresColumn(nothing, abilities);
    const table: SqlTable = {
      name: sql.id(...path),
      order: ownOrder(catalog, mapping.key),
      column: (column) => columns.get(column) ?? blank,
    };
    return { table, expires: Date.now() + life };
  }

  #warn(message: string): void {
    if (!this.#warnings.has(message)) console.warn(message);
    this.#warnings.add(message);
  }
}

/** Pages need an order in which no two rows are equal, or a row could appear on two of them. */
function ownOrder({ columns, isStored }: CatalogTable, key: string | undefined): Sql[] {
  const primary = columns.filter(({ keyPlace }) => keyPlace !== null);
  primary.sort((a, b) => Number(a.keyPlace) - Number(b.keyPlace));
  const names = new Set([key ?? [], primary.map(({ name }) => name)].flat());
  if (names.size > 0) return [...names].map(cellOf);
  return isStored ? [cellOf('ctid')] : columns.map(({ name }) => sql`${cellOf(name)}::text`);
}

function cellOf(column: string): Sql {
  return sql.id('source', column);
}

function quoted(name: string): string {
  return JSON.stringify(name);
}
