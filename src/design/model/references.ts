import { initialValue } from '../../protocol/packet/formValues.ts';
import {
  childrenOf,
  elementsOf,
  isReference,
  isTemplate,
  QUERY_FACTS,
  valueOf,
  type Child,
  type PacketNode,
  type Reference,
  type Template,
  type Value,
} from '../../protocol/packet/node.ts';
import { perNode } from '../../protocol/packet/perNode.ts';
import { withFields } from '../../protocol/packet/tree.ts';
import { fieldsOf } from '../../protocol/vocabulary/index.ts';
import { tableOf, type Design, type Screen } from './design.ts';

/** The references in a node's own values, text and condition. */
export function referencesIn(node: PacketNode): Reference[] {
  const values = [
    ...fieldsOf(node.type).map((field) => valueOf(node, field.name)),
    ...(node.attributes ?? []).map((attribute) => attribute.value),
  ];
  const parts = [...values.filter(isTemplate).flat(), ...childrenOf(node), node.showIf];
  return parts.filter(isReference);
}

/** True when neither the node nor anything inside it depends on data. */
export const isStatic = perNode((node): boolean => {
  return !node.repeat && referencesIn(node).length === 0 && elementsOf(node).every(isStatic);
});

/** True when a row alone decides what the node and everything inside it say. */
export const usesOnlyColumns = perNode((node): boolean => {
  const ownAreColumns = referencesIn(node).every((reference) => 'column' in reference);
  return ownAreColumns && elementsOf(node).every(usesOnlyColumns);
});

/** The ids of the controls whose values a requery reports, on any screen. */
export function formIdsOf(design: Design): string[] {
  return [...new Set(design.screens.flatMap(({ packet }) => controlIdsIn(packet)))];
}

const controlIdsIn = perNode((node): string[] => {
  if (node.type === 'Content') return [];
  const own = typeof node.id === 'string' && initialValue(node) !== undefined ? [node.id] : [];
  return [...own, ...elementsOf(node).flatMap(controlIdsIn)];
});

/** Every field that a screen can use. */
export function knownReferences(design: Design, screen: Screen): Reference[] {
  return [
    ...(tableOf(design, screen)?.columns ?? []).map((column) => ({ column })),
    ...formIdsOf(design).map((form) => ({ form })),
    ...QUERY_FACTS.map((query) => ({ query })),
  ];
}

/** Replaces references in a node's own values, text and condition. */
export function mapReferences(
  node: PacketNode,
  change: (reference: Reference) => Reference,
): PacketNode {
  if (referencesIn(node).every((reference) => change(reference) === reference)) return node;
  const inParts = <Part extends Child>(parts: readonly Part[]): (Part | Reference)[] => {
    return parts.map((part) => (isReference(part) ? change(part) : part));
  };
  const inValue = <Given extends Value | undefined>(value: Given): Given | Template => {
    return isTemplate(value) ? inParts(value) : value;
  };
  const fields = fieldsOf(node.type).map(({ name }) => [name, inValue(valueOf(node, name))]);
  return withFields(node, {
    ...Object.fromEntries(fields),
    attributes: node.attributes?.map((extra) => ({ ...extra, value: inValue(extra.value) })),
    showIf: node.showIf && change(node.showIf),
    children: node.children && inParts(node.children),
  });
}
