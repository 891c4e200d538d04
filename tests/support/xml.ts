import { SaxesParser } from 'saxes';

export const RESPONSE = 'urn:Microsoft.Search.Response';
export const GUID = '{11111111-2222-4333-8444-555555555555}';

export const packet = (results: string) =>
  `<ResponsePacket xmlns="${RESPONSE}"><Response domain="${GUID}"><Range><Results>${results}` +
  '</Results></Range><Status>SUCCESS</Status></Response></ResponsePacket>';
export const content = (blocks: string) =>
  `<Content xmlns="${RESPONSE}.Content">${blocks}</Content>`;
export const form = (controls: string) => `<Form xmlns="${RESPONSE}.Form">${controls}</Form>`;
export const hit = (parts: string) => `<Document xmlns="${RESPONSE}.Document">${parts}</Document>`;

export const escaped = (text: string) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

export const envelope = (body: string, namespace = 'http://schemas.xmlsoap.org/soap/envelope/') =>
  `<s:Envelope xmlns:s="${namespace}"><s:Body>${body}</s:Body></s:Envelope>`;
export const reply = (result: string) =>
  `<QueryResponse xmlns="urn:Microsoft.Search"><QueryResult>${result}</QueryResult></QueryResponse>`;

/**
 * Elements, attributes and text in document order, read without any of the product's code.
 * Padding and the two spelling variants are evened out. Throws if the XML is not well-formed.
 */
export function factsOf(xml: string, { exact = false } = {}) {
  const facts: string[] = [];
  const parser = new SaxesParser({ xmlns: true });
  const even = (text: string) => (exact ? text : text.replace(/\s+/g, ' ').trim());
  parser.on('opentag', ({ uri, local, attributes }) => {
    const given = Object.values(attributes).filter(({ name }) => !name.startsWith('xmlns'));
    const pairs = given.map(
      ({ name, value }) => `@${name.replace('dropDown', 'dropdown')}=${even(value)}`,
    );
    facts.push(`<${uri} ${local.replace('QueryID', 'QueryId')}`, ...pairs.sort());
  });
  parser.on('closetag', () => facts.push('>'));
  parser.on('text', (text) => even(text) && facts.push(even(text)));
  parser.write(xml).close();
  return facts;
}

/** The XML without the tags' attributes and layout, for comparing shapes. */
export const shapeOf = (xml: string) =>
  xml
    .replace(/^[^]*?<Results>|<\/Results>[^]*$/g, '')
    .replace(/ xmlns="[^"]*"/g, '')
    .replace(/\n\s*/g, '');
