import { inheritIdentity } from './identity.ts';
import {
  childrenOf,
  isNode,
  makeNode,
  valueOf,
  type Child,
  type ElementType,
  type ExtraAttribute,
  type NodeChanges,
  type PacketNode,
} from './node.ts';
import type { Path } from './walk.ts';

// Every edit returns new ancestors and leaves all other nodes identical.

export type NodeChange = (node: PacketNode) => PacketNode;

/** Sets properties; `undefined` removes one. */
export function withFields(node: PacketNode, changes: NodeChanges): PacketNode {
  if (Object.entries(changes).every(([name, value]) => valueOf(node, name) === value)) return node;
  const entries = Object.entries({ ...node, ...changes });
  const next = Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  return inheritIdentity(node, makeNode(node.type, next));
}

export function withExtras(node: PacketNode, extras: readonly ExtraAttribute[]): PacketNode {
  return withFields(node, { attributes: extras.length > 0 ? extras : undefined });
}

/** Joins neighbouring text and drops empty text, as reading the XML back would. */
export function withChildren(node: PacketNode, children: readonly Child[]): PacketNode {
  const tidy: Child[] = [];
  for (const child of children) {
    const last = tidy.at(-1);
    if (typeof child === 'string' && typeof last === 'string') tidy[tidy.length - 1] = last + child;
    else if (child !== '') tidy.push(child);
  }
  return withFields(node, { children: tidy.length > 0 ? tidy : undefined });
}

export function updateAt(root: PacketNode, path: Path, change: NodeChange): PacketNode {
  const [index, ...rest] = path;
  if (index === undefined) return change(root);
  const child = childrenOf(root)[index];
  if (!isNode(child)) return root;
  const next = updateAt(child, rest, change);
  return next === child ? root : withFields(root, { children: childrenOf(root).with(index, next) });
}

/** Follows the first child of each type downwards and changes the last. */
export function updateFirst(
  root: PacketNode,
  types: ElementType[],
  change: NodeChange,
): PacketNode {
  const [type, ...rest] = types;
  if (type === undefined) return change(root);
  const index = childrenOf(root).findIndex((child) => isNode(child) && child.type === type);
  return updateAt(root, [index], (child) => updateFirst(child, rest, change));
}

export function insertAt(
  root: PacketNode,
  parentPath: Path,
  index: number,
  children: readonly Child[],
): PacketNode {
  return updateAt(root, parentPath, (parent) => {
    const siblings = childrenOf(parent);
    return withChildren(parent, [
      ...siblings.slice(0, index),
      ...children,
      ...siblings.slice(index),
    ]);
  });
}

export function removeAt(root: PacketNode, path: Path): PacketNode {
  const index = path.at(-1);
  if (index === undefined) return root;
  return updateAt(root, path.slice(0, -1), (parent) => {
    return withChildren(parent, childrenOf(parent).toSpliced(index, 1));
  });
}

/** Changes every element, children first. Returning undefined removes one, except the root. */
export function mapTree(
  root: PacketNode,
  change: (node: PacketNode) => PacketNode | undefined,
): PacketNode {
  const visit = (node: PacketNode): PacketNode | undefined => {
    const before = childrenOf(node);
    const after = before.map((child) => (isNode(child) ? (visit(child) ?? '') : child));
    const isSame = after.every((child, index) => child === before[index]);
    return change(isSame ? node : withChildren(node, after));
  };
  return visit(root) ?? root;
}
