import { keyOf } from '../../protocol/packet/identity.ts';
import type { PacketNode } from '../../protocol/packet/node.ts';
import { hasNotes } from '../../protocol/packet/notes.ts';
import { mapTree, withFields } from '../../protocol/packet/tree.ts';
import { findAll } from '../../protocol/packet/walk.ts';
import { summaryOf } from '../text/summary.ts';

function everyElement(root: PacketNode): PacketNode[] {
  return findAll(root, () => true).map(({ node }) => node);
}

/**
 * Finds the elements again that `reuseWithMarks` lost track of, such as those that moved to another
 * parent, and gives them their notes. `lost` counts the notes whose elements are gone.
 */
export function withStrayNotes(
  old: PacketNode,
  typed: PacketNode,
): { packet: PacketNode; lost: number } {
  if (!hasNotes(old)) return { packet: typed, lost: 0 };
  const [before, after] = [everyElement(old), everyElement(typed)];
  const stillNoted = new Set(after.filter(({ note }) => note).map(keyOf));
  const strays = before.filter((node) => node.note && !stillNoted.has(keyOf(node)));
  const untouched = new Set(before);
  const oldKeys = new Set(before.map(keyOf));
  const changed = after.filter((node) => !node.note && !untouched.has(node));

  const found = new Map<PacketNode, string | undefined>();
  for (const stray of strays) {
    const ofType = changed.filter((node) => node.type === stray.type && !found.has(node));
    const added = ofType.filter((node) => !oldKeys.has(keyOf(node)));
    const words = summaryOf(stray);
    const alike = (words === '' ? added : ofType).find((node) => summaryOf(node) === words);
    const heir = alike ?? added[0];
    if (heir) found.set(heir, stray.note);
  }
  const notes = new Map([...found].map(([node, note]) => [keyOf(node), note]));
  const packet = mapTree(typed, (node) => {
    return withFields(node, { note: notes.get(keyOf(node)) ?? node.note });
  });
  return { packet, lost: strays.length - found.size };
}
