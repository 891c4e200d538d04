import { definitionOf } from '../vocabulary/index.ts';
import type { PacketNode } from './node.ts';
import { findFirst, parentOf, type Located } from './walk.ts';

/** The elements around the results, outermost first. */
export const ENVELOPE = ['ResponsePacket', 'Response', 'Range', 'Results'];

/** Whether it is one of the elements around the results, which every reply has. */
export function isEnvelope({ type }: PacketNode): boolean {
  return type !== 'Unknown' && definitionOf(type).group === 'Envelope';
}

/** Whether it is a Content, a Form or a Document. */
export function isResult({ type }: PacketNode): boolean {
  return type === 'Content' || type === 'Form' || type === 'Document';
}

export function resultsOf(packet: PacketNode): Located | undefined {
  return findFirst(packet, ({ type }) => type === 'Results');
}

/** The Content, Form or Document that is the element or holds it. */
export function resultAround(at: Located | undefined): Located | undefined {
  let outer = at;
  while (outer && !isResult(outer.node)) outer = parentOf(outer);
  return outer;
}
