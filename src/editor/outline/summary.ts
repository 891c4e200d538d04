import { runningText, textOf, type PacketNode } from '../../protocol/packet/node.ts';
import { definitionOf, UNKNOWN, xmlNameOf } from '../../protocol/vocabulary/index.ts';

const TELLING_FIELDS = ['text', 'title', 'name', 'id', 'altText', 'source', 'status'];

export function labelOf(node: PacketNode): string {
  return node.type === UNKNOWN.type ? `<${xmlNameOf(node)}>` : definitionOf(node.type).label;
}

/** A few words that tell an element from its siblings. */
export function summaryOf(node: PacketNode): string {
  const { mixed, opaque } = definitionOf(node.type);
  const texts =
    mixed || opaque ? [runningText(node)] : TELLING_FIELDS.map((field) => textOf(node, field));
  return texts.find(Boolean)?.slice(0, 80) ?? '';
}
