// SQLite in memory, filled from the samples. It calls the preview's own functions to fold text,
// read values and collate, so the two cannot differ.
import {
  DummyDriver,
  Kysely,
  sql,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  type Compilable,
} from 'kysely';
import driver, { type Database as Connection, type JSValue } from 'node-sqlite3-wasm';
import { rangeIn, type Kind } from '../../design/select/kinds.ts';
import { fold } from '../../design/select/rows.ts';
import { compareText } from '../../design/select/sorting.ts';
import { between, textOrder } from './sqlDatabase.ts';
import type {
  Builder,
  Database,
  ResultRow,
  Sql,
  SqlColumn,
  SqlTable,
  Test,
} from './sqlDatabase.ts';
import { storable, type SampleRows, type Schema, type TableSchema } from './sqlSchema.ts';

export class Sqlite implements Database {
  readonly builder: Builder = new Kysely({
    dialect: {
      createAdapter: () => new SqliteAdapter(),
      createDriver: () => new DummyDriver(),
      createIntrospector: (database) => new SqliteIntrospector(database),
      createQueryCompiler: () => new SqliteQueryCompiler(),
    },
  });
  readonly #connection: Connection = new driver.Database();
  readonly #tables = new Map<string, SqlTable>();
  /** For each column of each table, the place of a text in its sorted order. */
  readonly #rankers: ((text: string) => number)[] = [];

  constructor({ tables, readSamples }: Schema) {
    this.#define('trimmed', (text) => text.trim());
    this.#define('folded', fold);
    this.#define('value_of', (text, kind) => rangeIn(text, kind as Kind)?.from ?? null);
    this.#define('compare_text', (text, other) => compareText(text, other));
    this.#define('rank_of', (text, ranker) => this.#rankers[Number(ranker)]?.(text.trim()) ?? 0);
    const samples = readSamples();
    for (const table of tables) {
      this.#addTable(table, samples.find(({ name }) => name === table.name)?.rows ?? []);
    }
  }

  async table({ name }: TableSchema): Promise<SqlTable> {
    const table = this.#tables.get(name);
    if (!table) throw new Error(`The design has no table ${JSON.stringify(name)}.`);
    return table;
  }

  contains(text: Sql, part: Sql): Test {
    return sql`instr(${text}, ${part}) > 0`;
  }

  list(texts: readonly string[]): Sql {
    return listOf(texts);
  }

  async run(query: Compilable): Promise<ResultRow[]> {
    const { sql: statement, parameters } = query.compile();
    return this.#connection.all(statement, parameters as JSValue[]);
  }

  async close(): Promise<void> {
    this.#connection.close();
  }

  #define(name: string, compute: (text: string, other: string) => JSValue): void {
    // The driver takes the number of arguments from the function's length.
    const one = (text: unknown): JSValue => compute(String(text), '');
    const two = (text: unknown, other: unknown): JSValue => compute(String(text), String(other));
    this.#connection.function(name, compute.length === 1 ? one : two, { deterministic: true });
  }

  /** Tables and columns go by number, since SQLite would mix up names that differ only in case. */
  #addTable({ name, columns, lookups }: TableSchema, rows: SampleRows['rows']): void {
    const table = sql.id(`t${this.#tables.size}`);
    const names = columns.map((_, index) => sql.id(`c${index}`));
    const definitions = names.map((column) => sql`${column} text not null`);
    const place = sql`row_id integer primary key`;
    this.#connection.exec(
      this.#text(sql`create table ${table} (${sql.join([place, ...definitions])})`),
    );
    this.#fill(table, columns.length, rows);

    lookups.forEach(({ column, by }, number) => {
      const index = columns.findIndex((each) => each.column === column);
      const [cell, kind] = [names[index], columns[index]?.kind];
      if (!cell || !kind) return;
      const terms = {
        text: sql`folded(${cell})`,
        key: sql`trimmed(${cell})`,
        value: valueOf(cell, kind),
      };
      const id = sql.id(`t${this.#tables.size}_${number}`);
      this.#connection.exec(this.#text(sql`create index ${id} on ${table} (${terms[by]})`));
    });

    const byName = new Map<string, SqlColumn>();
    columns.forEach(({ column }, index) => {
      const ranker = this.#rankers.push(rankerOf(rows, index)) - 1;
      byName.set(column, sqliteColumn(sql.id('source', `c${index}`), ranker));
    });
    this.#tables.set(name, {
      name: table,
      order: [sql`source.row_id`],
      column: (column) => byName.get(column) ?? sqliteColumn(sql`''`, -1),
    });
  }

  #fill(table: Sql, width: number, rows: SampleRows['rows']): void {
    const blanks = Array.from({ length: width }, () => '');
    const insert = this.#connection.prepare(
      this.#text(sql`insert into ${table} values (${sql.join([0, ...blanks])})`),
    );
    this.#connection.exec('begin');
    rows.forEach((row, place) => {
      insert.run([place, ...blanks.map((_, index) => storable(row[index] ?? ''))]);
    });
    this.#connection.exec('commit');
    insert.finalize();
  }

  #text(statement: Sql): string {
    return statement.compile(this.builder).sql;
  }
}

function sqliteColumn(cell: Sql, ranker: number): SqlColumn {
  const [trimmed, folded] = [sql`trimmed(${cell})`, sql`folded(${cell})`];
  const bound = (value?: number): Sql | undefined => {
    return value === undefined ? undefined : sql.val(value);
  };
  return {
    text: cell,
    folded,
    kindFor: (kind) => kind,
    equals: (text) => sql`${folded} = ${fold(text)}`,
    // A range, so that an index serves it. No character holds the byte FF.
    startsWith: (text) => sql`${folded} between ${fold(text)} and ${fold(text)} || x'FF'`,
    compares: (operator, text) => {
      return sql`(${folded} <> '' and compare_text(${folded}, ${fold(text)}) ${sql.raw(operator)} 0)`;
    },
    within: (kind, { from, to }) => between(valueOf(cell, kind), bound(from), bound(to)),
    order: (kind, direction) => {
      const value = kind === 'text' ? undefined : valueOf(cell, kind);
      return textOrder(value, trimmed, [sql`rank_of(${cell}, ${ranker})`], direction);
    },
    isAmong: (keys) => sql`${trimmed} in ${listOf(keys)}`,
  };
}

/** The kind is written out, because an index serves only the very expression that it was made on. */
function valueOf(cell: Sql, kind: Kind): Sql {
  return sql`value_of(${cell}, ${sql.lit(kind)})`;
}

function listOf(texts: readonly string[]): Sql {
  return sql`(select value as item from json_each(${JSON.stringify(texts)}))`;
}

/** The driver cannot add a collation, so a column's texts are ranked when it is first sorted. */
function rankerOf(rows: SampleRows['rows'], index: number): (text: string) => number {
  let ranks: Map<string, number> | undefined;
  return (text) => {
    ranks ??= ranksOf(rows.map((row) => storable(row[index] ?? '').trim()));
    return ranks.get(text) ?? 0;
  };
}

function ranksOf(texts: readonly string[]): Map<string, number> {
  const ranks = new Map<string, number>();
  let [rank, previous] = [0, ''];
  for (const text of [...new Set(texts)].sort(compareText)) {
    if (compareText(previous, text) !== 0) rank++;
    ranks.set(text, rank);
    previous = text;
  }
  return ranks;
}
