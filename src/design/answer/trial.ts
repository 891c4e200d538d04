import { firstElement } from '../../protocol/packet/node.ts';
import { lastShown, type Paging } from '../../protocol/packet/paging.ts';
import type { Query } from '../../protocol/wire/query.ts';
import type { QueryExtras } from '../../protocol/wire/queryPacket.ts';
import { newGuid } from '../../protocol/vocabulary/simpleTypes.ts';
import { toXmlTree } from '../../protocol/write/toXmlTree.ts';
import { answer, type Answer } from './answer.ts';
import { firstDomain, MAX_ROWS_SHOWN, type Design } from '../model/design.ts';

/** One query that the pane would send, and what the design replies. */
export interface Exchange {
  label: string;
  query: Query;
  extras: QueryExtras;
  answer: Answer | undefined;
}

export function searchExchange(design: Design, search: string): Exchange {
  return exchange(design, `Search “${search}”`, { search, form: {} }, {});
}

export function submitExchange(
  design: Design,
  last: Exchange,
  action: string,
  form: Query['form'],
): Exchange {
  const query = { search: last.query.search, action, form };
  return exchange(design, `Form sent by ${action}`, query, { requeryContext: contextOf(last) });
}

/** Paging repeats the last request with another StartAt. That much is inferred, not confirmed. */
export function pageExchange(
  design: Design,
  last: Exchange,
  from: Paging,
  direction: 1 | -1,
): Exchange {
  // The last page may be short, so the size of a page is that of the one before it.
  const count = last.answer?.screen.rows?.pageSize ?? last.extras.count ?? from.count;
  const startAt = direction > 0 ? lastShown(from) + 1 : Math.max(from.startAt - count, 1);
  const label = direction > 0 ? 'Next page' : 'Previous page';
  return exchange(
    design,
    label,
    { ...last.query, startAt },
    { count, requeryContext: contextOf(last) },
  );
}

function exchange(design: Design, label: string, asked: Query, extras: QueryExtras): Exchange {
  const domain = design.service?.serviceId ?? firstDomain(design);
  const query = { ...asked, domain: domain || undefined, queryId: newGuid() };
  return { label, query, extras, answer: answer(design, query, MAX_ROWS_SHOWN) };
}

/** Like a cookie, a context is returned until a reply brings another or a new search begins. */
function contextOf(last: Exchange): QueryExtras['requeryContext'] {
  const context = firstElement(firstElement(last.answer?.packet, 'Response'), 'RequeryContext');
  return context ? toXmlTree(context).children : last.extras.requeryContext;
}
