import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createClientAsync } from 'soap';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { pageExchange, searchExchange, submitExchange } from '../../../src/design/answer/trial.ts';
import { queryPacket } from '../../../src/protocol/wire/queryPacket.ts';
import { writeXml } from '../../../src/protocol/write/writeXml.ts';
import { serializeXml } from '../../../src/protocol/xml/serialize.ts';
import { runCommand, startServer } from '../../support/command.ts';
import { scratchFolder } from '../../support/compile.ts';
import { example } from '../../support/designs.ts';
import { PACKETS, packetText } from '../../support/packets.ts';
import { envelope, escaped, factsOf } from '../../support/xml.ts';

const SOAP_12 = 'http://www.w3.org/2003/05/soap-envelope';
const running = [];
const services = {};

async function start(folder, env = {}) {
  const server = await startServer([join(folder, 'dist/main.js')], { env: { PORT: '0', ...env } });
  running.push(server);
  // A proxy from the environment must not come between the client and loopback.
  const client = await createClientAsync(`${server.url}?wsdl`, { wsdl_options: { proxy: false } });
  const call = async (operation, parameters) => {
    const [result] = await client[`${operation}Async`](parameters, { proxy: false });
    return result[`${operation}Result`];
  };
  return { ...server, folder, call };
}

async function generate(file) {
  const folder = scratchFolder();
  expect(runCommand(['export', file, '--format', 'service', '--out', folder]).status).toBe(0);
  execFileSync(process.execPath, [resolve('node_modules/typescript/bin/tsc'), '--strict'], {
    cwd: folder,
    stdio: 'inherit',
  });
  return start(folder);
}

async function post(url, body, type = 'text/xml') {
  const response = await fetch(url, { method: 'POST', body, headers: { 'Content-Type': type } });
  return {
    status: response.status,
    type: response.headers.get('Content-Type'),
    text: await response.text(),
  };
}

const query = (text) =>
  `<Query domain="d-${text}"><QueryId>id-${text}</QueryId><Context><QueryText>${text}</QueryText></Context></Query>`;
const queries = (...texts) =>
  `<QueryPacket xmlns="urn:Microsoft.Search.Query">${texts.map(query).join('')}</QueryPacket>`;
const queryCall = (packet) =>
  `<Query xmlns="urn:Microsoft.Search"><queryXml>${escaped(packet)}</queryXml></Query>`;

beforeAll(async () => {
  for (const name of ['contacts', 'dictionary', 'catalogue', 'sharepoint'])
    services[name] = await generate(`static/examples/${name}.json`);
}, 120_000);
afterAll(() => running.forEach(({ stop }) => stop()));

describe('a client that knows only the WSDL', () => {
  it('registers at the address that it reached, and asks for the status', async () => {
    const { url, call } = services.contacts;
    const { providerId, serviceId } = example('contacts').service;
    expect(url).toContain('127.0.0.1');
    expect(factsOf(await call('Registration', { registrationXml: '' }))).toEqual(
      expect.arrayContaining([providerId, serviceId, url]),
    );
    expect(await call('Status', {})).toBe('ONLINE');
  });

  it('gets one Response for each Query', async () => {
    const xml = await services.contacts.call('Query', { queryXml: queries('keiko', 'nobody') });
    expect(factsOf(xml).join(' ')).toMatch(
      /d-keiko.*id-keiko.*Keiko Mori.*d-nobody.*id-nobody.*Nobody matches/,
    );
  });

  const search = (text) => (design) => searchExchange(design, text);
  const submit = (id, form) => (design, last) => submitExchange(design, last, id, form);
  const turn = (startAt, count, direction) => (design, last) =>
    pageExchange(design, last, { startAt, count }, direction);
  it.each([
    [
      'contacts',
      [
        search('an'),
        search('Search by country'),
        submit('SelectCountry', { SelectCountry: 'Sweden' }),
        submit('SelectCountry', { SelectCountry: 'None' }),
        search('AT&T; <b>'),
      ],
    ],
    [
      'catalogue',
      [
        search('categories'),
        search('category:Kitchen'),
        turn(1, 4, 1),
        turn(5, 2, -1),
        search('product:004'),
        search('product:x'),
        search('advanced search'),
        submit('Find', { Words: 'e', Category: 'Any', From: '5', To: '', InStock: 'true' }),
        turn(1, 8, 1),
        search('t'),
      ],
    ],
    ['dictionary', ['b', 'like:sharp', 'all words', 'zephyr'].map(search)],
    ['sharepoint', [search('policy'), search('unicorn')]],
  ])('gets the same XML as Try it at every step of %s', async (name, steps) => {
    const design = example(name);
    const visited = new Set();
    let last;
    for (const step of steps) {
      last = step(design, last);
      visited.add(last.answer.screen);
      const queryXml = serializeXml(queryPacket(last.query, last.extras), { indent: true });
      expect(await services[name].call('Query', { queryXml })).toBe(
        writeXml(last.answer.packet, { compact: true }),
      );
    }
    expect(visited.size).toBe(design.screens.length);
  });
});

it.skipIf(!PACKETS)("echoes the domain and id of Word's own request", async () => {
  const { text } = await post(services.contacts.url, packetText('requests/word-2003-soap.xml'));
  expect(text).toContain(
    'domain="{2698075D-E2F5-4254-87B2-7FC9E9AB0780}"&gt;&lt;QueryId&gt;{319A129A-014F-4A1B-9AC5-DA2DBFC62B7A}&lt;',
  );
});

it('speaks SOAP 1.2 to those who do', async () => {
  const { status, type, text } = await post(
    services.contacts.url,
    envelope(queryCall(queries('a')), SOAP_12),
    'application/soap+xml',
  );
  expect([status, type, factsOf(text)[0]]).toEqual([
    200,
    'application/soap+xml; charset=utf-8',
    `<${SOAP_12} Envelope`,
  ]);
});

it.each([
  ['<a', 500, /not well-formed/],
  [`<!DOCTYPE a>${envelope('')}`, 500, /DOCTYPE/],
  [envelope(queryCall(`<!DOCTYPE a>${queries('a')}`)), 500, /DOCTYPE/],
  [envelope(queryCall('<a/>'), SOAP_12), 400, /QueryPacket/],
  [envelope('<Other xmlns="urn:Microsoft.Search"/>'), 500, /operations are/],
  [envelope(' '.repeat(1024 * 1024)), 413, /1 MB/],
])('answers a bad request with a fault, and keeps running (%#)', async (body, status, message) => {
  const reply = await post(services.contacts.url, body);
  expect(reply).toMatchObject({ status, text: expect.stringMatching(message) });
  expect(factsOf(reply.text)[2]).toMatch(/ Fault$/);
  expect(await services.contacts.call('Status', {})).toBe('ONLINE');
});

it('leaks nothing when the provider throws, and registers a configured address', async () => {
  const { folder } = services.sharepoint;
  const provider = join(folder, 'dist/provider.js');
  writeFileSync(
    provider,
    readFileSync(provider, 'utf8').replace(
      "sampleRows('Documents')",
      "{ throw new Error('secret'); }",
    ),
  );
  const server = await startServer([join(folder, 'dist/main.js')], {
    env: { PORT: '0', PUBLIC_URL: 'https://example.com/r' },
  });
  running.push(server);
  const { text } = await post(server.url, envelope(queryCall(queries('a'))));
  expect(text).toContain('ERROR_SERVER');
  expect(text).not.toContain('secret');
  const registration = await post(
    server.url,
    envelope('<Registration xmlns="urn:Microsoft.Search"/>'),
  );
  expect(registration.text).toContain('QueryPath&gt;https://example.com/r&lt;');
});

it('compiles and answers whatever screens and tables are called', async () => {
  const awkward = JSON.stringify(example('contacts'))
    .replaceAll('"People"', '"../class `${x}` */"')
    .replace('"Countries"', '"日本"')
    .replace('"People in a country"', '"CON"')
    .replaceAll('"role"', '"__proto__"');
  const file = join(scratchFolder(), 'awkward.json');
  writeFileSync(file, awkward);
  const { call } = await generate(file);
  expect(await call('Query', { queryXml: queries('keiko') })).toContain('Support lead');
});
