import { displayText, type PacketNode } from './node.ts';

export interface Paging {
  startAt: number;
  count: number;
  total: number;
}

/** A Range's numbers, when they are there and are whole. StartAt is 1 by default. */
export function pagingOf(range: PacketNode): Paging | undefined {
  const texts = [range.startAt ?? 1, range.count, range.totalAvailable].map(displayText);
  if (!texts.every((text) => /^\d+$/.test(text))) return undefined;
  const [startAt = 1, count = 0, total = 0] = texts.map(Number);
  return { startAt, count, total };
}

export function lastShown({ startAt, count }: Paging): number {
  return startAt + count - 1;
}
