import { keyOf } from '../../protocol/packet/identity.ts';
import { elementsOf, firstElement, type PacketNode } from '../../protocol/packet/node.ts';
import { definitionAt } from '../../protocol/packet/places.ts';
import { insertAt } from '../../protocol/packet/tree.ts';
import { findFirst, locateKey, type Located } from '../../protocol/packet/walk.ts';
import type { Target } from '../../protocol/vocabulary/definition.ts';
import { childRule } from '../../protocol/vocabulary/index.ts';
import { withUniqueIds } from './ids.ts';
import { accepts, sensibleSpot, spotNear, type Spot } from './spots.ts';
import { wrapped } from './starters.ts';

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
  const queue = withoutSecondForm(packet, nodes);
  const [first] = queue;
  if (!first) return { packet, keys: [] };
  const isSpot = 'wrappers' in where;
  const spot =
    isSpot && first === nodes[0] ? where : sensibleSpot(isSpot ? where.parent : where, first);
  return spot && placeInTurn(packet, queue, spot, target, []);
}

export function placeInTurn(
  packet: PacketNode,
  queue: readonly PacketNode[],
  firstSpot: Spot,
  target: Target,
  keepingIds: readonly number[],
): Placed | undefined {
  let spot: Spot | undefined = firstSpot;
  const added: PacketNode[] = [];
  let result = packet;
  let start = 0;
  while (spot) {
    // Neighbours that go to the same parent go in together, so that a long paste stays quick.
    const run =
      spot.wrappers.length > 0 ? queue.slice(start, start + 1) : runAt(queue, start, spot);
    const { parent, index, wrappers } = spot;
    const inserted = run.map((node) => wrapped(node, wrappers, target));
    result = insertAt(result, parent.path, index, inserted);
    for (const node of inserted) added.push(node);

    start += run.length;
    const [last, next] = [queue[start - 1], queue[start]];
    if (!last || !next)
      return { packet: withUniqueIds(result, added, keepingIds), keys: queue.map(keyOf) };
    const previous = locateKey(result, keyOf(last));
    spot = previous && spotNear(previous, 'after', next);
  }
  return undefined;
}

function runAt(nodes: readonly PacketNode[], start: number, { parent }: Spot): PacketNode[] {
  const definition = definitionAt(parent);
  const rank = childRule(definition, nodes[start]?.type ?? '')?.rank;
  const fits = (node: PacketNode | undefined): boolean => {
    const rule = node && childRule(definition, node.type);
    return !!node && accepts(parent, node) && !rule?.single && rule?.rank === rank;
  };
  let end = start + 1;
  while (fits(nodes[end])) end++;
  return nodes.slice(start, end);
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
