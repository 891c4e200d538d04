import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, it } from 'vitest';
import { answering, birds, commandServer, otherHost, withQueryPath } from '../../support/bench.ts';
import { runCommandAsync } from '../../support/command.ts';

const OWL = { search: 'owl', form: {} };

/** Asks the command's own port. Unlike fetch, it can set any Host. */
async function send(url, { path = 'live', method = 'POST', query = OWL, ...given } = {}) {
  const wanted = Object.entries({ origin: new URL(url).origin, ...given });
  const headers = Object.fromEntries(wanted.filter(([, value]) => value !== undefined));
  const sent = request(url + path, { method, headers, agent: false });
  sent.end(method === 'POST' ? JSON.stringify(query) : undefined);
  const [response] = await once(sent, 'response');
  return { status: response.statusCode, body: await text(response) };
}

const relayed = async (url) => JSON.parse((await send(url)).body);

it('relays only a query, and only for its own page', async () => {
  const [service, other] = [await birds(), await otherHost()];
  const { url } = await commandServer('--service', service.url);
  const { port } = new URL(url);
  const statusOf = async (options) => (await send(url, options)).status;

  expect(await statusOf({ origin: undefined })).toBe(403);
  expect(await statusOf({ origin: 'null' })).toBe(403);
  expect(await statusOf({ origin: new URL(other.url).origin })).toBe(403);
  expect(await statusOf({ host: `a.test:${port}`, origin: `http://a.test:${port}` })).toBe(403);
  expect(await statusOf({ method: 'GET' })).toBe(405);
  expect(await statusOf({ query: { ...OWL, url: other.url } })).toBe(400);
  expect(await statusOf({ query: 'owl' })).toBe(400);
  expect([service.queries, other.requests]).toEqual([[], []]);

  expect(await statusOf({ cookie: 'session=of-the-browser' })).toBe(200);
  expect(await statusOf({ host: `localhost:${port}`, origin: `http://localhost:${port}` })).toBe(
    200,
  );
  expect(service.queries.map(({ headers }) => headers.cookie)).toEqual([undefined, undefined]);

  const page = async (host) => (await send(url, { path: '', method: 'GET', host })).body;
  expect(await page(`127.0.0.1:${port}`)).toContain(encodeURIComponent(service.url));
  expect(await page(`a.test:${port}`)).not.toContain('data-live-service');
});

it('gives the service the credentials, and neither the page nor the terminal', async () => {
  const service = await birds({ reply: (xml) => xml.replace('>Barn owl', '>hunter22 k-123456') });
  const address = service.url.replace('//', '//ana:hunter22@');
  const { url, errors } = await commandServer('--service', address, '--header', 'X-Key: k-123456');
  const seen = [await send(url), await send(url, { path: '', method: 'GET' }), errors()];
  expect(service.queries[0].headers).toMatchObject({
    authorization: `Basic ${btoa('ana:hunter22')}`,
    'x-key': 'k-123456',
  });
  expect(JSON.stringify(seen)).toContain('*** ***');
  expect(JSON.stringify(seen)).not.toMatch(/hunter22|k-123456/);
});

it('reports a QueryPath or a redirect to another host', async () => {
  const other = await otherHost();
  const service = await birds({ registration: withQueryPath(other.url) });
  const advertising = await commandServer('--service', service.url);
  expect(await relayed(advertising.url)).toMatchObject({
    packet: { type: 'ResponsePacket' },
    problems: [{ rule: 'other-host' }],
  });
  const moved = await answering(307, '', { Location: other.url });
  const redirecting = await commandServer('--service', moved);
  expect((await relayed(redirecting.url)).problems).toMatchObject([
    { rule: 'no-reply', message: expect.stringContaining('another host') },
  ]);
  expect(other.requests).toEqual([]);
});

it('has no relay without --service', async () => {
  const { url } = await commandServer();
  expect((await send(url)).status).toBe(404);
  expect((await send(url, { path: '', method: 'GET' })).body).not.toContain('data-live-service');
  expect(await runCommandAsync('--header', 'A: b')).toMatchObject({
    status: 2,
    stderr: '--header needs --service.\n',
  });
});
