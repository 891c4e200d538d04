import { describe, expect, it } from 'vitest';
import { exportXml } from '../../src/codegen/exportXml.ts';
import { writerSource } from '../../src/codegen/writer.ts';
import { designToJson } from '../../src/design/files/designJson.ts';
import { openDesign } from '../../src/design/files/open.ts';
import { runCommand } from '../support/command.ts';
import { compileAndImport } from '../support/compile.ts';
import { designOf, xmlOf } from '../support/designs.ts';
import { CLEAN, DECLARATION, expectOpens, listed, sample, SOAP } from '../support/repairs.ts';
import { mainTables, readingsOf } from '../support/tables.ts';
import { content, envelope, escaped, factsOf, packet, reply, RESPONSE } from '../support/xml.ts';

const reopened = (input: Uint8Array | string) => {
  const design = designOf(designToJson(openDesign(input).design));
  return xmlOf(designOf(exportXml(design, design.screens[0], {})));
};

it.each([
  ['curly-declaration.xml', ['error declaration'], '<P>a</P>'],
  ['warning-before-soap.xml', ['error before-declaration'], '<P>a</P>'],
  ['http-chunked.txt', [], '<Value>2024</Value></Record></Tabular><P>face</P>'],
  ['utf16-says-utf8.xml', ['warning encoding'], '<Status>SUCCESS</Status>'],
  [
    'unquoted-attribute.xml',
    ['note fragment', 'note padding', 'error attribute-quotes'],
    'size="1024"',
  ],
  ['decoded-soap.xml', ['error soap-escaping', 'error declaration'], '<P>Main Street</P>'],
  ['string-literal.txt', ['note quoted'], '<Status>SUCCESS</Status>'],
  [
    'xml-space.xml',
    [],
    '>&#10;  indented  &#10;</P><Heading><Text xml:space="preserve">&#10;  x <',
  ],
  ['prefix-in-value.xml', [], 'xmlns:my-ns="urn:m"'],
])('%s', (name, repairs, kept) => {
  expect(listed(sample(name))).toEqual(repairs);
  expect(reopened(sample(name))).toContain(kept);
});

describe('declarations', () => {
  it.each([
    ['<?xml version="2.0"?>', /version="1.0" first/],
    ['<?xml encoding="utf-8" version="1.0"?>', /version="1.0" first/],
    ['<?xml version=1.0?>', /version="1.0" first/],
    ['<?xml?>', /version="1.0" first/],
    ['<?XML version="1.0"?>', /lower case/],
    ['<? xml version="1.0"?>', /must start with/],
    ['<?xml version="1.0">', /must end with/],
    ['<?xml version=‘1.0’?>', /curly quotes/],
    ['<?xml version="1.0" standalone="true"?>', /may have only/],
    ['<?xml version="1.0" standalone="no" encoding="utf-8"?>', /may have only/],
    ['<?xml version="1.0" encoding=""?>', /may have only/],
    ['<?xml version="1.0" charset="utf-8"?>', /may have only/],
    ['<?xml version="1.0" encoding="utf-9"?>', /unknown encoding "utf-9"/],
    [DECLARATION + DECLARATION, /not at the very start/],
  ])('%s is an error, inside SOAP too', (declaration, cause) => {
    for (const text of [declaration + CLEAN, envelope(reply(escaped(declaration + CLEAN)))]) {
      expectOpens(text, ['error declaration']);
      expect(openDesign(text).repairs[0].message).toMatch(cause);
    }
  });

  it.each([
    ["<?xml version = '1.0'\n encoding='UTF-8' standalone='no' ?>", []],
    ['<?xml version="1.1"?>', ['warning declaration']],
    ['<?xml-stylesheet href="a"?>', ['note comment']],
    [`<!-- a -->${DECLARATION}`, ['note comment', 'error declaration']],
    [`<!-- ${DECLARATION} -->`, ['note comment']],
  ])('%s', (start, repairs) => expectOpens(start + CLEAN, repairs));

  it('with several elements after it, is an error', () => {
    expect(listed(`${DECLARATION}<P/><P/>`)).toContain('error declaration');
  });
});

describe('what is repaired or left out is listed', () => {
  const beside = (tag: string, extra: string) => SOAP.replace(tag, extra + tag);
  it.each([
    ['text after SOAP', `${SOAP}1`, ['error before-declaration']],
    ['HTML before SOAP', `<b>Warning</b>: x<br/>${SOAP}`, ['error before-declaration']],
    ['open HTML before a declaration', `<br>x${DECLARATION}${SOAP}`, ['error before-declaration']],
    ['an element after SOAP', `${SOAP}<script/>`, ['error before-declaration']],
    ['a reference after the packet', `${CLEAN}&#32;`, ['error before-declaration']],
    ['CDATA before the packet', `<![CDATA[]]>${CLEAN}`, ['error before-declaration']],
    ['text in Envelope', beside('<s:Body>', 'x'), ['error soap-wrapper']],
    ['text in Body', beside('</s:Body>', 'x'), ['error soap-wrapper']],
    ['text beside QueryResult', beside('<QueryResult>', 'x'), ['error soap-wrapper']],
    ['an element before QueryResult', beside('<QueryResult>', '<a/>'), ['error soap-wrapper']],
    ['a second QueryResult', beside('</QueryResponse>', '<QueryResult/>'), ['error soap-wrapper']],
    ['an element in Body', beside('<QueryResponse', '<a/>'), ['warning soap-wrapper']],
    ['a Header', beside('<s:Body>', '<s:Header><a/></s:Header>'), ['note soap-wrapper']],
    ['an empty Header', beside('<s:Body>', '<s:Header/>'), []],
    ['a Body in no namespace', SOAP.replaceAll('s:Body', 'Body'), ['error soap-wrapper']],
    ['an unknown envelope', envelope(reply(escaped(CLEAN)), 'urn:x'), ['error soap-wrapper']],
    ['a comment in QueryResult', SOAP.replace('Café', 'Ca<!-- a -->fé'), ['note comment']],
    ['a bad comment', CLEAN.replace('<P>', '<!-- a -- b --><P>'), ['error comment']],
    ['a comment that ends in --->', CLEAN.replace('<P>', '<!-- a ---><P>'), ['error comment']],
    ['no quotes', CLEAN.replace(`"${RESPONSE}"`, RESPONSE), ['error attribute-quotes']],
    ['curly quotes', CLEAN.replace(`"${RESPONSE}"`, `“${RESPONSE}”`), ['error attribute-quotes']],
    ['a padded namespace', CLEAN.replace(RESPONSE, `${RESPONSE} `), ['error padding']],
  ])('%s', (_, input, repairs) => expectOpens(input, repairs));

  it(']]> in text, but not in an attribute', () => {
    const given = packet(content('<P a="]]>">b[c[0]]>d</P>'));
    expectOpens(given, ['error cdata-end'], given.replace(']]>d', ']]&gt;d'));
  });

  it('a fragment as the result of a SOAP reply', () => {
    expect(listed(envelope(reply(escaped('<P/>'))))).toContain('error soap-wrapper');
  });

  it('an error after a thousand notes', () => {
    expect(listed(CLEAN.replace('Café', `${'<!---->'.repeat(1500)}&`))).toContain(
      'error bare-ampersand',
    );
  });

  it.each([
    [SOAP + SOAP, /second message/],
    ['<P xmlns:a="urn:a" a:1="x"/>', /a:1 is not a legal XML name/],
  ])('or refused: %#', (input, cause) => expect(() => openDesign(input)).toThrow(cause));
});

describe('a QueryEx DataSet', () => {
  const plan = { columns: ['Title', 'Path'], rows: [['Plan', 'http://example.com/plan.doc']] };

  it.each(['queryex-bare.xml', 'queryex-soap.xml'])('is named in %s', (name) => {
    const { status, stderr } = runCommand(['check', `tests/cases/replies/${name}`]);
    expect(stderr).toMatch(/:1:1.*This is a QueryEx DataSet/);
    expect(status).toBe(2);
  });

  it('gives a reading for each table', async () => {
    expect(await mainTables(sample('queryex-soap.xml'))).toMatchObject([plan]);
    expect(await mainTables(`HTTP/1.1 200 OK\n\n${sample('queryex-soap.xml')}`)).toMatchObject([
      plan,
    ]);
    expect(await readingsOf(sample('queryex-bare.xml'))).toMatchObject([
      { description: 'The table "RelevantResults"', tables: [plan] },
      {
        description: 'The table "SpecialTermResults"',
        tables: [{ columns: ['Title', 'Url'], rows: [['Start here', 'http://example.com/']] }],
      },
    ]);
  });

  it('may lack cells, and have coded names and lists', async () => {
    const rows =
      '<T d:id="1"><A_x0020_b>007</A_x0020_b></T><T><C><string>x</string><string>y</string></C></T>';
    const diffgram = (data: string) => `<d:diffgram xmlns:d="urn:d">${data}</d:diffgram>`;
    expect(await mainTables(diffgram(`<Results>${rows}</Results>`))).toMatchObject([
      {
        columns: ['A b', 'C'],
        rows: [
          ['007', ''],
          ['', 'x; y'],
        ],
      },
    ]);
    await expect(mainTables(diffgram(''))).rejects.toThrow(/DataSet with no rows/);
  });
});

it('shows the detail of a SOAP fault', () => {
  expect(() => openDesign(sample('fault-detail.xml'))).toThrow(
    'It says: The request could not be processed. Its detail: ERROR_ALL_NOISE',
  );
  const fault =
    '<s:Fault><s:Reason><s:Text>No</s:Text></s:Reason><s:Detail><e><a>One</a><b>two</b></e></s:Detail></s:Fault>';
  expect(() => openDesign(envelope(fault, 'http://www.w3.org/2003/05/soap-envelope'))).toThrow(
    'It says: No. Its detail: One two',
  );
});

describe('export and reopening keep', () => {
  it('white space under an inherited xml:space', () => {
    const blocks =
      '<Heading xml:space="preserve"><P>\n a\n</P><P xml:space="default">\n b\n</P></Heading>';
    expect(reopened(packet(content(blocks)))).toContain(
      '<P>&#10; a&#10;</P><P xml:space="default">b</P>',
    );
  });

  it('the declaration of any prefix in a value, and invent none', () => {
    const given = packet(content('<P kind="é.1:T b:U[2]" to="mailto:a">a</P>')).replace(
      '<Range>',
      '<Range xmlns:é.1="urn:e" xmlns:b="urn:b">',
    );
    expect(reopened(given)).toContain('<P xmlns:é.1="urn:e" xmlns:b="urn:b" kind=');
    expect(listed(given)).toEqual([]);
  });

  it('namespaces that look like XML, JSON, YAML or an alias, in writers too', async () => {
    const odd = [
      '{41F27485-961F}',
      '<a/>',
      '{"a":"b"}',
      '[1]',
      '--- a',
      '#a --- b',
      '@xml',
      '&amp;',
    ];
    const elements = odd.map(escaped).map((text) => {
      return `<x xmlns='${text}' xmlns:p='${text}!' p:a='${text}'><y>${text}</y><z xmlns=""/></x>`;
    });
    const given = packet(content(elements.join('')));
    const design = designOf(given);
    expect(factsOf(reopened(given))).toEqual(factsOf(given));
    const [writer] = await compileAndImport([writerSource(design, design.screens[0])]);
    expect(writer.default(writer.sample)).toBe(xmlOf(design));
  });
});

it('refuses JSON with too many columns before it builds the rows', async () => {
  const records = Array.from({ length: 50_000 }, (_, index) => ({ [`key${index}`]: 1 }));
  await expect(mainTables(JSON.stringify(records))).rejects.toThrow(
    /50000 columns; the limit is 500/,
  );
});
