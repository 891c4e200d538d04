// A use of a shared part has three forms:
// - marked: its elements stand in the screen, each with a PartMark. All other code sees this form.
// - grouped: a SharedPart element holds them, so that a use can be handled as one thing.
// - a reference: the SharedPart element without them, as in a file.
import {
  childrenOf,
  elementsOf,
  isNode,
  makeNode,
  type Child,
  type PacketNode,
  type PartMark,
} from '../../protocol/packet/node.ts';
import { anyElement, perNode } from '../../protocol/packet/perNode.ts';
import { withChildren, withFields } from '../../protocol/packet/tree.ts';

export const SHARED_PART = 'SharedPart';

export function useOf(id: string, children?: readonly Child[]): PacketNode {
  return makeNode(SHARED_PART, children ? { part: id, children } : { part: id });
}

/** The part that a grouped use or a reference stands for. Undefined for any other child. */
export function partIdOf(child: Child | undefined): string | undefined {
  return isNode(child) && 'part' in child ? String(child.part) : undefined;
}

export function outerMark(child: Child | undefined): PartMark | undefined {
  return isNode(child) ? child.parts?.[0] : undefined;
}

export function startsUse({ parts = [] }: PacketNode): boolean {
  return parts.some(({ at }) => at === 0);
}

export function endsUse({ parts = [] }: PacketNode): boolean {
  return parts.some(({ at, of }) => at === of - 1);
}

export function withoutOuterMark(node: PacketNode): PacketNode {
  const inner = node.parts?.slice(1);
  return withFields(node, { parts: inner?.length ? inner : undefined });
}

/** For a new element that continues the marked one it was copied from, and is no use by itself. */
export function asContinuation(node: PacketNode): PacketNode {
  return withFields(node, { parts: node.parts?.map((mark) => ({ ...mark, at: -1 })) });
}

export const hasMarks = anyElement(({ parts }) => parts);

/** Whether a grouped use or a reference is in it. */
export const hasUses = anyElement((node) => partIdOf(node) !== undefined);

/** Whether the marks are those of one whole use, in order. */
export function isWholeUse(marks: readonly (PartMark | undefined)[]): boolean {
  const id = marks[0]?.id;
  const fits = (mark: PartMark | undefined, at: number): boolean => {
    return !!mark && mark.id === id && mark.at === at && mark.of === marks.length;
  };
  return marks.length > 0 && marks.every(fits);
}

/** From the grouped form to the marked one. */
export function marked(node: PacketNode): PacketNode {
  return hasUses(node) ? withChildren(node, markedChildren(childrenOf(node))) : node;
}

function markedChildren(children: readonly Child[]): Child[] {
  return children.flatMap((child) => {
    if (!isNode(child)) return child;
    const id = partIdOf(child);
    if (id === undefined) return marked(child);
    const members = markedChildren(childrenOf(child)).filter(isNode);
    return members.map((member, at) => {
      const mark = { id, at, of: members.length };
      return withFields(member, { parts: [mark, ...(member.parts ?? [])] });
    });
  });
}

/** Replaces each grouped use or reference, the inner ones first. */
export function mapUses(
  node: PacketNode,
  change: (use: PacketNode, id: string) => readonly Child[],
): PacketNode {
  if (!hasUses(node)) return node;
  const before = childrenOf(node);
  const after = before.flatMap((child) => {
    if (!isNode(child)) return child;
    const inner = mapUses(child, change);
    const id = partIdOf(inner);
    return id === undefined ? inner : change(inner, id);
  });
  const isSame = after.length === before.length && after.every((each, at) => each === before[at]);
  return isSame ? node : withChildren(node, after);
}

/** The grouped uses or references in a node, the outer ones first. */
export const usesIn = perNode((node): PacketNode[] => {
  const inner = elementsOf(node).filter(hasUses).flatMap(usesIn);
  return partIdOf(node) === undefined ? inner : [node, ...inner];
});

/** Lets a list of elements be handled as a tree. */
export function listOf(children: readonly Child[]): PacketNode {
  return { type: 'Unknown', name: 'List', children };
}
