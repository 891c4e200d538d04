import { readFileSync } from 'node:fs';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { exportXml } from '../../src/codegen/exportXml.ts';
import { writerSource } from '../../src/codegen/writer.ts';
import { readTables } from '../../src/design/data/readTables.ts';
import { designToJson } from '../../src/design/files/designJson.ts';
import { openDesign } from '../../src/design/files/open.ts';
import { runCommand } from '../support/command.ts';
import { compileAndImport } from '../support/compile.ts';
import { designOf, xmlOf } from '../support/designs.ts';
import { mainTables, readingsOf } from '../support/tables.ts';
import { content, envelope, escaped, factsOf, packet, reply, RESPONSE } from '../support/xml.ts';

const CLEAN = packet(content('<P>Café “crème” €5</P>'));
const SOAP = envelope(reply(escaped(CLEAN)));
const DECLARATION = '<?xml version="1.0" encoding="utf-8"?>';

const sample = (name: string) => readFileSync(`tests/cases/replies/${name}`);
const listed = (input: Uint8Array | string) =>
  openDesign(input).repairs.map(({ severity, rule }) => `${severity} ${rule}`);
const reopened = (input: Uint8Array | string) => {
  const design = designOf(designToJson(openDesign(input).design));
  return xmlOf(designOf(exportXml(design, design.screens[0], {})));
};

function expectOpens(input: Uint8Array | string, repairs: string[], like = CLEAN) {
  expect(xmlOf(openDesign(input).design)).toBe(xmlOf(designOf(like)));
  expect(listed(input)).toEqual(repairs);
}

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

describe('bytes', () => {
  const declared = (label: string) => DECLARATION.replace('utf-8', label) + CLEAN;
  const utf16 = (text: string) => Buffer.from(text, 'utf16le');
  const ansi = (text: string) =>
    Buffer.from(text.replace('“', '\x93').replace('”', '\x94').replace('€', '\x80'), 'latin1');

  it.each([
    ['UTF-16 that says Latin-1', utf16(`\uFEFF${declared('iso-8859-1')}`), 'warning'],
    ['UTF-16 LE that says BE', utf16(`\uFEFF${declared('utf-16be')}`), 'warning'],
    ['declared UTF-16 with no mark', utf16(declared('utf-16')), 'warning'],
    ['marked UTF-8 that says UTF-16', Buffer.from(`\uFEFF${declared('utf-16')}`), 'warning'],
    ['UTF-8 that says Windows-1252', Buffer.from(declared('windows-1252')), 'warning'],
    ['Windows-1252 that says Latin-1', ansi(declared('iso-8859-1')), 'warning'],
    ['UTF-8 that says UTF-16', Buffer.from(declared('utf-16')), 'error'],
    ['UTF-8 that says ASCII', Buffer.from(declared('us-ascii')), 'error'],
    ['Windows-1252 that says UTF-8', ansi(declared('utf-8')), 'error'],
    ['Windows-1252 that says nothing', ansi(CLEAN), 'error'],
    ['UTF-16 that says nothing', utf16(CLEAN), 'error'],
    ['two marks', Buffer.from(`\uFEFF\uFEFF${CLEAN}`), 'error'],
  ])('%s', (_, bytes, severity) => expectOpens(bytes, [`${severity} encoding`]));

  it('a declaration inside the SOAP string says nothing about the bytes', () => {
    expectOpens(Buffer.from(envelope(reply(`<![CDATA[${declared('utf-16')}]]>`))), []);
  });

  it('JSON and tables in a code page have only a warning', async () => {
    expect(listed(ansi(designToJson(designOf(CLEAN))))).toEqual(['warning encoding']);
    const { repairs } = await readTables(ansi('a,b\né,€'), { name: 'T' });
    expect(repairs).toMatchObject([{ severity: 'warning' }]);
  });

  it('the charset of an HTTP header applies', () => {
    const head = (charset: string) =>
      `HTTP/1.1 200 OK\r\nContent-Type: text/xml; charset=${charset}\r\n\r\n`;
    expectOpens(ansi(head('windows-1252') + CLEAN), []);
    expectOpens(ansi(head('utf-8') + CLEAN), ['error encoding']);
    expectOpens(Buffer.from(head('utf-8') + declared('utf-16')), ['warning encoding']);
  });
});

describe('HTTP', () => {
  const LINES = packet(content('<P>é\r\n2024\r\nface\r\n0\r\n€ end</P>'));
  const http = (headers: string, body: Uint8Array | string) =>
    Buffer.concat([Buffer.from(`HTTP/1.1 200 OK\r\n${headers}\r\n\r\n`), Buffer.from(body)]);
  const CHUNKED = 'Transfer-Encoding: chunked';
  function chunked(body: Uint8Array | string, size: number, error = 0) {
    const bytes = Buffer.from(body);
    const parts = [];
    for (let start = 0; start < bytes.length; start += size) {
      const data = bytes.subarray(start, start + size);
      parts.push(`${(data.length + error).toString(16)}\r\n`, data, '\r\n');
    }
    return Buffer.concat([...parts, '0\r\n\r\n'].map((part) => Buffer.from(part)));
  }

  it('chunks of every size, even through a character', () => {
    for (let size = 1; size < 300; size++)
      expectOpens(http(CHUNKED, chunked(LINES, size)), [], LINES);
  });

  const whole = String(http(CHUNKED, chunked(LINES, 100)));
  it.each([
    ['pasted as it is', whole, []],
    ['saved as UTF-16', Buffer.from(`\uFEFF${whole}`, 'utf16le'), []],
    [
      'with extensions and trailers',
      whole.replace('64\r', '64;a=b\r').replace(/\r\n$/, 'A: b\r\n\r\n'),
      [],
    ],
    ['already joined', http(CHUNKED, LINES), []],
    ['pasted with LF', whole.replaceAll('\r\n', '\n'), ['note http']],
    [
      'pasted with CRLF',
      String(http(CHUNKED, chunked(LINES.replaceAll('\r', ''), 100))).replace(/\r?\n/g, '\r\n'),
      ['note http'],
    ],
    ['with sizes too large', http(CHUNKED, chunked(LINES, 100, 7)), ['note http']],
    ['with sizes too small', http(CHUNKED, chunked(LINES, 1000, -70)), ['note http']],
    ['with no last chunk', whole.replace(/0\r\n\r\n$/, ''), ['note http']],
    ['with text after the last chunk', `${whole}more`, ['warning http']],
    ['with a failing status', whole.replace('200 OK', '500 Oops'), ['warning http']],
  ])('chunks %s', (_, input, repairs) => expectOpens(input, repairs, LINES));

  it('places a repair in the message', () => {
    const message = http(CHUNKED, chunked('<P>ééééé a & b</P>', 13));
    expect(openDesign(message).repairs[1]).toMatchObject({
      rule: 'bare-ampersand',
      position: { line: 7, column: 4 },
    });
  });

  it.each([
    ['gzip', gzipSync(SOAP)],
    ['deflate', deflateSync(SOAP)],
    ['deflate', deflateRawSync(SOAP)],
  ])('unpacks %s', (name, bytes) => {
    expectOpens(http(`Content-Encoding: ${name}`, bytes), ['note http']);
    expectOpens(http(`Content-Encoding: ${name}\r\n${CHUNKED}`, chunked(bytes, 50)), ['note http']);
    expectOpens(http(`Content-Encoding: ${name}`, SOAP), []);
  });

  it('names what it cannot unpack', () => {
    const gzip = (bytes: Uint8Array) => http('Content-Encoding: gzip', bytes);
    const altered = gzipSync(SOAP, { level: 0 });
    altered.write('X', altered.indexOf('Caf'));
    expect(() => openDesign(http('Content-Encoding: br', brotliCompressSync(SOAP)))).toThrow(
      /Line 4, .*compressed with br/,
    );
    expect(() => openDesign(String(gzip(gzipSync(SOAP))))).toThrow(/does not survive as text/);
    expect(() => openDesign(gzip(gzipSync(SOAP).subarray(0, 99)))).toThrow(/cut off or damaged/);
    expect(() => openDesign(gzip(altered))).toThrow(/cut off or damaged/);
    expect(() => openDesign(gzip(gzipSync(Buffer.alloc(30_000_000))))).toThrow(/limit of 20 MB/);
  });
});

describe('string literals', () => {
  const XML = packet(content('<P>Ana\'s "C:\\new" é</P>'));
  const [head, tail] = [XML.slice(0, XML.indexOf('<Range')), XML.slice(XML.indexOf('<Range'))];
  const slashed = (text: string) => JSON.stringify(text);
  const doubled = (text: string) => `"${text.replaceAll('"', '""')}"`;

  it.each([
    [
      'Java',
      `// Ana's reply\nString xml = ${slashed(head)} // head\n  + ${slashed(tail).replace('é', '\\u00e9')};`,
    ],
    ['a StringBuilder', `sb.append(${slashed(head)});\nsb.append(${slashed(tail)});\nlog("done");`],
    ['+=', `var xml = ${slashed(head)};\nxml += ${slashed(tail)};`],
    [
      'a Java text block',
      `String xml = """\n    ${DECLARATION}\n    ${XML.replace('\\', '\\\\')}\n    """;`,
    ],
    ['C# verbatim', `var xml = @${doubled(`${head}\r\n${tail}`)};`],
    ['C# interpolated', `return $@${doubled(XML.replace(/[{}]/g, '$&$&'))};`],
    ['C# raw', `var xml = """\r\n  ${DECLARATION}\r\n  ${XML}\r\n  """;`],
    [
      'Visual Basic',
      `Dim xml As String = ${doubled(head)} & vbCrLf & _\r\n  ${doubled(tail)} ' the "end"`,
    ],
    ['Visual Basic statements', `s = ${doubled(head)}\ns = s & ${doubled(tail)}`],
    ['JavaScript', `const xml = '${XML.replace(/['\\]/g, '\\$&')}';`],
    ['a template', `res.send(\`${head}\n${tail.replace('\\', '\\\\')}\`);`],
    ['a debugger', slashed(XML)],
    ['a JSON log line', JSON.stringify({ query: '<QueryPacket/>', body: XML, ms: 3 })],
    [
      'a dated log line',
      `12:00 INFO ${JSON.stringify({ body: envelope(reply(escaped(XML))) }).replaceAll('<', '\\u003c')}`,
    ],
  ])('%s', (_, input) => expectOpens(input, ['note quoted'], XML));

  it('marks what the program computes', () => {
    const code = 'xml = "<P>" + row["Name"] + ", " + escape(city) + "</P>";';
    expect(xmlOf(designOf(code))).toContain('<P>{row[Name]}, {escape(city)}</P>');
    expect(listed(code).filter((repair) => repair === 'warning quoted')).toHaveLength(2);
  });

  it('places a repair in the code', () => {
    const { repairs } = openDesign('x = "<P a=\\"b\\">" +\n  "\\t& </P>";');
    expect(repairs.at(-1)).toMatchObject({
      rule: 'bare-ampersand',
      position: { line: 2, column: 6 },
    });
  });

  it.each([
    'He said "<Char>hi</Char>" today',
    '<P>x = "<Char>y</Char>";</P>',
    `Notice: "a" is 'b'\n${SOAP}`,
  ])('are not seen in %s', (text) => expect(listed(text)).not.toContain('note quoted'));

  it('are not seen in a design', () => {
    const design = designOf(packet(content(`<P>${escaped(CLEAN)}</P>`)));
    expect(designOf(designToJson(design))).toEqual(design);
  });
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
