import { keyOf } from '../../protocol/packet/identity.ts';
import {
  childrenOf,
  elementsOf,
  firstElement,
  type PacketNode,
} from '../../protocol/packet/node.ts';
import type { Target } from '../../protocol/vocabulary/definition.ts';
import { childRule } from '../../protocol/vocabulary/index.ts';
import { findFirst, locateKey, parentOf, type Located } from '../../protocol/packet/walk.ts';
import { withUniqueIds } from './ids.ts';
import { accepts, sensibleSpot, spotNear, type Spot } from './spots.ts';
import { wrapped } from './starters.ts';
import { insertAt, mapTree, updateAt, withFields } from '../../protocol/packet/tree.ts';

/** A changed packet, and the elements to select in it. */
export interface Placed {
  packet: PacketNode;
  keys: number[];
}

export function rootOf(packet: PacketNode): Located {
  return { node: packet, path: [], ancestors: [] };
}

/**
 * Adds new elements at `spot`, or at the sensible place by `anchor`. Each follows the one before.
 * Gives undefined if any of them has no legal place.
 */
export function addElements(
  packet: PacketNode,
  nodes: readonly PacketNode[],
  where: Located | Spot,
  target: Target,
): Placed | undefined {
  const added: PacketNode[] = [];
  const queue = withoutSecondForm(packet, nodes);
  let result = packet;
  let previous: Located | undefined;

  for (let start = 0, first = queue[0]; first; first = queue[start]) {
    let spot: Spot | undefined;
    if (previous) spot = spotNear(previous, 'after', first.type);
    else if ('wrappers' in where && first === nodes[0]) spot = where;
    else spot = sensibleSpot('wrappers' in where ? where.parent : where, first.type);
    if (!spot) return undefined;

    // Whatever fits beside the first goes in with it, so that a long paste stays quick.
    const run = spot.wrappers.length > 0 ? [first] : runAt(queue, start, spot.parent);
    const { wrappers } = spot;
    const inserted = run.map((node) => wrapped(node, wrappers, target));
    result = insertAt(result, spot.parent.path, spot.index, inserted);
    previous = locateKey(result, keyOf(run.at(-1) ?? first));
    for (const node of inserted) added.push(node);
    start += run.length;
  }
  return { packet: withUniqueIds(result, added), keys: queue.map(keyOf) };
}

function runAt(nodes: readonly PacketNode[], start: number, parent: Located): PacketNode[] {
  const fits = (node: PacketNode): boolean => {
    return accepts(parent, node.type) && !childRule([parent.node], node.type)?.single;
  };
  const rest = nodes.slice(start);
  const end = rest.findIndex((node) => !fits(node));
  return end < 0 ? rest : rest.slice(0, Math.max(end, 1));
}

/** A pasted Form gives its controls to the Form that is already there. */
function withoutSecondForm(packet: PacketNode, nodes: readonly PacketNode[]): PacketNode[] {
  const results = findFirst(packet, (node) => node.type === 'Results')?.node;
  let hasForm = !!firstElement(results, 'Form');
  return nodes.flatMap((node) => {
    if (node.type !== 'Form') return [node];
    const controls = hasForm ? elementsOf(node) : [];
    hasForm = true;
    return controls.length > 0 ? controls : [node];
  });
}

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
    const spot = first && at && spotNear(at, 'after', first.type);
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
  const marker: PacketNode = { type: 'Marker' };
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
  return parent && addElements(open, nodes, { ...spot, parent, index }, target);
}
