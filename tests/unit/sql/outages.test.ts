import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { designService } from '../../../src/service/designService.ts';
import { serviceHandler } from '../../../src/service/http/handler.ts';
import { seedPostgres } from '../../../src/service/sql/postgresSeed.ts';
import { example } from '../../support/designs.ts';
import { askerOf, mounted, queryFor } from '../../support/service.ts';
import { execute, HAS_POSTGRES, newDatabase, opened, relayTo } from './databases.ts';
import { schemaFor, switchableServer } from './databases.ts';

const design = example('contacts');
const schema = schemaFor(design);
const FAILED = '<Status>ERROR_SERVER</Status>';
const FOUND = 'Keiko Mori';

async function serviceOn(url, settings = {}) {
  const { tables } = opened(schema, { DATABASE_URL: url, ...settings });
  const log = [];
  const onError = (error) => log.push(inspect(error, { depth: null, showHidden: true }));
  const ask = askerOf(await mounted(serviceHandler(designService(design, tables), { onError })));
  return { search: () => ask(queryFor('mori')), log };
}

async function seeded() {
  const url = await newDatabase();
  await seedPostgres(schema, {}, { url });
  return url;
}

describe.skipIf(!HAS_POSTGRES)('the service recovers by itself', () => {
  it('when the database is down at the start, and again later', async () => {
    const relay = await relayTo(await seeded());
    await relay.stop();
    const { search, log } = await serviceOn(relay.url);
    for (let outage = 0; outage < 2; outage++) {
      expect(await search()).toContain(FAILED);
      await relay.start();
      expect(await search()).toContain(FOUND);
      await relay.stop();
    }
    expect(log[0]).toContain('PostgreSQL: connect ECONNREFUSED');
  });

  it('when a connection goes silent', async () => {
    const relay = await relayTo(await seeded());
    const { search } = await serviceOn(relay.url, { DATABASE_TIMEOUT: '2' });
    expect(await search()).toContain(FOUND);
    relay.sockets.forEach((socket) => socket.unpipe());
    expect(await search()).toContain(FAILED);
    expect(await search()).toContain(FOUND);
  });

  it('when the server ends its connections, as in a restart', async () => {
    const url = await seeded();
    const { search } = await serviceOn(url);
    expect(await search()).toContain(FOUND);
    const ended = await execute(
      url,
      `select pg_terminate_backend(pid) from pg_stat_activity
      where datname = current_database() and pid <> pg_backend_pid()`,
    );
    expect(ended.length).toBeGreaterThan(0);
    await expect.poll(search, { timeout: 10_000 }).toContain(FOUND);
  });
});

describe('the password', () => {
  const [PASSWORD, ENCODED] = ['s3cret/word', 's3cret%2Fword'];

  /** An ErrorResponse of PostgreSQL's protocol. */
  const refusal = (code) => (socket) => {
    const fields = Buffer.from(`SFATAL\0C${code}\0MNot ${PASSWORD} or ${ENCODED}\0\0`);
    socket.once('data', () => socket.end(Buffer.from([69, 0, 0, 0, fields.length + 4, ...fields])));
  };

  it.each([
    ['refuses it', refusal('28P01'), 'The server refused the user or password in DATABASE_URL.'],
    ['repeats it', refusal('XX000'), 'PostgreSQL: Not *** or ***'],
    ['hangs up', (socket) => socket.resume().end(), 'Connection terminated'],
    ['never answers', () => {}, 'timeout'],
  ])('reaches no reply or log when the server %s', async (_, behaviour, cause) => {
    const { port } = await switchableServer(behaviour);
    for (const url of [
      `postgres://ana:${ENCODED}@127.0.0.1:${port}/shop`,
      `postgres://127.0.0.1:${port}/shop?user=ana&password=${ENCODED}`,
    ]) {
      const { search, log } = await serviceOn(url, { DATABASE_TIMEOUT: '1' });
      const reply = await search();
      expect(reply).toContain(FAILED);
      expect(log.join()).toContain(cause);
      expect(reply + log.join()).not.toContain('s3cret');
    }
  });

  it.each([
    `postgres://ana:${PASSWORD}@127.0.0.1/shop`,
    'postgres://ana:s3cret#1@127.0.0.1/shop',
    'postgres://ana:s3cret@127.0.0.1:port/shop',
    'mysql://ana:s3cret@127.0.0.1/shop',
    'host=127.0.0.1 password=s3cret',
  ])('is not repeated when %s is refused', (url) => {
    expect(() => opened(schema, { DATABASE_URL: url })).toThrow(
      /^DATABASE_URL must look like (?!.*s3cret)/,
    );
  });
});

it.each(['0', 'soon', '9999'])('refuses the timeout %s', (timeout) => {
  const settings = { DATABASE_URL: 'postgres://127.0.0.1/shop', DATABASE_TIMEOUT: timeout };
  expect(() => opened(schema, settings)).toThrow('DATABASE_TIMEOUT must be a number of seconds');
});
