import type { Query } from '../../protocol/wire/query.ts';
import { RELAY_PATH, type RelayReply } from '../../protocol/wire/relay.ts';

const GONE = 'The relay does not answer. Start research-pane-designer --service again.';

export async function askRelay(query: Query): Promise<RelayReply> {
  try {
    const response = await fetch(RELAY_PATH, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(query),
      // Under the page's own policy, some browsers would send "null" as the Origin.
      referrerPolicy: 'same-origin',
    });
    if (response.ok) return (await response.json()) as RelayReply;
    return failure(response.status === 404 ? GONE : await response.text());
  } catch {
    return failure(GONE);
  }
}

function failure(message: string): RelayReply {
  return {
    request: '',
    response: '',
    problems: [{ severity: 'error', rule: 'no-reply', message }],
    milliseconds: 0,
  };
}
