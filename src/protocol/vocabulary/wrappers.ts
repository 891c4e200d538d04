import type { ChildRule } from './definition.ts';
import { definitionOf, DEFINITIONS } from './index.ts';

// The palette asks about every pair after every edit.
const found = new Map<string, string[] | undefined>();

/**
 * The elements to put between `parent` and `type`, outermost first; undefined if none will do.
 * It uses unconfirmed nesting only for an element that has no other, and prefers its own family.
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
      const rules = bestRules(chain.at(-1) ?? parent);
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

function isSound({ tolerated, evidence }: ChildRule): boolean {
  return !tolerated && evidence !== 'unconfirmed';
}

function bestRules(parent: string): ChildRule[] {
  const hasSoundPlace = (type: string): boolean => {
    return DEFINITIONS.some(({ children }) =>
      children?.some((rule) => rule.type === type && isSound(rule)),
    );
  };
  const rules = definitionOf(parent).children ?? [];
  return rules.filter((rule) => isSound(rule) || (!rule.tolerated && !hasSoundPlace(rule.type)));
}
