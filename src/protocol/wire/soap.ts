import { SEARCH_NAMESPACE, SOAP_11_NAMESPACE } from '../vocabulary/namespaces.ts';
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
