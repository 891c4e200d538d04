// The queries that using a reply sends. Each gets its ids from whoever sends it.
import { lastShown, type Paging } from '../packet/paging.ts';
import type { Query } from './query.ts';

/** A query, and the RequeryContext of its reply. */
export interface Answered {
  query: Query;
  requeryContext?: string;
}

export function formQuery(last: Answered, action: string, form: Query['form']): Query {
  return { search: last.query.search, action, form, requeryContext: contextOf(last) };
}

/** Paging repeats the last request with another StartAt. That much is inferred, not confirmed. */
export function pageQuery(last: Answered, from: Paging, direction: 1 | -1): Query {
  // The last page may be short, so the size of a page is that of the one before it.
  const { search, action, form, count = from.count } = last.query;
  const startAt = direction > 0 ? lastShown(from) + 1 : Math.max(from.startAt - count, 1);
  return { search, action, form, startAt, count, requeryContext: contextOf(last) };
}

/** Like a cookie, a context is returned until a reply brings another or a new search begins. */
function contextOf({ query, requeryContext }: Answered): string | undefined {
  return requeryContext ?? query.requeryContext;
}
