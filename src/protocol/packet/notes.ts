import { elementsOf, type PacketNode } from './node.ts';
import { perNode } from './perNode.ts';

export const hasNotes = perNode((node): boolean => !!node.note || elementsOf(node).some(hasNotes));

/** The note of an element that takes the place of several. */
export function joinedNotes(nodes: readonly PacketNode[]): string | undefined {
  const notes = new Set(nodes.flatMap(({ note }) => note || []));
  return [...notes].join('\n\n') || undefined;
}
