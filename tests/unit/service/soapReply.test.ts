import { expect, it } from 'vitest';
import { soapReplyXml } from '../../../src/protocol/wire/soap.ts';

const SOAP_11 = 'http://schemas.xmlsoap.org/soap/envelope/';

it.each([
  ['<a b="c">d</a>', '&lt;a b="c"&gt;d&lt;/a&gt;'],
  ['&amp; &nbsp; &#10; &', '&amp;amp; &amp;nbsp; &amp;#10; &amp;'],
  [']]></QueryResult>', ']]&gt;&lt;/QueryResult&gt;'],
  ['a\r\nb', 'a&#13;&#10;b'],
  ['a\u0000\uD800b😀', 'ab😀'],
  ['<<><>>', '&lt;&lt;&gt;&lt;&gt;&gt;'],
  ['$& $1', '$&amp; $1'],
])('a reply carries %j as text', (result, written) => {
  expect(soapReplyXml('Query', result, SOAP_11)).toBe(
    `<?xml version="1.0" encoding="utf-8"?><soap:Envelope xmlns:soap="${SOAP_11}"><soap:Body>` +
      `<QueryResponse xmlns="urn:Microsoft.Search"><QueryResult>${written}</QueryResult>` +
      '</QueryResponse></soap:Body></soap:Envelope>',
  );
});
