// Which versions give way, as they age and as storage fills up.
import type { Piece, Version, VersionKind } from '../base/versions.ts';

export const BUDGET_MB = 100;
const LATEST_KEPT = 20;

const HOUR = 60 * 60 * 1000;
const DAY = 24 * HOUR;
const MONTH = 30 * DAY;

export function piecesOf({ body, tables = [], images = [] }: Version): Piece[] {
  return [body, ...tables, ...images];
}

/** A piece counts once, however many versions share it. */
export function bytesOf(versions: readonly Version[]): number {
  const sizes = new Map(versions.flatMap(piecesOf).map(({ digest, bytes }) => [digest, bytes]));
  return [...sizes.values()].reduce((sum, bytes) => sum + bytes, 0);
}

/** The versions that stay. Both lists have the latest first. */
export function thinned(versions: readonly Version[], now: number): Version[] {
  return withinBudget(spacedOut(versions, now), now);
}

/** The older half of the first of these kinds that has any versions. */
export function firstToDrop(versions: readonly Version[], kinds: VersionKind[]): Version[] {
  for (const kind of kinds) {
    const ofKind = versions.filter((version) => version.kind === kind);
    if (ofKind.length > 0) return ofKind.slice(Math.floor(ofKind.length / 2));
  }
  return [];
}

/** Beyond a design's latest versions, only the last of each hour, day or month stays. */
function spacedOut(versions: readonly Version[], now: number): Version[] {
  const counts = new Map<string, number>();
  const filledPeriods = new Set<string>();
  return versions.filter(({ kind, designKey, time }) => {
    if (kind !== 'automatic') return true;
    const count = (counts.get(designKey) ?? 0) + 1;
    counts.set(designKey, count);
    const spacing = spacingAt(now - time);
    const period = `${designKey} ${spacing} ${Math.floor(time / spacing)}`;
    const isLastOfPeriod = !filledPeriods.has(period);
    filledPeriods.add(period);
    return count <= LATEST_KEPT || isLastOfPeriod;
  });
}

function spacingAt(age: number): number {
  if (age < DAY) return HOUR;
  return age < MONTH ? DAY : MONTH;
}

/** What a named version holds costs the others nothing. */
function withinBudget(versions: readonly Version[], now: number): Version[] {
  const staying = new Set(versions.filter(({ kind }) => kind === 'named'));
  const latelyDeleted = versions.filter(
    ({ kind, time }) => kind === 'deleted' && now - time < MONTH,
  );
  const byPriority = new Set([...versions.slice(0, 1), ...latelyDeleted, ...versions]);
  const counted = new Set([...staying].flatMap(piecesOf).map(({ digest }) => digest));
  let room = BUDGET_MB * 1_000_000;
  for (const version of byPriority) {
    const added = piecesOf(version).filter(({ digest }) => !counted.has(digest));
    const bytes = added.reduce((sum, piece) => sum + piece.bytes, 0);
    if (bytes > room) continue;
    room -= bytes;
    for (const { digest } of added) counted.add(digest);
    staying.add(version);
  }
  return versions.filter((version) => staying.has(version));
}
