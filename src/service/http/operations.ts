import type { Query } from '../../protocol/wire/query.ts';
import { providerUpdate } from '../../protocol/wire/registration.ts';
import { statusPacket, UNANSWERED } from '../../protocol/wire/statusPacket.ts';
import { parseXml } from '../../protocol/xml/parse.ts';
import { serializeXml } from '../../protocol/xml/serialize.ts';
import { descend, type XmlElement } from '../../protocol/xml/tree.ts';
import { UnsupportedQuery, type Service } from '../answer/service.ts';
import { Fault } from './fault.ts';
import { queriesIn } from './soapCall.ts';

export interface CallContext {
  service: Service;
  /** Where the caller reaches the service. A query has no need to work it out. */
  address: () => string;
  onError: (error: unknown) => void;
}

/** The string that the operation returns. */
export async function perform(call: XmlElement, context: CallContext): Promise<string> {
  switch (call.name) {
    case 'Status':
      return 'ONLINE';
    case 'Registration':
      return serializeXml(providerUpdate(context.service.settings, context.address()));
    case 'Query':
      return replyToAll(queriesIn(call), context);
    default:
      throw new Fault(
        `There is no ${call.name}. The operations are Query, Registration and Status.`,
      );
  }
}

async function replyToAll(queries: Query[], context: CallContext): Promise<string> {
  const [first, second] = queries;
  if (first && second && context.service.target === 'sharepoint') {
    const cause = 'A SharePoint search takes one Query at a time.';
    return serializeXml(statusPacket(first, 'ERROR_BAD_REQUEST', cause));
  }
  return joinPackets(await Promise.all(queries.map((query) => replyTo(query, context))));
}

async function replyTo(query: Query, { service, onError }: CallContext): Promise<string> {
  const statusReply = (status: string, cause?: string): string => {
    // Office's schema has no room for the empty domain that SharePoint asks for.
    const domain = query.domain ?? (service.target === 'office' ? service.settings.serviceId : '');
    return serializeXml(statusPacket({ ...query, domain }, status, cause));
  };
  try {
    return (await service.answer(query)) ?? statusReply(UNANSWERED);
  } catch (error) {
    if (error instanceof UnsupportedQuery) return statusReply(error.status, error.message);
    // The cause goes to the log only: it may hold a connection string or a person's data.
    onError(error);
    return statusReply('ERROR_SERVER');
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
