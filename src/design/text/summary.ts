import {
  runningText,
  textOf,
  xmlNameOf,
  type FieldName,
  type PacketNode,
} from '../../protocol/packet/node.ts';
import type { ElementDefinition } from '../../protocol/vocabulary/definition.ts';
import { definitionOf } from '../../protocol/vocabulary/index.ts';

const TELLING_FIELDS: FieldName[] = [
  'text',
  'title',
  'name',
  'displayName',
  'id',
  'altText',
  'source',
  'status',
];

export function labelOf(node: PacketNode, definition: ElementDefinition): string {
  return node.type === 'Unknown' ? `<${xmlNameOf(node)}>` : definition.label;
}

/** A few words that tell an element from its siblings. */
export function summaryOf(node: PacketNode): string {
  const fields = node.type === 'Unknown' ? [] : TELLING_FIELDS;
  const { mixed, opaque } = definitionOf(node.type);
  const told = fields.map((field) => textOf(node, field)).find(Boolean);
  return (told ?? (mixed || opaque ? runningText(node) : '')).slice(0, 80);
}
