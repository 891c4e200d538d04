import type { ChildRule } from './vocabulary/definition.ts';
import { definitionOf } from './vocabulary/index.ts';

// The palette asks about every pair after every edit.
const found = new Map<string, string[] | undefined>();

/**
 * The elements to put between `parent` and `type`, outermost first; undefined if none will do.
 * It never goes through unconfirmed nesting, and prefers the element's own family.
 */
export function wrappersBetween(parent: string, type: string): string[] | undefined {
  const pair = `${parent} ${type}`;
  if (!found.has(pair)) found.set(pair, search(parent, type));
  return found.get(pair);
}

function search(parent: string, type: string): string[] | undefined {
  const { group } = definitionOf(type);
  const isOwnFamily = (rule: ChildRule): number => Number(definitionOf(rule.type).group === group);
  const seen = new Set([parent]);
  let chains: string[][] = [[]];

  while (chains.length > 0) {
    const longer: string[][] = [];
    for (const chain of chains) {
      const rules = soundRules(chain.at(-1) ?? parent);
      if (rules.some((rule) => rule.type === type)) return chain;
      for (const rule of rules.toSorted((a, b) => isOwnFamily(b) - isOwnFamily(a))) {
        if (!seen.has(rule.type)) longer.push([...chain, rule.type]);
        seen.add(rule.type);
      }
    }
    chains = longer;
  }
  return undefined;
}

function soundRules(type: string): ChildRule[] {
  const rules = definitionOf(type).children ?? [];
  return rules.filter((rule) => !rule.tolerated && rule.evidence !== 'unconfirmed');
}
