import { SEARCH_NAMESPACE, SOAP_11_NAMESPACE } from '../vocabulary/namespaces.ts';
import { ReadError } from '../xml/readError.ts';
import type { Repair, Severity } from '../read/repair.ts';
import { childElements, descend, ownText, type XmlElement } from '../xml/tree.ts';
import { refuseOtherKinds } from './otherKinds.ts';

const SHOWS_NOTHING = 'so the pane would show nothing';

export function isSoapWrapper({ name }: XmlElement): boolean {
  return ['Envelope', 'Body', 'QueryResponse', 'QueryResult', 'QueryReturn', 'string'].includes(
    name,
  );
}

/** The element that carries the packet in a SOAP reply, or in a part of one. */
export function soapResult(outermost: XmlElement, repairs: Repair[]): XmlElement {
  const list = (element: XmlElement, message: string, severity: Severity = 'error'): void => {
    repairs.push({ rule: 'soap-wrapper', severity, message, position: element.source });
  };
  const expect = (element: XmlElement, name: string): void => {
    if (element.name !== name) {
      list(element, `The wrapper is ${element.name}, not ${name}, ${SHOWS_NOTHING}.`);
    }
    const isCutOut = element.namespace === '' && outermost.namespace === '';
    if (element.namespace !== SEARCH_NAMESPACE && !isCutOut) {
      const found = element.namespace || 'no namespace';
      list(element, `${element.name} is in ${found}, not ${SEARCH_NAMESPACE}, ${SHOWS_NOTHING}.`);
    }
  };

  let element = outermost;
  if (element.name === 'Envelope') {
    if (element.namespace !== SOAP_11_NAMESPACE) {
      list(element, 'The envelope is not SOAP 1.1, which is what the pane speaks.', 'warning');
    }
    element = descend(element, 'Body') ?? refuse('The SOAP envelope has no Body.', element);
  }
  if (element.name === 'Body') {
    const [content] = childElements(element);
    if (!content) return refuse('The SOAP Body is empty.', element);
    refuseOtherKinds(content);
    if (content.name === 'ResponsePacket') {
      list(content, `QueryResponse and QueryResult are missing, ${SHOWS_NOTHING}.`);
      return element;
    }
    element = content;
  } else if (element.name !== 'QueryResponse') {
    return element;
  }

  expect(element, 'QueryResponse');
  const [result] = childElements(element);
  if (!result || result.name === 'ResponsePacket') {
    if (!result && ownText(element).trim() === '') refuse('The SOAP reply is empty.', element);
    list(element, `QueryResult is missing, ${SHOWS_NOTHING}.`);
    return element;
  }
  expect(result, 'QueryResult');
  return result;
}

function refuse(reason: string, element: XmlElement): never {
  throw new ReadError(reason, element.source);
}
