import { checkOpened } from '../../checks/checkOpened.ts';
import { likelyTarget } from '../../design/files/likelyTarget.ts';
import { byPosition } from '../../design/files/open.ts';
import { designAround } from '../../design/model/create.ts';
import { textOf } from '../../protocol/packet/node.ts';
import { findFirst } from '../../protocol/packet/walk.ts';
import type { Target } from '../../protocol/vocabulary/definition.ts';
import { SUCCESS } from '../../protocol/vocabulary/statuses.ts';
import { isSameHost, shownAddress } from '../../service/client/address.ts';
import { ServiceError, type QueryReply } from '../../service/client/createClient.ts';
import type { Entry } from '../support/messages.ts';
import { echoFindings } from './echoes.ts';
import type { Service } from './serviceFlags.ts';

/** Those that say only that the search found nothing. */
const ORDINARY_STATUSES = ['', SUCCESS, 'ERROR_NO_RESULTS_FOUND', 'ERROR_ALL_NOISE'];

/** As for a file, a reply is judged in the dialect that it seems to have, unless one is given. */
export function dialectOf({ packet }: QueryReply, target: Target | undefined): Target {
  return target ?? likelyTarget(packet, false);
}

/** All that is wrong with a reply: what a file of it would show, and its echoes. */
export function replyFindings(reply: QueryReply, { client, target }: Service): Entry[] {
  const dialect = dialectOf(reply, target);
  const { packet, repairs, sources } = reply;
  const found = checkOpened({ design: designAround(packet, 'Reply', dialect), repairs, sources });
  return [
    ...found.map(({ severity, rule, message, position }) => ({
      severity,
      rule,
      message,
      position,
    })),
    ...echoFindings(reply, dialect),
    ...statusFindings(reply),
    ...submitUrlFindings(reply, new URL(client.address)),
  ].sort(byPosition);
}

/** A packet may rightly hold any status, but a lasting error is worth a look. */
function statusFindings({ status }: QueryReply): Entry[] {
  if (ORDINARY_STATUSES.includes(status)) return [];
  const message = `The service answers with the status ${status.slice(0, 60)}.`;
  const severity = status === 'ERROR_SERVER_TRANSIENT' ? 'note' : 'warning';
  return [{ severity, rule: 'error-status', message }];
}

/** What the pane does with a submitUrl is not known, so the form goes to the service as any other. */
function submitUrlFindings({ packet, sources }: QueryReply, given: URL): Entry[] {
  const isElsewhere = (url: string): boolean =>
    URL.canParse(url) && !isSameHost(new URL(url), given);
  const control = findFirst(packet, (node) => isElsewhere(textOf(node, 'submitUrl')))?.node;
  if (!control) return [];
  const address = shownAddress(new URL(textOf(control, 'submitUrl')));
  const message = `A submitUrl is ${address}, on another host. It was not contacted.`;
  return [{ severity: 'note', rule: 'other-host', message, position: sources.get(control) }];
}

/** Gives a ServiceError instead of throwing it. */
export async function attempt<Result>(call: Promise<Result>): Promise<Result | ServiceError> {
  try {
    return await call;
  } catch (error) {
    if (error instanceof ServiceError) return error;
    throw error;
  }
}

export function failureEntry({ message, position }: ServiceError, rule: string): Entry {
  return { severity: 'error', rule, message, position };
}
