// XML does not say which elements are shared or have notes, so typed XML takes that from what it
// replaces.
import { inheritIdentity } from '../../protocol/packet/identity.ts';
import { childrenOf, isNode, type Child, type PacketNode } from '../../protocol/packet/node.ts';
import { hasNotes } from '../../protocol/packet/notes.ts';
import { perNode } from '../../protocol/packet/perNode.ts';
import { mapTree, withFields } from '../../protocol/packet/tree.ts';
import { isEqual } from '../model/plainData.ts';
import { hasMarks } from '../parts/marks.ts';
import { reuse } from './reuse.ts';

function hasMoreThanXml(node: PacketNode): boolean {
  return hasMarks(node) || hasNotes(node);
}

const onlyXml = perNode((root) => {
  if (!hasMoreThanXml(root)) return root;
  return mapTree(root, (node) => withFields(node, { parts: undefined, note: undefined }));
});

/** Whether `typed` is what `old` says in XML. */
export function isSameXml(old: Child | undefined, typed: Child | undefined): boolean {
  return isEqual(isNode(old) ? onlyXml(old) : old, typed);
}

/** Like `reuse`. An element keeps its marks and note where it is clear which one it was. */
export function reuseWithMarks(old: PacketNode, typed: PacketNode): PacketNode {
  if (!hasMoreThanXml(old)) return reuse(old, typed);
  if (isSameXml(old, typed)) return old;
  const matches = counterparts(childrenOf(old), childrenOf(typed));
  const children = typed.children?.map((child, index) => {
    const match = matches[index];
    return isNode(child) && isNode(match) ? reuseWithMarks(match, child) : child;
  });
  return withFields(inheritIdentity(old, { ...typed }), {
    children,
    parts: old.parts,
    note: old.note,
  });
}

/** Equal children are matched first. Between those, others are if their number is the same. */
function counterparts(old: readonly Child[], typed: readonly Child[]): (Child | undefined)[] {
  const shortest = Math.min(old.length, typed.length);
  let head = 0;
  while (head < shortest && isSameXml(old[head], typed[head])) head++;
  let tail = 0;
  while (head + tail < shortest && isSameXml(old.at(-1 - tail), typed.at(-1 - tail))) tail++;

  const unused = old.slice(head, old.length - tail);
  const changed = typed.slice(head, typed.length - tail);
  const isSameCount = unused.length === changed.length;
  const equals = changed.map((child) => {
    const index = unused.findIndex((each) => isSameXml(each, child));
    return index < 0 ? undefined : unused.splice(index, 1)[0];
  });
  const middle = equals.map((equal) => equal ?? (isSameCount ? unused.shift() : undefined));
  return [...old.slice(0, head), ...middle, ...old.slice(old.length - tail)];
}
