import type { ChildRule } from './definition.ts';
import { definitionOfKind } from './index.ts';

// The palette asks about every pair after every edit.
const found = new Map<string, string[] | undefined>();

/**
 * The kinds of element to put between two others, outermost first; undefined if none will do.
 * Of equally short ways it takes the one within the child's own group.
 */
export function wrappersBetween(parentKind: string, childKind: string): string[] | undefined {
  const pair = `${parentKind} ${childKind}`;
  if (!found.has(pair)) found.set(pair, search(parentKind, childKind));
  return found.get(pair);
}

function search(parentKind: string, childKind: string): string[] | undefined {
  const { group } = definitionOfKind(childKind);
  const isOwnGroup = (rule: ChildRule): number => {
    return Number(definitionOfKind(rule.kind).group === group);
  };
  const seen = new Set([parentKind]);
  let chains: string[][] = [[]];

  while (chains.length > 0) {
    const longer: string[][] = [];
    for (const chain of chains) {
      const { children = [] } = definitionOfKind(chain.at(-1) ?? parentKind);
      const rules = children.filter((rule) => !rule.tolerated);
      if (rules.some((rule) => rule.kind === childKind)) return chain;
      for (const rule of rules.toSorted((a, b) => isOwnGroup(b) - isOwnGroup(a))) {
        if (rule.onRequest || seen.has(rule.kind)) continue;
        longer.push([...chain, rule.kind]);
        seen.add(rule.kind);
      }
    }
    chains = longer;
  }
  return undefined;
}
