import type { PacketNode } from './node.ts';

// Identity is kept beside the nodes, so saved designs hold no volatile ids.
const keys = new WeakMap<PacketNode, number>();
const copyNumbers = new WeakMap<PacketNode, number>();
let nextKey = 1;

/** Names an element across edits. Every resolved copy has the key of its template. */
export function keyOf(node: PacketNode): number {
  let key = keys.get(node);
  if (key === undefined) {
    key = nextKey++;
    keys.set(node, key);
  }
  return key;
}

/** Marks `next` as the same element as `previous`. */
export function inheritIdentity(previous: PacketNode, next: PacketNode): PacketNode {
  keys.set(next, keyOf(previous));
  return next;
}

export function numberCopy(copy: PacketNode, number: number): PacketNode {
  copyNumbers.set(copy, number);
  return copy;
}

/** Marks `next` as the same copy of a repeat as `previous`. */
export function sameCopy(previous: PacketNode, next: PacketNode): PacketNode {
  return numberCopy(next, copyNumbers.get(previous) ?? 0);
}

/** Unlike `keyOf`, unique among siblings even when they are copies of one template. */
export function siblingKey(node: PacketNode): number | string {
  const copyNumber = copyNumbers.get(node);
  return copyNumber ? `${keyOf(node)}.${copyNumber}` : keyOf(node);
}
