import { SOAP_11_NAMESPACE } from '../../protocol/vocabulary/namespaces.ts';
import { soapEnvelope } from '../../protocol/wire/soap.ts';
import { xmlElement, type XmlElement } from '../../protocol/xml/tree.ts';

/** The names of SOAP 1.1. */
export type FaultCode = 'Client' | 'Server' | 'VersionMismatch' | 'MustUnderstand';

const SOAP_12_CODES: Partial<Record<FaultCode, string>> = { Client: 'Sender', Server: 'Receiver' };

/** A request that is answered with a SOAP fault. The caller sees the message. */
export class Fault extends Error {
  readonly code: FaultCode;
  /** Only where HTTP has a more exact status than SOAP prescribes. */
  readonly httpStatus: number | undefined;

  constructor(message: string, code: FaultCode = 'Client', httpStatus?: number) {
    super(message);
    this.code = code;
    this.httpStatus = httpStatus;
  }
}

export function soapFault(namespace: string, { code, message }: Fault): XmlElement {
  const soap = (name: string, ...children: (XmlElement | string)[]): XmlElement => {
    return xmlElement(namespace, `soap:${name}`, children);
  };
  if (namespace === SOAP_11_NAMESPACE) {
    const faultCode = xmlElement('', 'faultcode', [`soap:${code}`]);
    const faultString = xmlElement('', 'faultstring', [message]);
    return soapEnvelope(soap('Fault', faultCode, faultString), namespace);
  }
  const value = soap('Value', `soap:${SOAP_12_CODES[code] ?? code}`);
  const text = xmlElement(namespace, 'soap:Text', [message], { 'xml:lang': 'en' });
  return soapEnvelope(soap('Fault', soap('Code', value), soap('Reason', text)), namespace);
}
