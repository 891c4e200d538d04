// Databases for the tests. Those on PostgreSQL need TEST_DATABASE_URL, and are skipped without it.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import pg from 'pg';
import { afterAll } from 'vitest';
import { schemaOf } from '../../../src/codegen/service/sql/schemaOf.ts';
import { seedPostgres } from '../../../src/service/sql/postgresSeed.ts';
import { openDatabase, sqlTables } from '../../../src/service/sql/sqlTables.ts';

const SERVER = process.env.TEST_DATABASE_URL;
export const HAS_POSTGRES = !!SERVER;
export const ENGINES = [
  { engine: 'SQLite', skip: false },
  { engine: 'PostgreSQL', skip: !HAS_POSTGRES },
];

const cleanUps = [];
afterAll(async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
}, 60_000);

export async function execute(url: string, statements: string, parameters?) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(statements, parameters)).rows;
  } finally {
    await client.end();
  }
}

/** The address of an empty database, which lasts until the end of the test file. */
export async function newDatabase(encoding = 'UTF8') {
  const name = `research_test_${randomUUID().replaceAll('-', '')}`;
  const settings = `template template0 encoding '${encoding}' locale 'C'`;
  await execute(SERVER, `create database ${name} ${settings}`);
  cleanUps.push(() => execute(SERVER, `drop database ${name} with (force)`));
  return Object.assign(new URL(SERVER), { pathname: name }).href;
}

/** PostgreSQL refuses every write that comes through this address. */
export function readOnly(url: string) {
  const address = new URL(url);
  address.searchParams.set('options', '-c default_transaction_read_only=on');
  return address.href;
}

export function schemaFor(design) {
  return { tables: schemaOf({ screens: [], ...design }), readSamples: () => design.tables };
}

/** `statements` collects what is sent to the database for rows. */
export function opened(schema, settings = {}, mapping = {}) {
  const database = openDatabase(schema, mapping, settings);
  cleanUps.push(() => database.close());
  const statements = [];
  const run = database.run.bind(database);
  database.run = (query) => {
    statements.push(query.compile());
    return run(query);
  };
  return { tables: sqlTables(database, schema), statements };
}

export async function filled(engine: string, schema, encoding?: string) {
  if (engine === 'SQLite') return opened(schema);
  const url = await newDatabase(encoding);
  await seedPostgres(schema, {}, { url });
  return opened(schema, { DATABASE_URL: readOnly(url) });
}

export const filter = (columns, test, text, byValue = false) => ({
  columns: [columns].flat(),
  test,
  text,
  byValue: byValue || test === 'atLeast' || test === 'atMost',
});

export const rowQuery = (table, parts = {}) => ({
  table,
  filters: [],
  sorts: [],
  kinds: [],
  request: { search: '', rest: '', form: {} },
  ...parts,
});

/** A server on loopback that can go away and come back on the same port. */
export async function switchableServer(onConnection) {
  const sockets = new Set();
  const server = createServer((socket) => {
    sockets.add(socket.on('error', () => {}));
    onConnection(socket);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const stop = () => {
    sockets.forEach((socket) => socket.destroy());
    return new Promise((done) => server.close(done));
  };
  cleanUps.push(stop);
  const start = () => once(server.listen(port, '127.0.0.1'), 'listening');
  return { port, sockets, stop, start };
}

/** Stands before a database, so that a test can take it away. */
export async function relayTo(url: string) {
  const address = new URL(url);
  const [host, port] = [address.hostname, Number(address.port || 5432)];
  const relay = await switchableServer((socket) => {
    const database = connect(port, host).on('error', () => socket.destroy());
    socket.on('close', () => database.destroy());
    socket.pipe(database).pipe(socket);
  });
  address.host = `127.0.0.1:${relay.port}`;
  return { ...relay, url: address.href };
}
