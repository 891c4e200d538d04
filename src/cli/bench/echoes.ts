import { quoted } from '../../checks/support/quoted.ts';
import { elementsOf, firstElement, textOf, type PacketNode } from '../../protocol/packet/node.ts';
import { pagingOf } from '../../protocol/packet/paging.ts';
import type { Severity } from '../../protocol/read/repair.ts';
import type { Target } from '../../protocol/vocabulary/definition.ts';
import { isGuid, NIL_GUID } from '../../protocol/vocabulary/simpleTypes.ts';
import type { Query } from '../../protocol/wire/query.ts';
import type { QueryReply } from '../../service/client/createClient.ts';
import type { Entry } from '../support/messages.ts';

type Fault = [severity: Severity, rule: string, message: string];

/** Where the reply does not fit the query that it answers. No file can show that. */
export function echoFindings({ query, packet, sources }: QueryReply, target: Target): Entry[] {
  const response = firstElement(packet, 'Response');
  if (!response) return [];
  const range = firstElement(response, 'Range');
  const at = (node: PacketNode, faults: Fault[]): Entry[] => {
    const position = sources.get(node);
    return faults.map(([severity, rule, message]) => ({ severity, rule, message, position }));
  };
  return [
    ...at(response, [
      ...domainFaults(query, response, target),
      ...idFaults(query, response, target),
    ]),
    ...(range ? at(range, rangeFaults(query, range, target)) : []),
  ];
}

export function isSameId(one: string, other: string): boolean {
  const digits = (id: string): string => id.replace(/[{}]/g, '').toLowerCase();
  return isGuid(one) && isGuid(other) ? digits(one) === digits(other) : one === other;
}

function domainFaults({ domain }: Query, response: PacketNode, target: Target): Fault[] {
  // The nil GUID stands in for a service id that is not known.
  if (domain === undefined || domain === NIL_GUID) return [];
  if (response.domain === undefined) {
    // For Office, the checks of any packet say so.
    if (target === 'office') return [];
    return [['error', 'echo-domain', `The Response has no domain. Echo the query's, ${domain}.`]];
  }
  const echoed = textOf(response, 'domain');
  if (isSameId(echoed, domain)) return [];
  return [
    ['error', 'echo-domain', `The domain is ${quoted(echoed)}, but the query's is ${domain}.`],
  ];
}

function idFaults({ queryId = '' }: Query, response: PacketNode, target: Target): Fault[] {
  if (response.queryId === undefined) {
    // Samples for Office leave it out.
    const severity = target === 'office' ? 'note' : 'warning';
    return [[severity, 'echo-query-id', "The Response has no QueryId. Echo the query's."]];
  }
  const echoed = textOf(response, 'queryId');
  if (isSameId(echoed, queryId)) return [];
  const message = `The QueryId is ${quoted(echoed)}, which is not the query's.`;
  return [['error', 'echo-query-id', message]];
}

/** SharePoint must send the part that was asked for. How Office asks for a page is unconfirmed. */
function rangeFaults({ startAt = 1, count }: Query, range: PacketNode, target: Target): Fault[] {
  const faults: Fault[] = [];
  const given = pagingOf(range)?.startAt;
  if (given !== undefined && given !== startAt) {
    const message = `The query asks for results from ${startAt}, but StartAt is ${given}.`;
    faults.push([target === 'office' ? 'warning' : 'error', 'echo-start', message]);
  }
  const sent = elementsOf(firstElement(range, 'Results'), 'Document').length;
  if (target === 'sharepoint' && count !== undefined && sent > count) {
    const message = `The query's Count is ${count}, but the reply has ${sent} documents.`;
    faults.push(['error', 'echo-count', message]);
  }
  return faults;
}
