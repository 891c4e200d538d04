import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import {
  checkPacket,
  createClient,
  ServiceError,
  writePacket,
} from '../../../src/library/index.ts';
import {
  answering,
  birds,
  closedAddress,
  otherHost,
  serverWith,
  withQueryPath,
} from '../../support/bench.ts';
import { PROVIDER_ID, SERVICE_ID } from '../../support/birdService.ts';
import { content, envelope, escaped, packet, reply } from '../../support/xml.ts';

const soapOf = (blocks) => envelope(reply(escaped(packet(content(blocks)))));
const GOOD = soapOf('<P>Café</P>');

async function failureOf(url, options?) {
  const error = await createClient(url, options)
    .query('owl')
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ServiceError);
  return error;
}

describe('with a service of the soap package', () => {
  it('registers, and then queries with the id and data of the service', async () => {
    const { url, queries } = await birds();
    const client = createClient(url);
    expect(await client.register()).toMatchObject({
      status: 'SUCCESS',
      providerId: PROVIDER_ID,
      services: [{ id: SERVICE_ID, name: 'Birds', data: 'europe' }],
      followsQueryPath: true,
      repairs: [],
    });
    expect(await client.status()).toBe('ONLINE');
    const answer = await client.query('barn');
    expect(answer).toMatchObject({ status: 'SUCCESS', repairs: [] });
    expect(writePacket(answer.packet)).toContain('<Text>Barn swallow</Text>');
    expect(checkPacket(answer.packet)).toEqual([]);
    expect(queries).toMatchObject([{ domain: SERVICE_ID, search: 'barn' }]);
    expect(queries[0].xml).toContain('<Data>europe</Data>');
  });

  it('sends text as text, and a form with the context of the last reply', async () => {
    const { url, queries } = await birds();
    const client = createClient(url);
    const { requeryContext } = await client.query('<b> & é');
    await client.query({ search: '', action: 'Spot', form: { Colour: 'red' }, requeryContext });
    expect(queries).toMatchObject([
      { search: '&lt;b&gt; &amp; é' },
      { action: 'Spot', colour: 'red' },
    ]);
    expect(queries[1].xml).toContain('<RequeryContext><Visit xmlns="urn:birds">7</Visit>');
  });

  it('quotes a SOAP fault', async () => {
    const fault = {
      Fault: { faultcode: 'Server', faultstring: 'The nest is empty', statusCode: 500 },
    };
    const { url } = await birds({ reply: () => Promise.reject(fault) });
    expect(await failureOf(url)).toMatchObject({
      code: 'fault',
      message: expect.stringContaining('a SOAP fault: The nest is empty'),
    });
  });

  it('keeps to the given address when the QueryPath is on another host', async () => {
    const other = await otherHost();
    const { url, queries } = await birds({ registration: withQueryPath(other.url) });
    const client = createClient(url);
    expect(await client.register()).toMatchObject({
      queryPath: other.url,
      followsQueryPath: false,
    });
    await client.query('owl');
    expect([queries.length, other.requests]).toEqual([1, []]);
  });

  it('follows a QueryPath that holds a credential, and shows it hidden', async () => {
    const { url, queries } = await birds({
      registration: (xml) => xml.replace('/birds<', '/birds?key=k-123456<'),
    });
    const client = createClient(`${url}?key=k-123456`, { hideCredentials: true });
    expect((await client.register()).queryPath).toBe(`${url}?key=***`);
    await client.query('owl');
    expect(queries[0].path).toBe('/birds?key=k-123456');
  });
});

it('calls QueryEx, and gives its tables', async () => {
  let call;
  const url = await serverWith(async (request, response) => {
    call = { action: request.headers.soapaction, body: await text(request) };
    response.setHeader('Content-Type', 'text/xml');
    response.end(readFileSync('tests/cases/replies/queryex-soap.xml'));
  });
  expect((await createClient(url).queryEx('plan')).tables).toEqual({
    RelevantResults: [{ Title: 'Plan', Path: 'http://example.com/plan.doc' }],
  });
  const namespace = 'http://microsoft.com/webservices/OfficeServer/QueryService';
  expect(call.action).toBe(`"${namespace}/QueryEx"`);
  expect(call.body).toContain(`<QueryEx xmlns="${namespace}"><queryXml>&lt;QueryPacket`);
});

it.each([
  ['gzip', gzipSync(GOOD), { 'Content-Encoding': 'gzip' }],
  ['Latin-1', Buffer.from(GOOD, 'latin1'), { 'Content-Type': 'text/xml; charset=ISO-8859-1' }],
])('reads a reply in %s', async (name, body, headers) => {
  const answer = await createClient(await answering(200, body, headers)).query('a');
  expect([writePacket(answer.packet), answer.repairs]).toEqual([
    expect.stringContaining('Café'),
    [],
  ]);
});

describe('redirects', () => {
  it.each([301, 302, 307, 308])('reports a %i to another host', async (status) => {
    const other = await otherHost();
    const url = await answering(status, '', { Location: `${other.url}login?ticket=abc` });
    const { code, message } = await failureOf(url);
    expect(code).toBe('redirect');
    expect(message).toContain(`to ${other.url}login, which is another host and was not contacted`);
    expect(other.requests).toEqual([]);
  });

  it('follows one on the same host, and says so', async () => {
    const url = await serverWith((request, response) => {
      if (request.url === '/') response.writeHead(307, { Location: '/new' }).end();
      else response.writeHead(200, { 'Content-Type': 'text/xml' }).end(GOOD);
    });
    const { repairs } = await createClient(url).query('a');
    expect(repairs).toMatchObject([{ message: expect.stringContaining(`redirect to ${url}new`) }]);
  });

  it('ends a ring', async () => {
    const { message } = await failureOf(await answering(307, '', { Location: '/' }));
    expect(message).toBe('The service redirects more than 5 times.');
  });
});

describe('failures', () => {
  const pouring = (pause) =>
    serverWith((request, response) => {
      const timer = setInterval(() => response.write(' '.repeat(pause ? 1 : 100_000)), pause);
      response.on('close', () => clearInterval(timer));
    });
  const cutOff = () =>
    serverWith((request, response) => {
      response.writeHead(200, { 'Content-Length': 999 }).write('<', () => response.destroy());
    });
  const page = '<!DOCTYPE html><html><title>Runtime Error</title></html>';
  const bomb = gzipSync(' '.repeat(2_000_000));

  it.each([
    ['connection', 'The connection was refused', closedAddress],
    ['connection', 'closed the connection before its reply was complete', cutOff],
    [
      'unauthorized',
      'It asks for NTLM',
      () => answering(401, page, { 'WWW-Authenticate': 'NTLM' }),
    ],
    ['unauthorized', 'HTTP 403 Forbidden', () => answering(403, page)],
    ['http', 'Server Error with an HTML page titled "Runtime Error"', () => answering(500, page)],
    ['http', 'HTTP 200 OK with an HTML page', () => answering(200, page)],
    ['http', 'HTTP 200 OK with an empty body', () => answering(200, '')],
    ['too-large', 'larger than the limit of 1 MB', () => pouring(0)],
    ['too-large', 'limit of 1 MB', () => answering(200, '<', { 'Content-Length': 2 ** 30 })],
    ['too-large', 'limit of 1 MB', () => answering(200, bomb, { 'Content-Encoding': 'gzip' })],
    [
      'unreadable',
      'cut off or damaged',
      () => answering(200, GOOD, { 'Content-Encoding': 'gzip' }),
    ],
  ])('%s: %s', async (code, words, start) => {
    expect(await failureOf(await start(), { maxBytes: 1024 * 1024 })).toMatchObject({
      code,
      message: expect.stringContaining(words),
    });
  });

  it('tells silence from a reply that never ends', async () => {
    const urls = [await serverWith(() => undefined), await pouring(20)];
    expect(await Promise.all(urls.map((url) => failureOf(url, { timeout: 1500 })))).toMatchObject([
      { code: 'timeout', message: 'The service did not answer within the timeout of 1.5 s.' },
      { code: 'timeout', message: 'The reply began, but did not end within the timeout of 1.5 s.' },
    ]);
  });

  it('keeps the body that cannot be read, with the place of its fault', async () => {
    const body = soapOf('\n<P>a</Char>');
    expect(await failureOf(await answering(200, body))).toMatchObject({
      code: 'unreadable',
      position: { line: 2 },
      body,
    });
  });
});

describe('credentials', () => {
  it('sends a user and password as Basic, and leaves them out of its address', async () => {
    const { url, queries } = await birds();
    const client = createClient(url.replace('//', '//ana:p%40ss%2Fword@'));
    await client.query('owl');
    expect(queries[0].headers.authorization).toBe(`Basic ${btoa('ana:p@ss/word')}`);
    expect(client.address).toBe(url);
  });

  it('hides those that an error page repeats', async () => {
    const url = await answering(500, 'Neither tok-12345 nor hunter22 is known');
    const headers = { 'X-Api-Key': 'tok-12345' };
    const { message, body } = await failureOf(url.replace('//', '//ana:hunter22@'), { headers });
    expect(message).toContain('Neither *** nor *** is known');
    expect(body).toBe('Neither *** nor *** is known');
  });
});
