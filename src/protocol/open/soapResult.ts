import {
  SEARCH_NAMESPACE,
  SOAP_11_NAMESPACE,
  SOAP_12_NAMESPACE,
} from '../vocabulary/namespaces.ts';
import { ReadError } from '../xml/readError.ts';
import type { Repair, Severity } from '../read/repair.ts';
import { childElements, descend, ownText, type XmlElement } from '../xml/tree.ts';
import { trimSpace } from '../read/readValues.ts';
import { excerpt } from './listing.ts';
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
  const listLeftOut = (parent: XmlElement, kept: XmlElement): void => {
    const text = ownText(parent);
    if (trimSpace(text) !== '')
      list(parent, `Left out ${excerpt(text)}: ${parent.name} may not hold text.`);
    for (const other of childElements(parent).filter((child) => child !== kept)) {
      const message = `Left out <${other.name}>, which stands beside ${kept.name}.`;
      if (parent.name !== 'Envelope' || other.name !== 'Header') {
        // SOAP allows further elements in Envelope and Body, but the service's WSDL has one result.
        const isAllowed = parent.name !== 'QueryResponse' && other.name !== kept.name;
        list(other, message, isAllowed ? 'warning' : 'error');
      } else if (childElements(other).length > 0 || trimSpace(ownText(other)) !== '') {
        list(other, 'Left out the SOAP Header.', 'note');
      }
    }
  };

  let element = outermost;
  if (element.name === 'Envelope') {
    if (element.namespace === SOAP_12_NAMESPACE) {
      list(element, 'The envelope is not SOAP 1.1, which is what the pane speaks.', 'warning');
    } else if (element.namespace !== SOAP_11_NAMESPACE) {
      list(element, `Envelope is not in ${SOAP_11_NAMESPACE}, ${SHOWS_NOTHING}.`);
    }
    const body = descend(element, 'Body') ?? refuse('The SOAP envelope has no Body.', element);
    if (body.namespace !== element.namespace) {
      list(body, `Body is not in the namespace of Envelope, ${SHOWS_NOTHING}.`);
    }
    listLeftOut(element, body);
    element = body;
  }
  if (element.name === 'Body') {
    const content =
      descend(element, 'Fault') ?? descend(element, 'QueryResponse') ?? childElements(element)[0];
    if (!content) {
      const text = trimSpace(ownText(element));
      return refuse(
        text ? `The SOAP Body holds only the text ${excerpt(text)}.` : 'The SOAP Body is empty.',
        element,
      );
    }
    refuseOtherKinds(content);
    if (content.name === 'ResponsePacket') {
      list(content, `QueryResponse and QueryResult are missing, ${SHOWS_NOTHING}.`);
      return element;
    }
    listLeftOut(element, content);
    element = content;
  } else if (element.name !== 'QueryResponse') {
    return element;
  }

  expect(element, 'QueryResponse');
  const result = descend(element, 'QueryResult') ?? childElements(element)[0];
  if (!result || result.name === 'ResponsePacket') {
    if (!result && ownText(element).trim() === '') refuse('The SOAP reply is empty.', element);
    list(element, `QueryResult is missing, ${SHOWS_NOTHING}.`);
    return element;
  }
  expect(result, 'QueryResult');
  listLeftOut(element, result);
  return result;
}

function refuse(reason: string, element: XmlElement): never {
  throw new ReadError(reason, element.source);
}
