// Edits to elements that are already in a packet.
import { keyOf } from '../../protocol/packet/identity.ts';
import { childrenOf, type PacketNode } from '../../protocol/packet/node.ts';
import { insertAt, mapTree, updateAt, withFields } from '../../protocol/packet/tree.ts';
import { findAll, locateKey, parentOf, type Located } from '../../protocol/packet/walk.ts';
import type { Target } from '../../protocol/vocabulary/definition.ts';
import { spotNear, type Spot } from './spots.ts';
import { type Placed, addElements, placeInTurn } from './elements.ts';

export function removeElements(packet: PacketNode, keys: readonly number[]): PacketNode {
  const doomed = new Set(keys);
  return mapTree(packet, (node) => (doomed.has(keyOf(node)) ? undefined : node));
}

/** In each parent, puts the copies after the last of the originals. */
export function duplicateElements(
  packet: PacketNode,
  originals: readonly Located[],
  target: Target,
): Placed | undefined {
  let result: Placed = { packet, keys: [] };
  for (const parent of new Set(originals.map(({ ancestors }) => ancestors.at(-1)))) {
    const siblings = originals
      .filter(({ ancestors }) => ancestors.at(-1) === parent)
      .map(({ node }) => node);
    const [first, last] = [siblings[0], siblings.at(-1)];
    const at = last && locateKey(result.packet, keyOf(last));
    const spot = first && at && spotNear(at, 'after', first);
    const placed = spot && addElements(result.packet, structuredClone(siblings), spot, target);
    if (!placed) return undefined;
    result = { packet: placed.packet, keys: [...result.keys, ...placed.keys] };
  }
  return result;
}

/** Moves elements to a spot that was found for the first, while they still stood where they were. */
export function moveElements(
  packet: PacketNode,
  nodes: readonly PacketNode[],
  spot: Spot,
  target: Target,
): Placed | undefined {
  // A marker holds the place while the indexes around it shift.
  const marker: PacketNode = { type: 'Unknown', name: 'Marker' };
  const marked = insertAt(packet, spot.parent.path, spot.index, [marker]);
  const emptied = removeElements(marked, nodes.map(keyOf));
  const at = locateKey(emptied, keyOf(marker));
  const holder = at && parentOf(at);
  if (!at || !holder) return undefined;

  const index = at.path.at(-1) ?? 0;
  // An empty string keeps neighbouring text apart until the elements are in.
  const open = updateAt(emptied, holder.path, (node) => {
    return withFields(node, { children: childrenOf(node).with(index, '') });
  });
  const parent = locateKey(open, keyOf(holder.node));
  return (
    parent && placeInTurn(open, nodes, { ...spot, parent, index }, target, keysKeepingIds(nodes))
  );
}

/** A move makes no id ambiguous, except that of an option which goes to another list. */
function keysKeepingIds(moved: readonly PacketNode[]): number[] {
  return moved.flatMap((root) => {
    const keeping = findAll(root, (node) => node !== root || node.type !== 'Option');
    return keeping.map(({ node }) => keyOf(node));
  });
}
