import { SOAP_11_NAMESPACE } from '../../protocol/vocabulary/namespaces.ts';
import { soapEnvelope } from '../../protocol/wire/soap.ts';
import { xmlElement, type XmlElement } from '../../protocol/xml/tree.ts';

export function soapFault(
  namespace: string,
  blame: 'caller' | 'service',
  reason: string,
): XmlElement {
  const soap = (name: string, ...children: (XmlElement | string)[]): XmlElement => {
    return xmlElement(namespace, `soap:${name}`, children);
  };
  if (namespace === SOAP_11_NAMESPACE) {
    const code = xmlElement('', 'faultcode', [blame === 'caller' ? 'soap:Client' : 'soap:Server']);
    return soapEnvelope(soap('Fault', code, xmlElement('', 'faultstring', [reason])), namespace);
  }
  const code = soap('Code', soap('Value', blame === 'caller' ? 'soap:Sender' : 'soap:Receiver'));
  const text = xmlElement(namespace, 'soap:Text', [reason], { 'xml:lang': 'en' });
  return soapEnvelope(soap('Fault', code, soap('Reason', text)), namespace);
}
