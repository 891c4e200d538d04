import { isWholeUse } from '../design/parts/marks.ts';
import { NO_SETTINGS } from '../design/parts/stored.ts';
import type { PacketNode } from '../protocol/packet/node.ts';
import { withFields } from '../protocol/packet/tree.ts';
import type { Layout } from '../protocol/write/layout.ts';
import type { Place } from './plan.ts';

/** One use of a shared part, where it stands. */
export interface PartUse {
  id: string;
  roots: readonly Layout[];
  /** The roots without the repeat and condition that belong to the use. */
  bare: readonly Layout[];
  /** How many of the roots' marks are those of this part and the parts around it. */
  depth: number;
  parentNamespace: string | undefined;
  parentNode: PacketNode | undefined;
}

/** Gives the statement that has a use written by its part's function. */
export type PartCaller = (use: PartUse, parent: string, place: Place, margin: string) => string;

/** The use that starts at a child. There is none where the schema's order tears it apart. */
export function useAt(
  children: Layout['children'],
  index: number,
  depth: number,
): Omit<PartUse, 'parentNamespace' | 'parentNode'> | undefined {
  const first = children[index];
  const mark = first && 'name' in first ? first.node?.parts?.[depth] : undefined;
  if (!mark) return undefined;
  const roots = children.slice(index, index + mark.of).filter((child) => 'name' in child);
  if (!isWholeUse(roots.map(({ node }) => node?.parts?.[depth]))) return undefined;
  const bare = roots.map((root) => {
    if (roots.length > 1 || !root.node) return root;
    return { ...root, node: withFields(root.node, NO_SETTINGS) };
  });
  return { id: mark.id, roots, bare, depth: depth + 1 };
}
