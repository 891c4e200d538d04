import { keyOf } from '../../protocol/packet/identity.ts';
import { elementsOf, isNode, type Child, type PacketNode } from '../../protocol/packet/node.ts';
import { walk } from '../../protocol/packet/walk.ts';
import { grouped, type Earlier } from './group.ts';
import { hasMarks, outerMark, partIdOf, usesIn } from './marks.ts';

interface EarlierUse {
  size: number;
  anchor?: { key: number; firmness: number };
}

/** Compares a packet with what it was. `placed` are the keys of what the edit added or moved. */
export function earlierOf(
  before: PacketNode,
  after: PacketNode,
  placed: readonly number[],
): Earlier {
  const uses = new Map<string, EarlierUse>();
  for (const use of usesIn(grouped(before))) {
    const members = membersOf(use);
    const earlier = { size: members.length };
    for (const member of members) uses.set(`${partIdOf(use)} ${keyOf(member)}`, earlier);
  }
  const parents = parentKeys(before);
  const moved = new Set(placed);

  // The anchor is the first of the elements that were disturbed least.
  walk(after, (node, _path, ancestors) => {
    const parent = ancestors.at(-1);
    for (const { id } of node.parts ?? []) {
      const key = keyOf(node);
      const use = uses.get(`${id} ${key}`);
      const hasSameParent = !!parent && parents.get(key) === keyOf(parent);
      const firmness = Number(hasSameParent) + Number(!moved.has(key));
      if (use && firmness > (use.anchor?.firmness ?? -1)) use.anchor = { key, firmness };
    }
    return hasMarks(node);
  });

  const useOf = (child: Child | undefined): EarlierUse | undefined => {
    const mark = outerMark(child);
    return mark && isNode(child) ? uses.get(`${mark.id} ${keyOf(child)}`) : undefined;
  };
  return {
    useOf,
    isAnchor: (child) => isNode(child) && useOf(child)?.anchor?.key === keyOf(child),
    isNew: (child) => isNode(child) && !parents.has(keyOf(child)),
    wasMoved: (child) => isNode(child) && moved.has(keyOf(child)),
  };
}

/** The elements at the top of a grouped use, through any uses that stand there. */
export function membersOf(use: PacketNode): PacketNode[] {
  return elementsOf(use).flatMap((child) => {
    return partIdOf(child) === undefined ? child : membersOf(child);
  });
}

/** For the elements of uses, and their siblings. One from elsewhere counts as new among them. */
function parentKeys(packet: PacketNode): Map<number, number> {
  const parents = new Map<number, number>();
  walk(packet, (node, _path, ancestors) => {
    const parent = ancestors.at(-1);
    if (parent) parents.set(keyOf(node), keyOf(parent));
    return hasMarks(node);
  });
  return parents;
}
