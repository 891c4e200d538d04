import type { Query } from '../../protocol/wire/query.ts';
import type { RelayProblem, RelayReply } from '../../protocol/wire/relay.ts';
import { writeXml } from '../../protocol/write/writeXml.ts';
import { parseXml } from '../../protocol/xml/parse.ts';
import { serializeXml } from '../../protocol/xml/serialize.ts';
import { ServiceError, type QueryReply } from '../../service/client/createClient.ts';
import type { Entry } from '../support/messages.ts';
import { register, type Registered } from './register.ts';
import { attempt, replyFindings } from './replyFindings.ts';
import type { Service } from './serviceFlags.ts';

const MAX_BODY_SHOWN = 200_000;

/** Makes the function that asks the service for the page. Its replies are read and checked. */
export function liveReplier(service: Service): (query: Query) => Promise<RelayReply> {
  let known: Registered | undefined;

  /** The developer may have restarted the service with other settings, so each search registers. */
  async function registeredFor({ action, startAt }: Query): Promise<Registered> {
    const isRequery = action !== undefined || startAt !== undefined;
    if (known && isRequery) return { ...known, findings: [] };
    known = await register(service);
    return known;
  }

  return async (query) => {
    const start = performance.now();
    const registered = await attempt(registeredFor(query));
    if (registered instanceof ServiceError) return failure(registered, start);
    const reply = await attempt(service.client.query({ ...query, domain: registered.domain }));
    const relayed = reply instanceof ServiceError ? failure(reply, start) : success(reply, service);
    const ofRegistration = registered.findings.map((entry) => {
      return asProblem({ ...entry, message: `Registration: ${entry.message}` });
    });
    return { ...relayed, problems: [...relayed.problems, ...ofRegistration] };
  };
}

function success(reply: QueryReply, service: Service): RelayReply {
  return {
    packet: reply.packet,
    requeryContext: reply.requeryContext,
    request: serializeXml(parseXml(reply.request), { indent: true }),
    response: writeXml(reply.packet),
    problems: replyFindings(reply, service).map(asProblem),
    milliseconds: reply.milliseconds,
  };
}

function failure({ message, position, body = '' }: ServiceError, start: number): RelayReply {
  const place = position ? ` See line ${position.line}, column ${position.column}.` : '';
  return {
    request: '',
    response: body.slice(0, MAX_BODY_SHOWN),
    problems: [{ severity: 'error', rule: 'no-reply', message: message + place }],
    milliseconds: performance.now() - start,
  };
}

function asProblem({ severity, rule, message }: Entry): RelayProblem {
  return { severity, rule, message };
}
