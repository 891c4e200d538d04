import { SEARCH_NAMESPACE, SOAP_11_NAMESPACE } from '../vocabulary/namespaces.ts';
import { prepareText } from '../xml/escape.ts';
import { xmlElement, type XmlElement } from '../xml/tree.ts';

export function soapEnvelope(content: XmlElement, soapNamespace: string): XmlElement {
  const body = xmlElement(soapNamespace, 'soap:Body', [content]);
  return xmlElement(soapNamespace, 'soap:Envelope', [body]);
}

/** The result travels as a string, so serializing this escapes it exactly once. */
export function soapReply(
  operation: string,
  result: string,
  soapNamespace: string = SOAP_11_NAMESPACE,
): XmlElement {
  const holder = xmlElement(SEARCH_NAMESPACE, `${operation}Result`, [result]);
  const reply = xmlElement(SEARCH_NAMESPACE, `${operation}Response`, [holder]);
  return soapEnvelope(reply, soapNamespace);
}

/** `soapReply` as compact XML. Building it in a DOM took a tenth of a service's time. */
export function soapReplyXml(operation: string, result: string, soapNamespace: string): string {
  const text = prepareText(result)
    // Most brackets stand in such pairs, and the time goes by the number of matches.
    .replace(/></g, '&gt;&lt;')
    .replace(/</g, '&lt;')
    .replace(/>/g, '&gt;')
    .replace(/\r/g, '&#13;');
  return (
    `<?xml version="1.0" encoding="utf-8"?><soap:Envelope xmlns:soap="${soapNamespace}"><soap:Body>` +
    `<${operation}Response xmlns="${SEARCH_NAMESPACE}"><${operation}Result>${text}</${operation}Result>` +
    `</${operation}Response></soap:Body></soap:Envelope>`
  );
}
