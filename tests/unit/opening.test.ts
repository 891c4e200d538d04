import fc from 'fast-check';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { checkDesign } from '../../src/checks/checkDesign.ts';
import { writerSource } from '../../src/codegen/writer.ts';
import { readPasted } from '../../src/design/files/clipboard.ts';
import { designToJson } from '../../src/design/files/designJson.ts';
import { openDesign } from '../../src/design/files/open.ts';
import { packDesign, unpackDesign } from '../../src/design/files/shareLink.ts';
import { ReadError } from '../../src/protocol/xml/readError.ts';
import { SEED } from '../support/arbitraries.ts';
import { designOf, example, xmlOf } from '../support/designs.ts';
import {
  content,
  envelope,
  escaped,
  factsOf,
  form,
  GUID,
  hit,
  packet,
  reply,
  RESPONSE,
  shapeOf,
} from '../support/xml.ts';

const CLEAN = packet(content('<P>Café &amp; “crème” €5</P>'));
const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\r\n${CLEAN}`;
const windows1252 = (text) =>
  Buffer.from(text.replace('“', '\x93').replace('”', '\x94').replace('€', '\x80'), 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');
const HTTP = 'HTTP/1.1 200 OK\r\nContent-Type: text/xml\r\n';

describe('the same design comes from', () => {
  it.each([
    ['a BOM', Buffer.from(`\uFEFF${CLEAN}`), []],
    ['UTF-16 LE', utf16(`\uFEFF${declared('utf-16')}`), []],
    ['UTF-16 BE', utf16(`\uFEFF${CLEAN}`).swap16(), []],
    ['UTF-16 with no BOM', utf16(CLEAN), ['encoding']],
    ['a declared code page', windows1252(declared('windows-1252')), []],
    ['an undeclared code page', windows1252(CLEAN), ['encoding']],
    ['utf-16 declared over UTF-8', Buffer.from(declared('utf-16')), ['encoding']],
    ['space before the declaration', `\r\n ${declared('utf-8')}`, ['before-declaration']],
    ['a log line', `[INFO] reply: ${CLEAN}`, ['before-declaration']],
    ['SOAP 1.1', envelope(reply(escaped(declared('utf-8')))), []],
    [
      'SOAP 1.2',
      envelope(reply(escaped(CLEAN)), 'http://www.w3.org/2003/05/soap-envelope'),
      ['soap-wrapper'],
    ],
    ['CDATA', envelope(reply(`<![CDATA[${CLEAN}]]>`)), []],
    ['child elements', envelope(reply(CLEAN)), ['soap-escaping']],
    ['escaping twice', envelope(reply(escaped(escaped(CLEAN)))), ['soap-escaping']],
    [
      'QueryReturn',
      envelope(reply(escaped(CLEAN)).replaceAll('QueryResult', 'QueryReturn')),
      ['soap-wrapper'],
    ],
    [
      'a wrong wrapper namespace',
      envelope(reply(escaped(CLEAN)).replace('urn:Microsoft.Search"', 'urn:x"')),
      ['soap-wrapper', 'soap-wrapper'],
    ],
    ['a code fence', `\`\`\`xml\n${CLEAN}\n\`\`\`\n`, ['quoted']],
    ['an escaped packet', escaped(CLEAN), ['quoted']],
    ['HTTP', `HTTP/1.1 100 Continue\r\n\r\n${HTTP}\r\n${envelope(reply(escaped(CLEAN)))}`, []],
    [
      'chunked HTTP',
      `${HTTP}Transfer-Encoding: chunked\r\n\r\n9\r\n${CLEAN.slice(0, 9)}\r\n${(Buffer.byteLength(CLEAN) - 9).toString(16)}\r\n${CLEAN.slice(9)}\r\n0\r\n\r\n`,
      [],
    ],
    [
      'prefixes',
      CLEAN.replace(/<(\/?)(Content|P)\b/g, '<$1c:$2').replace('Content xmlns', 'Content xmlns:c'),
      [],
    ],
    [
      'an undeclared prefix',
      packet('<c:Content><c:P>Café &amp; “crème” €5</c:P></c:Content>'),
      ['undeclared-prefix'],
    ],
    ['a bare ampersand', CLEAN.replace('&amp;', '&'), ['bare-ampersand']],
    ['an HTML entity', CLEAN.replace('é', '&eacute;'), ['html-entity']],
    [
      'forbidden characters',
      CLEAN.replace('Café ', 'Caf\u0001é&#xB;'),
      ['forbidden-character', 'forbidden-character'],
    ],
    ['a comment', CLEAN.replace('<P>', '<!-- a & b --><P>'), ['comment']],
    ['padding', CLEAN.replace(GUID, ` ${GUID} `), ['padding']],
    ['a lower-case root', CLEAN.replaceAll('ResponsePacket', 'responsepacket'), ['root-element']],
  ])('%s', (_, input, rules) => {
    const { design, repairs } = openDesign(input);
    expect(design).toEqual(designOf(CLEAN));
    expect(repairs.map(({ rule }) => rule)).toEqual(rules);
  });

  it('JSON as Windows saves it', () => {
    const json = designToJson(designOf(CLEAN)).replaceAll('\n', '\r\n');
    for (const bytes of [
      Buffer.from(`\uFEFF ${json}`),
      utf16(`\uFEFF${json}`),
      windows1252(json),
    ]) {
      expect(openDesign(bytes).design).toEqual(designOf(CLEAN));
    }
  });
});

it('keeps UTF-8 that has a stray byte, and names the line', () => {
  const { design, repairs } = openDesign(
    Buffer.concat([Buffer.from('<P>Malmö é\n'), Buffer.of(0xff), Buffer.from('</P>')]),
  );
  expect(xmlOf(design)).toContain('Malmö é&#10;\uFFFD');
  expect(repairs).toContainEqual(
    expect.objectContaining({ rule: 'encoding', position: { line: 2, column: 1 } }),
  );
});

it('reads both spellings, and writes the first', () => {
  const given = packet(form('<Listbox id="a" dropDown="true"/>')).replace(
    '<Range>',
    `<QueryID>${GUID}</QueryID><Range>`,
  );
  expect(xmlOf(designOf(given))).toMatch(/<QueryId>.*dropdown="true"/);
  expect(openDesign(given).repairs.map(({ rule }) => rule)).toEqual(['spelling', 'spelling']);
});

it('reports field elements that are out of order', () => {
  const given = CLEAN.replace('<Status>SUCCESS</Status>', '').replace(
    '<Range>',
    '<Status>SUCCESS</Status><Range>',
  );
  expect(openDesign(given)).toMatchObject({
    design: designOf(CLEAN),
    repairs: [{ rule: 'field-order' }],
  });
});

it('places a repair in the outer file, through escaping', () => {
  const text = envelope(reply(`\n${escaped(packet(content('\n<P>a &nbsp; b</P>')))}`));
  const column = text.split('\n')[2].indexOf('&amp;nbsp') + 1;
  expect(openDesign(text).repairs).toMatchObject([
    { rule: 'html-entity', position: { line: 3, column } },
  ]);
});

it.each([
  ['<P>a</P> <HorizontalRule/>', '<Content><P>a</P><HorizontalRule/></Content>'],
  ['<Label>a</Label><Hyperlink url="u"/>', '<Form><Label>a</Label><Hyperlink url="u"/></Form>'],
  [
    '<Record><Name>a</Name></Record><Record/>',
    '<Content><Tabular><Record><Name>a</Name></Record><Record/></Tabular></Content>',
  ],
  ['<Document/><Content/><Document/>', '<Document/><Content/><Document/>'],
  ['<Count>1</Count><Results><Content/></Results>', '<Content/>'],
  ['<Range><Results><Content/></Results></Range><Status>SUCCESS</Status>', '<Content/>'],
])('completes the fragment %s', (fragment, shape) => {
  const design = designOf(fragment);
  expect(shapeOf(xmlOf(design))).toBe(shape);
  expect(checkDesign(design).filter(({ severity }) => severity === 'error')).toEqual([]);
});

it('pastes loose XML as the elements that were given', () => {
  expect(readPasted('<P>a</P><Edit id="e"/>').elements.map(({ type }) => type)).toEqual([
    'P',
    'Edit',
  ]);
  expect(readPasted(CLEAN).design).toEqual(designOf(CLEAN));
});

it('keeps whatever it does not know, in place', () => {
  const given = `<ResponsePacket xmlns="${RESPONSE}" xmlns:x="urn:x" x:a="1">
    <Response domain="${GUID}" odd="2"><x:First/><QueryId x:b="3">${GUID}</QueryId>
      <OriginatorContext><P>not ours</P></OriginatorContext><RequeryContext><x:S k="v">a<x:T/>b</x:S></RequeryContext>
      <Range id="a"><Results>${content('<Font face="x"><P>in</P></Font><Heading><Text>a<b>c</b></Text></Heading>')}<P>loose</P>
        ${hit('<Title>t</Title><x:Mid/><Description>d</Description><Title>again</Title>')}</Results><x:After/></Range>
      <Range id="b"/><Status>SUCCESS</Status><plain xmlns=""><inner/></plain></Response>
    <Response><Status>ERROR_SERVER</Status></Response><x:Last/></ResponsePacket>`;
  expect(factsOf(xmlOf(designOf(designToJson(designOf(given)))))).toEqual(factsOf(given));
});

describe('refusals name the cause and the place', () => {
  const json = designToJson(designOf(CLEAN));
  it.each([
    [
      '<Content>\n<P>a</Q></Content>',
      /Line 2, column 5: Found <\/Q>, but <P> from line 2 is still open/,
    ],
    [CLEAN.slice(0, -30), /ends while|not well-formed/],
    ['<P a/>', /Line 1, column 5: .*not well-formed/],
    [`<!DOCTYPE a [<!ENTITY b "c">]>${CLEAN}`, /DOCTYPE is not allowed/],
    [envelope('<s:Fault><faultstring>Boom</faultstring></s:Fault>'), /SOAP fault.*Boom/],
    ['<P><xml:b/></P>', /reserves the prefix xml/],
    ['<QueryPacket/>', /a query/],
    ['<ProviderUpdate/>', /registration reply/],
    [
      `${HTTP}\r\n<!DOCTYPE html><title>Server Error</title><br>`,
      /HTML page titled "Server Error"/,
    ],
    ['{"type":"AdaptiveCard"}', /Adaptive Card/],
    ['<svg xmlns="urn:svg"/>', /<svg> in urn:svg is not a ResponsePacket/],
    [CLEAN + CLEAN, /one packet at a time/],
    ['', /nothing in it/],
    ['hello', /plain text/],
    [`// exported today\n${json}`, /Line 1, column 1: The JSON is not valid: invalid comment/],
    [`\n/* <P>ours</P> */ ${json}`, /Line 2, column 1: The JSON is not valid: invalid comment/],
    [json.replace('"version": 2', '"version": 3'), /newer format version 3/],
    [
      json.replace('"Content"', '"Contnet"'),
      /Line \d+, column \d+: "Contnet" is not a known type.*screens\[0\]/,
    ],
    [json.replace('"status"', '"state"'), /Line 18, column \d+: "state" is not a known key/],
    [
      json.replace('"type": "P"', '"type": "P", "attributes": [{"name":"a b","value":""}]'),
      /not a legal XML name/,
    ],
    [json.replace('"type": "P"', '"type": "Unknown", "name": "<"'), /not a legal XML name/],
    [json.replace('"version": 2,', '"version": 2'), /Line 4, column 3: .*comma expected/],
    [json.slice(0, 200), /cut off/],
  ])('%#', (input, message) => {
    expect(() => openDesign(input)).toThrow(message);
  });

  it('at the limits', () => {
    expect(() => openDesign(Buffer.alloc(21 * 1024 * 1024, ' '))).toThrow(/limit is 20 MB/);
    expect(() => openDesign(packet(content('<P/>'.repeat(100_000))))).toThrow(/100,000 elements/);
    expect(() => openDesign('<Heading>'.repeat(65))).toThrow(/64 levels/);
    expect(() => openDesign('<Heading>'.repeat(62) + '</Heading>'.repeat(62))).toThrow(/64 levels/);
    expect(() => openDesign(`{"a":${'['.repeat(100_000)}`)).toThrow(/64 levels/);
  });

  it('for links', () => {
    const packed = packDesign(example('contacts'));
    for (const length of [0, 3, 500, packed.length - 3])
      expect(() => unpackDesign(packed.slice(0, length))).toThrow(/cut off/);
    const bomb = gzipSync(Buffer.alloc(60 * 1024 * 1024)).toString('base64url');
    expect(() => unpackDesign(bomb)).toThrow(/more than the limit/);
  });
});

it('damaged XML or JSON gives a design that works, or a refusal', () => {
  const xml = xmlOf(example('elements')).replace(/base64,[^"<]*/g, '');
  const sources = [xml, envelope(reply(escaped(xml))), JSON.stringify(example('contacts'))];
  const pieces = [
    '',
    '<',
    '>',
    '&',
    '"',
    ':',
    'x',
    'x:',
    ' ',
    '\0',
    '[',
    '{',
    'null',
    '</P>',
    '<Form/>',
    ' xmlns=""',
    ' xmlns:a="b"',
    '&#0;',
  ];
  const damage = fc.tuple(
    fc.nat(20_000),
    fc.constantFrom(0, 0, 1, 2, 30),
    fc.constantFrom(...pieces),
  );
  const outcomes = { opened: 0, refused: 0 };

  const property = fc.property(
    fc.constantFrom(...sources),
    fc.array(damage, { minLength: 1, maxLength: 2 }),
    (source, damages) => {
      const text = damages.reduce((whole, [at, cut, piece]) => {
        return whole.slice(0, at % whole.length) + piece + whole.slice((at % whole.length) + cut);
      }, source);
      let design;
      try {
        design = openDesign(Buffer.from(text)).design;
      } catch (error) {
        expect(error).toBeInstanceOf(ReadError);
        outcomes.refused++;
        return;
      }
      outcomes.opened++;
      factsOf(xmlOf(design));
      writerSource(design, design.screens[0]);
      for (const { fix } of checkDesign(design)) if (fix) factsOf(xmlOf(fix.apply(design)));
      expect(designOf(designToJson(design))).toEqual(design);
    },
  );
  fc.assert(property, { seed: SEED, numRuns: 1500 });
  expect(Math.min(outcomes.opened, outcomes.refused)).toBeGreaterThan(100);
});
