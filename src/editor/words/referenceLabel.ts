import type { QueryFact, Reference } from '../../protocol/packet/node.ts';

const FACTS: Record<QueryFact, string> = {
  search: 'Search text',
  rest: 'Search text after the prefix',
  startAt: 'Number of the first row',
  count: 'Rows on this page',
  total: 'Rows in all',
  domain: "The query's domain",
  queryId: "The query's id",
};

export function referenceLabel(reference: Reference): string {
  if ('column' in reference) return reference.column;
  return 'form' in reference ? `Form value ${reference.form}` : FACTS[reference.query];
}
