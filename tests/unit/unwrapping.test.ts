// Replies as they come from a network capture, a log or source code.
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { readTables } from '../../src/design/data/readTables.ts';
import { designToJson } from '../../src/design/files/designJson.ts';
import { openDesign } from '../../src/design/files/open.ts';
import { designOf, xmlOf } from '../support/designs.ts';
import { CLEAN, DECLARATION, expectOpens, listed, SOAP } from '../support/repairs.ts';
import { content, envelope, escaped, packet, reply } from '../support/xml.ts';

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
