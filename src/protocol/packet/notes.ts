import type { PacketNode } from './node.ts';
import { anyElement } from './perNode.ts';

export const hasNotes = anyElement(({ note }) => note);

/** The note of an element that takes the place of several. */
export function joinedNotes(nodes: readonly PacketNode[]): string | undefined {
  const notes = new Set(nodes.flatMap(({ note }) => note || []));
  return [...notes].join('\n\n') || undefined;
}
