// Connections to PostgreSQL that give up in time, survive its absence and keep the password secret.
import { unescape } from 'node:querystring';
import {
  DummyDriver,
  Kysely,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
} from 'kysely';
import pg from 'pg';
import type { Builder, ResultRow, Sql } from './sqlDatabase.ts';

export type Run = (statement: Sql) => Promise<ResultRow[]>;

export const postgresBuilder: Builder = new Kysely({
  dialect: {
    createAdapter: () => new PostgresAdapter(),
    createDriver: () => new DummyDriver(),
    createIntrospector: (database) => new PostgresIntrospector(database),
    createQueryCompiler: () => new PostgresQueryCompiler(),
  },
});

/** An `@` after the host means that part of a password would be taken for a host or a database. */
const ADDRESS = /^postgres(?:ql)?:\/\/[^/?#]*(?:[/?][^@#]*)?$/;
const CONNECT_TIMEOUT = 3000;
/** The server gets this long to report its own timeout, before the connection counts as dead. */
const GRACE = 500;

export class PostgresPool {
  readonly #pool: pg.Pool;
  readonly #secrets: string[];

  /** `timeout` is the milliseconds that a statement may take, or 0 for no limit. */
  constructor(url: string, timeout: number) {
    // The driver also takes a user without a host, for a Unix socket.
    if (!ADDRESS.test(url) || !URL.canParse(url.replace('@/', '@host/'))) {
      throw new Error(
        'DATABASE_URL must look like postgres://user:password@host:5432/database, with any / ? # or @ in the password percent-encoded.',
      );
    }
    this.#secrets = secretsIn(url);
    this.#pool = new pg.Pool({
      connectionString: url,
      connectionTimeoutMillis: Math.min(CONNECT_TIMEOUT, timeout || Infinity),
      statement_timeout: timeout,
      query_timeout: timeout && timeout + GRACE,
      allowExitOnIdle: true,
    });
    // An unheard error would end the process. The pool drops the connection and makes another.
    this.#pool.on('error', () => {});
    this.#pool.on('connect', (client) => client.on('error', () => {}));
  }

  /** Unlike Kysely's own driver, this closes a connection that failed, so a dead one is not reused. */
  async query(statement: string, parameters: readonly unknown[]): Promise<ResultRow[]> {
    return this.#guarded(async () => (await this.#pool.query(statement, [...parameters])).rows);
  }

  readonly run: Run = (statement) => {
    const { sql, parameters } = statement.compile(postgresBuilder);
    return this.query(sql, parameters);
  };

  async transaction<Result>(work: (run: Run) => Promise<Result>): Promise<Result> {
    const client = await this.#guarded(() => this.#pool.connect());
    const query = (statement: string, parameters: unknown[] = []): Promise<ResultRow[]> => {
      return this.#guarded(async () => (await client.query(statement, parameters)).rows);
    };
    try {
      await query('begin');
      const result = await work((statement) => {
        const { sql, parameters } = statement.compile(postgresBuilder);
        return query(sql, [...parameters]);
      });
      await query('commit');
      return result;
    } finally {
      // Closing the connection rolls back whatever was not committed.
      client.release(true);
    }
  }

  close(): Promise<void> {
    return this.#pool.end();
  }

  async #guarded<Result>(action: () => Promise<Result>): Promise<Result> {
    let failure: unknown;
    try {
      return await action();
    } catch (error) {
      failure = error;
    }
    // The driver's error is not kept as the cause, since it can hold the connection's settings.
    throw new Error(`PostgreSQL: ${this.#describe(failure)}`);
  }

  #describe(error: unknown): string {
    const { code = '', message = '' } = error as { code?: string; message?: string };
    if (code.startsWith('28')) return 'The server refused the user or password in DATABASE_URL.';
    return this.#secrets.reduce((text, secret) => text.replaceAll(secret, '***'), message || code);
  }
}

function secretsIn(url: string): string[] {
  const passwords = [/^[^/]*\/\/[^:/]*:([^/]*)@/, /[?&]password=([^&]*)/].map((pattern) => {
    return pattern.exec(url)?.[1] ?? '';
  });
  return [url, ...passwords, ...passwords.map((each) => unescape(each))].filter(Boolean);
}
