import { readFileSync } from 'node:fs';
import { deflateSync, gzipSync } from 'node:zlib';
import express from 'express';
import { beforeAll, describe, expect, it } from 'vitest';
import { createHandler } from '../../../src/library/index.ts';
import { askerOf, mounted } from '../../support/service.ts';
import {
  packetAsking,
  queryCall,
  registrationAt,
  resultIn,
  searchRequest,
  send,
  textsOf,
} from '../../support/soapCalls.ts';
import { envelope, GUID } from '../../support/xml.ts';

const SOAP_11 = 'http://schemas.xmlsoap.org/soap/envelope/';
const SOAP_12 = 'http://www.w3.org/2003/05/soap-envelope';
const design = readFileSync('static/examples/contacts.json');
const requestCase = (name) => readFileSync(`tests/cases/requests/${name}`);
let url;

beforeAll(async () => {
  url = await mounted(createHandler({ design }));
});

describe('paths and methods', () => {
  it.each(['', 'Query.asmx', '_vti_bin/search.asmx', 'a/b?c=d'])(
    'answers, and registers, at /%s',
    async (path) => {
      expect(resultIn(await send(url + path, searchRequest('keiko')))).toContain('Keiko Mori');
      const [registered] = textsOf(await registrationAt(url + path), 'QueryPath');
      expect(registered).toBe(url + path.replace('?c=d', ''));
    },
  );

  it('answers at the path of the public address that it advertises', async () => {
    const publicUrl = 'https://example.com/research/Query.asmx';
    const behindProxy = await mounted(createHandler({ design, publicUrl }));
    expect(textsOf(await registrationAt(behindProxy), 'QueryPath')).toEqual([publicUrl]);
    const reply = await send(`${behindProxy}research/Query.asmx`, searchRequest('keiko'));
    expect(resultIn(reply)).toContain('Keiko Mori');
  });

  it('does not advertise a Host header that is no host', async () => {
    const registration = await registrationAt(url, { headers: { Host: 'a"b/<c>' } });
    expect(textsOf(registration, 'QueryPath')).toEqual([url]);
  });

  it('answers HEAD as GET without the body, and refuses other methods', async () => {
    const get = await send(`${url}?WSDL`, undefined, { method: 'GET' });
    const head = await send(`${url}?WSDL`, undefined, { method: 'HEAD' });
    expect(get.text).toContain(`location="${url}"`);
    expect(head).toMatchObject({ status: 200, text: '' });
    expect(head.headers['content-length']).toBe(String(get.bytes.length));
    const put = await send(url, 'x', { method: 'PUT' });
    expect([put.status, put.headers.allow]).toEqual([405, 'GET, HEAD, POST']);
  });

  it.each([
    ['no body parser', []],
    ['a parser for other types', [express.json(), express.urlencoded()]],
    ['a text parser', [express.text({ type: '*/*' })]],
    ['a raw parser', [express.raw({ type: '*/*' })]],
  ])('mounts in Express at a path, with %s', async (_, parsers) => {
    const root = await mounted(
      express().use('/api/research', ...parsers, createHandler({ design })),
    );
    const address = `${root}api/research`;
    const options = { headers: { 'Content-Type': 'text/xml' } };
    expect(resultIn(await send(address, searchRequest('Chloé'), options))).toContain(
      'Chloé Moreau',
    );
    expect(textsOf(await registrationAt(address, options), 'QueryPath')).toEqual([address]);
  });
});

describe('encodings', () => {
  const text = searchRequest('Chloé');
  const declared = (name) => `<?xml version="1.0" encoding="${name}"?>${text}`;
  const bigEndian = (string) => Buffer.from(string, 'utf16le').swap16();
  const charset = (name) => ({ 'Content-Type': `text/xml; charset=${name}` });

  it.each([
    ['ISO-8859-1 in the header', Buffer.from(text, 'latin1'), charset('"ISO-8859-1"')],
    ['ISO-8859-1 in the declaration', Buffer.from(declared('iso-8859-1'), 'latin1'), {}],
    ['UTF-8 with a byte order mark', `\uFEFF${text}`, {}],
    ['UTF-8 that says it is UTF-16', declared('utf-16'), {}],
    ['UTF-16LE', Buffer.from(`\uFEFF${declared('utf-16')}`, 'utf16le'), {}],
    ['UTF-16BE', bigEndian(`\uFEFF${text}`), {}],
    ['UTF-16BE without a mark', bigEndian(text), charset('utf-16be')],
    ['gzip', gzipSync(text), { 'Content-Encoding': 'gzip' }],
    ['deflate', deflateSync(text), { 'Content-Encoding': 'deflate' }],
  ])('reads %s', async (_, body, headers) => {
    expect(resultIn(await send(url, body, { headers }))).toContain('Chloé Moreau');
  });

  it.each([
    [Buffer.from(text, 'latin1'), {}, 500, 'The request is not valid utf-8.'],
    [text, charset('klingon'), 415, 'The character encoding "klingon" is not supported.'],
    [text, { 'Content-Encoding': 'br' }, 415, 'The Content-Encoding "br" is not supported.'],
    [text, { 'Content-Encoding': 'gzip' }, 500, 'the body cannot be unpacked'],
    [gzipSync(' '.repeat(5e6)), { 'Content-Encoding': 'gzip' }, 413, 'larger than 1 MB'],
    ['', {}, 500, 'The request has no body.'],
  ])('names what it cannot read (%#)', async (body, headers, status, cause) => {
    const reply = await send(url, body, { headers });
    expect(reply.status).toBe(status);
    expect(textsOf(reply.text, 'faultstring')[0]).toContain(cause);
  });
});

describe('faults', () => {
  const call = queryCall(packetAsking('keiko'));
  const withHeader = (attributes, namespace = SOAP_11) =>
    envelope(call, namespace).replace(
      '<s:Body>',
      `<s:Header><Ticket xmlns="urn:x" ${attributes}/></s:Header>$&`,
    );

  it.each([
    [requestCase('queryex.xml'), 'Client', 'QueryEx, which returns a DataSet, is not supported.'],
    [requestCase('bare-text.xml'), 'Client', 'queryXml holds plain text, not a QueryPacket.'],
    [envelope(queryCall('&lt;QueryPacket/&gt;')), 'Client', 'is escaped twice'],
    [envelope(call.replaceAll('&lt;', '<').replaceAll('&gt;', '>')), 'Client', 'holds elements'],
    [envelope(queryCall('<a><b></a>')), 'Client', 'In queryXml: '],
    [packetAsking('keiko'), 'Client', 'The request is a QueryPacket, not a SOAP Envelope.'],
    [envelope(call, 'urn:other'), 'VersionMismatch', 'the namespace "urn:other"'],
    [withHeader('s:mustUnderstand="1"'), 'MustUnderstand', 'The header Ticket must be understood'],
  ])('names the cause (%#)', async (body, code, cause) => {
    const { status, text } = await send(url, body);
    expect([status, ...textsOf(text, 'faultcode')]).toEqual([500, `soap:${code}`]);
    expect(textsOf(text, 'faultstring')[0]).toContain(cause);
  });

  it('uses the codes of SOAP 1.2', async () => {
    const { status, text } = await send(url, withHeader('s:mustUnderstand="true"', SOAP_12));
    expect([status, ...textsOf(text, 'Value')]).toEqual([500, 'soap:MustUnderstand']);
  });

  it.each([
    '',
    's:mustUnderstand="0"',
    'mustUnderstand="1"',
    's:mustUnderstand="1" s:actor="urn:y"',
  ])('passes over a header with %j', async (attributes) => {
    expect(resultIn(await send(url, withHeader(attributes)))).toContain('Keiko Mori');
  });
});

it('gives a data function all that the query carried', async () => {
  let asked;
  const People = (query) => {
    asked = query;
    return [];
  };
  const ask = askerOf(await mounted(createHandler({ design, tables: { People } })));
  const inContext =
    '<LanguagePreference>sv-SE</LanguagePreference><Requery><RequeryContext><Basket xmlns="urn:shop">7</Basket>' +
    '</RequeryContext><ServiceParameters><Action>SelectCountry</Action><Parameters>' +
    '<SelectCountry>New_x0020_Zealand</SelectCountry></Parameters></ServiceParameters></Requery>';
  const after =
    '<Range><StartAt>3</StartAt><Count>2</Count></Range><OfficeContext><UserPreferences>' +
    '<ParentalControl>true</ParentalControl></UserPreferences><ServiceData>tenant-9</ServiceData></OfficeContext>';
  await ask(packetAsking('who', { inContext, after }));
  expect(asked).toMatchObject({
    table: 'People',
    filters: [{ columns: ['country'], test: 'equals', text: 'New Zealand' }],
    sorts: [{ column: 'first' }],
  });
  expect(asked.request).toEqual({
    domain: GUID,
    queryId: GUID,
    search: 'who',
    rest: 'who',
    action: 'SelectCountry',
    form: { SelectCountry: 'New Zealand' },
    startAt: 3,
    count: 2,
    language: 'sv-SE',
    parentalControl: true,
    serviceData: 'tenant-9',
    requeryContext: '<Basket xmlns="urn:shop">7</Basket>',
  });
});
