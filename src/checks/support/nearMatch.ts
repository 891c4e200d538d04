import { distance } from 'fastest-levenshtein';

/** The known name that `name` is but for letter case or a typing slip. */
export function nearMatch(name: string, known: readonly string[]): string | undefined {
  const slips = (other: string): number => distance(name.toLowerCase(), other.toLowerCase());
  const near = known.filter((other) => slips(other) <= slipsAllowedIn(name));
  return near.sort((a, b) => slips(a) - slips(b))[0];
}

function slipsAllowedIn(name: string): number {
  if (name.length < 4) return 0;
  return name.length < 8 ? 1 : 2;
}
