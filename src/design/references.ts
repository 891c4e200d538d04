import {
  childrenOf,
  elementsOf,
  isReference,
  isTemplate,
  valueOf,
  type PacketNode,
  type Reference,
} from '../protocol/node.ts';
import { definitionOf } from '../protocol/vocabulary/index.ts';

/** The references in a node's own values, text and condition. */
export function referencesIn(node: PacketNode): Reference[] {
  const values = [
    ...definitionOf(node.type).fields.map((field) => valueOf(node, field.name)),
    ...(node.attributes ?? []).map((attribute) => attribute.value),
  ];
  const parts = [...values.filter(isTemplate).flat(), ...childrenOf(node), node.showIf];
  return parts.filter(isReference);
}

const staticNodes = new WeakMap<PacketNode, boolean>();

/** True when neither the node nor anything inside it depends on data. */
export function isStatic(node: PacketNode): boolean {
  let result = staticNodes.get(node);
  if (result === undefined) {
    result = !node.repeat && referencesIn(node).length === 0 && elementsOf(node).every(isStatic);
    staticNodes.set(node, result);
  }
  return result;
}
