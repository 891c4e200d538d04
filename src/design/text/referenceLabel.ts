import type { Condition, FilterTest, QueryFact, Reference } from '../../protocol/packet/node.ts';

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
  if ('if' in reference) return `Whether ${conditionLabel(reference.if)}`;
  if ('column' in reference) {
    const { table, column, as } = reference;
    const name = table === undefined ? column : `${table} › ${column}`;
    return as ? `${name} as an id` : name;
  }
  return 'form' in reference ? `Form value ${reference.form}` : FACTS[reference.query];
}

export const CONDITION_TESTS = {
  filled: 'is filled',
  empty: 'is empty',
  yes: 'is yes',
  no: 'is not yes',
  equals: 'is',
  notEquals: 'is not',
};

export function conditionLabel(condition: Condition): string {
  if (!('test' in condition)) return `${referenceLabel(condition)} ${CONDITION_TESTS.filled}`;
  if (condition.test === 'hasItems') return 'a list inside it has items';
  const start = `${referenceLabel(condition.field)} ${CONDITION_TESTS[condition.test]}`;
  if (!('value' in condition)) return start;
  const { value } = condition;
  return `${start} ${typeof value === 'string' ? `“${value}”` : referenceLabel(value)}`;
}

export const FILTER_TESTS: Record<FilterTest, string> = {
  contains: 'contains',
  hasWords: 'has all words of',
  startsWith: 'starts with',
  equals: 'equals',
  atLeast: 'is at least',
  atMost: 'is at most',
};
