// Requests written by hand, and replies read without any of the product's code.
import { request } from 'node:http';
import { envelope, escaped, factsOf, GUID } from './xml.ts';

/** A QueryPacket. `inContext` follows the QueryText, and `after` the Context. */
export const packetAsking = (search, { inContext = '', after = '', domain = GUID } = {}) =>
  `<QueryPacket xmlns="urn:Microsoft.Search.Query"><Query${domain ? ` domain="${domain}"` : ''}>` +
  `<QueryId>${GUID}</QueryId><Context><QueryText>${escaped(search)}</QueryText>${inContext}` +
  `</Context>${after}</Query></QueryPacket>`;

export const queryCall = (packet) =>
  `<Query xmlns="urn:Microsoft.Search"><queryXml>${escaped(packet)}</queryXml></Query>`;

export const searchRequest = (search, parts?) => envelope(queryCall(packetAsking(search, parts)));

/** Through node:http, because fetch does not let a caller choose every header. */
export function send(url, body?, { method = 'POST', headers = {} } = {}) {
  return new Promise((resolve, reject) => {
    const outgoing = request(url, { method, headers }, async (response) => {
      const bytes = Buffer.concat(await response.toArray());
      const { statusCode: status, headers } = response;
      resolve({ status, headers, bytes, text: bytes.toString() });
    });
    outgoing.on('error', reject).end(body);
  });
}

/** The string that a SOAP reply returns. */
export const resultIn = ({ text }) => factsOf(text, { exact: true })[4];

export async function registrationAt(url, options?) {
  return resultIn(
    await send(url, envelope('<Registration xmlns="urn:Microsoft.Search"/>'), options),
  );
}

/** The text of each element with that name. */
export function textsOf(xml, name) {
  const facts = factsOf(xml);
  return facts.flatMap((fact, index) => {
    if (!fact.startsWith('<') || !fact.endsWith(` ${name}`)) return [];
    const next = facts.slice(index + 1).find((each) => !each.startsWith('@'));
    return [next === '>' ? '' : next];
  });
}
