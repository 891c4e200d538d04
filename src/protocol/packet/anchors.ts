import { AT_END, type PacketNode } from './node.ts';
import { anchorOf } from '../vocabulary/definition.ts';
import { childRule, definitionOf, fieldsOf } from '../vocabulary/index.ts';

/** The field element that a child precedes; undefined for the usual place. */
export function anchorOfChild(
  parent: PacketNode,
  { type, before }: PacketNode,
): string | undefined {
  if (before === undefined) return childRule(definitionOf(parent.type), type)?.before;
  const isKnown = before === AT_END || fieldsOf(parent.type).map(anchorOf).includes(before);
  return isKnown ? before : undefined;
}
