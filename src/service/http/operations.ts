import { withOptionTexts } from '../../design/select/optionIds.ts';
import {
  SEARCH_NAMESPACE,
  SOAP_11_NAMESPACE,
  SOAP_12_NAMESPACE,
} from '../../protocol/vocabulary/namespaces.ts';
import type { Query } from '../../protocol/wire/query.ts';
import { ReadError } from '../../protocol/xml/readError.ts';
import { readQueries } from '../../protocol/wire/readQueries.ts';
import { providerUpdate, type ServiceSettings } from '../../protocol/wire/registration.ts';
import { statusPacket, UNANSWERED } from '../../protocol/wire/statusPacket.ts';
import { parseXml } from '../../protocol/xml/parse.ts';
import { serializeXml } from '../../protocol/xml/serialize.ts';
import { childElements, descend, ownText, type XmlElement } from '../../protocol/xml/tree.ts';
import { answer, type Screen } from './screen.ts';

export interface Service {
  settings: ServiceSettings;
  screens: Screen[];
  /** The ids of the lists whose options are filled from a column. */
  filledLists?: readonly string[];
  /** The files of the `images` folder that are served. */
  images?: readonly string[];
}

const MAX_QUERIES = 100;

/** The element that names the operation. Throws a ReadError if the request is not a SOAP call. */
export function callIn(envelope: XmlElement): XmlElement {
  const isSoap = [SOAP_11_NAMESPACE, SOAP_12_NAMESPACE].includes(envelope.namespace);
  const [call] = childElements(descend(envelope, 'Body'));
  if (!isSoap || envelope.name !== 'Envelope' || !call) {
    throw new ReadError('The request is not a SOAP envelope with a call in its Body.');
  }
  if (call.namespace !== SEARCH_NAMESPACE) {
    throw new ReadError(`The call is not in the namespace ${SEARCH_NAMESPACE}.`);
  }
  return call;
}

/** The string that the operation returns. */
export async function perform(
  service: Service,
  call: XmlElement,
  address: string,
): Promise<string> {
  switch (call.name) {
    case 'Status':
      return 'ONLINE';
    case 'Registration':
      return serializeXml(providerUpdate(service.settings, address));
    case 'Query':
      return joinPackets(await Promise.all(queriesIn(call).map((query) => reply(service, query))));
    default:
      throw new ReadError('The operations are Query, Registration and Status.');
  }
}

function queriesIn(call: XmlElement): Query[] {
  const text = ownText(descend(call, 'queryXml')).trim();
  if (text === '') throw new ReadError('Query needs a QueryPacket as the string queryXml.');
  const packet = parseXml(text);
  const queries = packet.name === 'QueryPacket' ? readQueries(packet) : [];
  if (queries.length === 0 || queries.length > MAX_QUERIES) {
    throw new ReadError(`queryXml must be a QueryPacket with 1 to ${MAX_QUERIES} queries.`);
  }
  return queries;
}

async function reply({ screens, filledLists = [] }: Service, query: Query): Promise<string> {
  try {
    const form = withOptionTexts(query.form, filledLists);
    const packet = await answer(screens, { ...query, form });
    return packet ?? serializeXml(statusPacket(query, UNANSWERED));
  } catch (error) {
    // The cause goes to the log only: it may hold a connection string or a person's data.
    console.error(error);
    return serializeXml(statusPacket(query, 'ERROR_SERVER'));
  }
}

/** Each writer gives a whole packet, but several queries share one, with a Response each. */
function joinPackets([first = '', ...others]: string[]): string {
  if (others.length === 0) return first;
  const responseIn = (packet: string): { start?: number; end?: number } => {
    return descend(parseXml(packet), 'Response')?.source ?? { start: 0, end: 0 };
  };
  const responses = others.map((packet) => {
    const { start, end } = responseIn(packet);
    return packet.slice(start, end);
  });
  const { end } = responseIn(first);
  return first.slice(0, end) + responses.join('') + first.slice(end);
}
