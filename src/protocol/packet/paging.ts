import { textOf, type PacketNode } from './node.ts';

export interface Paging {
  startAt: number;
  count: number;
  total: number;
}

/** A Range's numbers, when all three are there and are whole. */
export function pagingOf(range: PacketNode): Paging | undefined {
  const texts = ['startAt', 'count', 'totalAvailable'].map((field) => textOf(range, field));
  if (!texts.every((text) => /^\d+$/.test(text))) return undefined;
  const [startAt = 1, count = 0, total = 0] = texts.map(Number);
  return { startAt, count, total };
}

export function lastShown({ startAt, count }: Paging): number {
  return startAt + count - 1;
}
