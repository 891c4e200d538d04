// Finds what a SOAP request asks for, or throws a Fault that says what is wrong with it.
import {
  SEARCH_NAMESPACE,
  SOAP_11_NAMESPACE,
  SOAP_12_NAMESPACE,
} from '../../protocol/vocabulary/namespaces.ts';
import type { Query } from '../../protocol/wire/query.ts';
import { readQueries } from '../../protocol/wire/readQueries.ts';
import { parseXml } from '../../protocol/xml/parse.ts';
import { ReadError } from '../../protocol/xml/readError.ts';
import { childElements, descend, ownText, type XmlElement } from '../../protocol/xml/tree.ts';
import { Fault } from './fault.ts';

const MAX_QUERIES = 100;

/** `place` starts the message of a fault. */
export function parsed(text: string, place = ''): XmlElement {
  try {
    return parseXml(text.trimStart());
  } catch (error) {
    throw error instanceof ReadError ? new Fault(place + error.message) : error;
  }
}

/** The element that names the operation. */
export function callIn(envelope: XmlElement): XmlElement {
  const { name, namespace } = envelope;
  if (name !== 'Envelope') throw new Fault(`The request is a ${name}, not a SOAP Envelope.`);
  if (namespace !== SOAP_11_NAMESPACE && namespace !== SOAP_12_NAMESPACE) {
    const message = `The Envelope is in the namespace "${namespace}", not that of SOAP 1.1 or 1.2.`;
    throw new Fault(message, 'VersionMismatch');
  }
  const header = childElements(descend(envelope, 'Header')).find((each) => {
    return mustUnderstand(each, namespace);
  });
  if (header) {
    const message = `The header ${header.name} must be understood, and this service knows no headers.`;
    throw new Fault(message, 'MustUnderstand');
  }

  const [call] = childElements(descend(envelope, 'Body'));
  if (!call) throw new Fault('The SOAP envelope has no call in its Body.');
  if (call.name === 'QueryEx') {
    throw new Fault('QueryEx, which returns a DataSet, is not supported. Call Query instead.');
  }
  if (call.namespace !== SEARCH_NAMESPACE) {
    throw new Fault(`The call ${call.name} is not in the namespace ${SEARCH_NAMESPACE}.`);
  }
  return call;
}

/** A header that is addressed to another receiver does not count. */
function mustUnderstand({ attributes }: XmlElement, soapNamespace: string): boolean {
  const declaration = attributes.find(({ name, value }) => {
    return name.startsWith('xmlns:') && value === soapNamespace;
  });
  const prefix = declaration?.name.slice('xmlns:'.length);
  const soapAttribute = (local: string): string | undefined => {
    return attributes.find(({ name }) => name === `${prefix}:${local}`)?.value.trim();
  };
  const receiver = soapAttribute('actor') ?? soapAttribute('role');
  const isForUs = !receiver || /\/(next|ultimateReceiver)$/.test(receiver);
  return isForUs && ['1', 'true'].includes(soapAttribute('mustUnderstand') ?? '');
}

export function queriesIn(call: XmlElement): Query[] {
  const parameter = descend(call, 'queryXml');
  if (childElements(parameter).length > 0) {
    throw new Fault('queryXml holds elements. Send the QueryPacket as a string, escaped once.');
  }
  const text = ownText(parameter).trim();
  if (text === '') throw new Fault('Query needs a QueryPacket as the string queryXml.');
  if (text.startsWith('&lt;')) throw new Fault('The QueryPacket in queryXml is escaped twice.');
  if (!text.startsWith('<')) {
    throw new Fault(
      'queryXml holds plain text, not a QueryPacket. The search text goes in its QueryText.',
    );
  }
  const packet = parsed(text, 'In queryXml: ');
  const queries = packet.name === 'QueryPacket' ? readQueries(packet) : [];
  if (queries.length === 0 || queries.length > MAX_QUERIES) {
    throw new Fault(`queryXml must be a QueryPacket with 1 to ${MAX_QUERIES} queries.`);
  }
  return queries;
}
