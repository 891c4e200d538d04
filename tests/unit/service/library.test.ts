import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  checkPacket,
  createHandler,
  ReadError,
  readPacket,
  writePacket,
} from '../../../src/library/index.ts';
import { objectionsTo } from '../../support/libxml.ts';
import { askerOf, mounted, queryFor } from '../../support/service.ts';
import { registrationAt, textsOf } from '../../support/soapCalls.ts';
import { content, envelope, escaped, GUID, packet, reply, shapeOf } from '../../support/xml.ts';

const design = readFileSync('static/examples/contacts.json', 'utf8');
const greeting = (text) => ({ type: 'Content', children: [{ type: 'P', children: [text] }] });
const asking = async (options) => askerOf(await mounted(createHandler(options)));

describe('packets', () => {
  it('writes text as text', () => {
    expect(writePacket(greeting('a < b & {{c}}'), { compact: true })).toBe(
      content('<P>a &lt; b &amp; {{c}}</P>'),
    );
  });

  it.each([
    [{ type: 'Blink' }, '"Blink" is not a known type. (at children[0].type)'],
    [{ type: 'Heading', txet: 'a' }, '"txet" is not a known key here. (at children[0])'],
    [{ type: 'Heading', text: null }, 'not allowed here. (at children[0].text)'],
  ])('refuses %j, when there are no types to stop it', (child, message) => {
    expect(() => writePacket({ type: 'Content', children: [child] })).toThrow(message);
  });

  it('reads a SOAP reply, and writes the packet again', () => {
    const xml = packet(content('<P>Hello</P>'));
    const read = readPacket(new TextEncoder().encode(envelope(reply(escaped(xml)))));
    expect(read.repairs).toEqual([]);
    expect(writePacket(read.packet, { compact: true })).toBe(
      `<?xml version="1.0" encoding="utf-8"?>${xml}`,
    );
  });

  it('names what it cannot read', () => {
    expect(() => readPacket('<a>\n<b></a>')).toThrow(ReadError);
    expect(() => readPacket(design)).toThrow('This is a design file, not a packet.');
    expect(checkPacket('<a>\n<b></a>')).toMatchObject([
      { severity: 'error', rule: 'unreadable', line: 2 },
    ]);
  });

  it('places each problem in the XML, and judges for the target that it is given', () => {
    const xml = packet(content('\n  <Heading collapsible="yes"><Text>a</Text></Heading>'));
    expect(checkPacket(xml)).toMatchObject([{ severity: 'error', line: 2, column: 3 }]);
    const clean = packet(content('<P>Hello</P>'));
    expect(checkPacket(clean)).toEqual([]);
    expect(checkPacket(clean, { target: 'sharepoint' })[0]).toMatchObject({ severity: 'error' });
  });
});

describe('a handler with a query function', () => {
  it('wraps results in a valid packet that echoes the query', async () => {
    const ask = await asking({ query: ({ search }) => [greeting(`Hello, ${search}`)] });
    const xml = await ask(queryFor('<you>'));
    expect(shapeOf(xml)).toBe('<Content><P>Hello, &lt;you&gt;</P></Content>');
    expect(xml).toContain(`<Response domain="${GUID}"><QueryId>${GUID}</QueryId>`);
    expect(await objectionsTo([xml])).toEqual(['']);
  });

  it.each([[undefined], [[]]])('says that nothing was found for %j', async (answer) => {
    const xml = await (await asking({ query: async () => answer }))(queryFor('a'));
    expect(textsOf(xml, 'Status')).toEqual(['ERROR_NO_RESULTS_FOUND']);
  });

  it('sends XML as it is', async () => {
    const xml = `<?xml version="1.0"?>${packet(content('<P>Mine</P>'))}`;
    expect(await (await asking({ query: () => xml }))(queryFor('a'))).toBe(xml);
  });

  it('tells onError why it failed, and the caller only that it did', async () => {
    const heard = [];
    const query = () => Promise.reject(new Error('secret'));
    const xml = await (
      await asking({ query, onError: (error) => heard.push(error.message) })
    )(queryFor('a'));
    expect([textsOf(xml, 'Status'), heard]).toEqual([['ERROR_SERVER'], ['secret']]);
    expect(xml).not.toContain('secret');
  });

  it("cuts SharePoint's results to the Range", async () => {
    const documents = ['a', 'b', 'c'].map((title) => ({
      type: 'Document',
      title,
      linkUrl: `https://example.com/${title}`,
    }));
    const ask = await asking({ target: 'sharepoint', query: () => documents });
    const xml = await ask(queryFor('a', { startAt: 2, count: 1 }));
    expect(
      ['Title', 'StartAt', 'Count', 'TotalAvailable'].flatMap((name) => textsOf(xml, name)),
    ).toEqual(['b', '2', '1', '3']);
  });

  it('registers under its name', async () => {
    const url = await mounted(
      createHandler({ query: () => [], settings: { serviceName: 'Hello' } }),
    );
    const xml = await registrationAt(url);
    expect(textsOf(xml, 'Name')).toEqual(['Hello', 'Hello']);
    expect(await objectionsTo([xml], 'registration.xsd')).toEqual(['']);
  });
});

describe('a handler with a design', () => {
  const rows = [
    { first: 'Ida', last: 'Berg', role: null, city: 1n, country: true, phone: 0.5 },
    { first: 'Per', last: 'Dahl', role: new Date('2020-02-03T04:05:06Z') },
  ];

  it("applies the design's filters to a plain list, and writes any kind of cell", async () => {
    const ask = await asking({ design, tables: { People: () => rows } });
    const ida = await ask(queryFor('berg'));
    expect(textsOf(ida, 'Value')).toEqual(['1, true', '0.5']);
    expect(ida).not.toContain('Dahl');
    expect(await ask(queryFor('dahl'))).toContain('>2020-02-03T04:05:06Z<');
  });

  it('trusts rows that come with a total', async () => {
    const ask = await asking({ design, tables: { People: () => ({ rows, total: 2 }) } });
    expect(await ask(queryFor('berg'))).toMatch(/Ida Berg.*Per Dahl/);
  });

  it.each([
    [
      { design, tables: { Poeple: () => [] } },
      'The design has no table "Poeple". It has "People".',
    ],
    [{ design: '{"format":' }, /line 1/i],
    [{}, 'createHandler needs either a `design` or a `query` function.'],
  ])('refuses wrong options at once (%#)', (options, message) => {
    expect(() => createHandler(options)).toThrow(message);
  });
});
