import { inheritIdentity } from '../../protocol/packet/identity.ts';
import { childrenOf, isNode, type Child, type PacketNode } from '../../protocol/packet/node.ts';
import { isEqual } from '../model/plainData.ts';

/**
 * `fresh`, built from the nodes of `old` wherever they are equal. Selection survives, the preview
 * redraws only what changed, and the undo history shares the rest.
 */
export function reuse(old: PacketNode, fresh: PacketNode): PacketNode {
  if (old === fresh || old.type !== fresh.type) return fresh;
  const before = childrenOf(old);
  const after = childrenOf(fresh);
  const shortest = Math.min(before.length, after.length);
  let tail = 0;
  if (before.length !== after.length) {
    while (tail < shortest && isEqual(before.at(-1 - tail), after.at(-1 - tail))) tail++;
  }

  // The equal children at the end are matched from the end, and the others from the start.
  const counterpartOf = (index: number): Child | undefined => {
    const fromEnd = after.length - index;
    if (fromEnd <= tail) return before.at(-fromEnd);
    return index < before.length - tail ? before[index] : undefined;
  };
  const children = after.map((child, index): Child => {
    const match = counterpartOf(index);
    return isNode(child) && isNode(match) ? reuse(match, child) : child;
  });
  const hasSameChildren =
    children.length === before.length && children.every((child, index) => child === before[index]);
  if (hasSameChildren && isEqual({ ...old, children: [] }, { ...fresh, children: [] })) return old;
  return inheritIdentity(old, fresh.children ? { ...fresh, children } : fresh);
}
