import type { Query } from '../../protocol/wire/query.ts';

/** When a screen answers. `never` is for a screen that only stands in for an empty one. */
export type Trigger =
  | { kind: 'control' | 'searchIs' | 'searchStartsWith'; value: string }
  | { kind: 'otherwise' | 'never' };

/**
 * The most specific trigger wins: a control, the whole search text, the longest prefix,
 * then `otherwise`. Among equals the first wins. Letter case does not matter in search text.
 */
export function route<Screen extends { when: Trigger }>(
  screens: readonly Screen[],
  query: Pick<Query, 'search' | 'action'>,
): Screen | undefined {
  let best: Screen | undefined;
  let bestScore = 0;
  for (const screen of screens) {
    const score = specificity(screen.when, query);
    if (score > bestScore) {
      best = screen;
      bestScore = score;
    }
  }
  return best;
}

/** The search text after the prefix that led to the screen; otherwise all of it. */
export function restOfSearch(when: Trigger, search: string): string {
  const text = search.trim();
  if (when.kind !== 'searchStartsWith' || !startsWith(text, when.value)) return text;
  return text.slice(when.value.trimStart().length).trim();
}

function specificity(when: Trigger, query: Pick<Query, 'search' | 'action'>): number {
  const search = query.search.trim();
  switch (when.kind) {
    case 'control':
      return query.action === when.value ? Number.MAX_SAFE_INTEGER : 0;
    case 'searchIs':
      return sameText(search, when.value.trim()) ? Number.MAX_SAFE_INTEGER - 1 : 0;
    case 'searchStartsWith':
      return startsWith(search, when.value) ? 2 + when.value.trimStart().length : 0;
    case 'otherwise':
      return 1;
    case 'never':
      return 0;
  }
}

function startsWith(search: string, value: string): boolean {
  const prefix = value.trimStart();
  return sameText(search.slice(0, prefix.length), prefix);
}

function sameText(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}
