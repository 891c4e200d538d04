import type { FieldCondition, Reference } from './binding.ts';

/**
 * How people write a reference between double braces. No two references have the same name: a
 * backslash stands before any character that could be taken for part of the notation.
 */
export function referenceName(reference: Reference): string {
  if ('if' in reference) return `@if ${conditionName(reference.if)}`;
  if ('query' in reference) return `@${reference.query}`;
  if ('form' in reference) return `@form.${escaped(reference.form)}`;
  const { column, table, as } = reference;
  const owner = table === undefined ? '' : `@table.${escaped(table).replaceAll('.', '\\.')}.`;
  return `${as ? '@id.' : ''}${owner}${escaped(column)}`;
}

function conditionName(condition: FieldCondition): string {
  if (!('test' in condition)) return referenceName(condition);
  const start = `${referenceName(condition.field)} ${condition.test}`;
  if (!('value' in condition)) return start;
  const { value } = condition;
  return `${start} ${typeof value === 'string' ? `"${escaped(value)}"` : referenceName(value)}`;
}

function escaped(name: string): string {
  return name.replace(/^[@!]|[\\{}]/g, '\\$&');
}
