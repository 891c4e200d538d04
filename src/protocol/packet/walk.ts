import { keyOf } from './identity.ts';
import { childrenOf, isNode, type PacketNode } from './node.ts';

/** Child indexes from the root down. Text children count too. */
export type Path = readonly number[];

export interface Located {
  node: PacketNode;
  path: Path;
  /** From the root down to the parent. */
  ancestors: readonly PacketNode[];
}

/**
 * Visits every element in document order; returning false skips its children.
 * The arrays are reused between calls, so copy what you keep.
 */
export function walk(
  root: PacketNode,
  visit: (node: PacketNode, path: Path, ancestors: readonly PacketNode[]) => unknown,
): void {
  const path: number[] = [];
  const ancestors: PacketNode[] = [];
  const enter = (node: PacketNode): void => {
    if (visit(node, path, ancestors) === false || !node.children) return;
    ancestors.push(node);
    node.children.forEach((child, index) => {
      if (!isNode(child)) return;
      path.push(index);
      enter(child);
      path.pop();
    });
    ancestors.pop();
  };
  enter(root);
}

export function findAll(root: PacketNode, matches: (node: PacketNode) => unknown): Located[] {
  const found: Located[] = [];
  walk(root, (node, path, ancestors) => {
    if (matches(node)) found.push({ node, path: [...path], ancestors: [...ancestors] });
  });
  return found;
}

export function findFirst(
  root: PacketNode,
  matches: (node: PacketNode) => unknown,
): Located | undefined {
  let found: Located | undefined;
  walk(root, (node, path, ancestors) => {
    if (!found && matches(node)) found = { node, path: [...path], ancestors: [...ancestors] };
    return !found;
  });
  return found;
}

export function locateKey(root: PacketNode, key: number): Located | undefined {
  return findFirst(root, (node) => keyOf(node) === key);
}

export function locatePath(root: PacketNode, path: Path): Located | undefined {
  const ancestors: PacketNode[] = [];
  let node = root;
  for (const index of path) {
    const child = childrenOf(node)[index];
    if (!isNode(child)) return undefined;
    ancestors.push(node);
    node = child;
  }
  return { node, path, ancestors };
}

/** The child at `index`, if it is an element. */
export function childAt({ node, path, ancestors }: Located, index: number): Located | undefined {
  const child = childrenOf(node)[index];
  if (!isNode(child)) return undefined;
  return { node: child, path: [...path, index], ancestors: [...ancestors, node] };
}

export function findChild(
  parent: Located,
  matches: (child: PacketNode) => boolean,
): Located | undefined {
  return childAt(
    parent,
    childrenOf(parent.node).findIndex((child) => isNode(child) && matches(child)),
  );
}

export function parentOf({ path, ancestors }: Located): Located | undefined {
  const node = ancestors.at(-1);
  return node && { node, path: path.slice(0, -1), ancestors: ancestors.slice(0, -1) };
}

/** The outermost elements that have one of the keys, in document order. */
export function locateKeys(root: PacketNode, keys: readonly number[]): Located[] {
  const wanted = new Set(keys);
  const found: Located[] = [];
  walk(root, (node, path, ancestors) => {
    if (wanted.size === 0) return false;
    if (!wanted.delete(keyOf(node))) return true;
    found.push({ node, path: [...path], ancestors: [...ancestors] });
    return false;
  });
  return found;
}
