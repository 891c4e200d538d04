import {
  isReference,
  isTemplate,
  valueOf,
  type Child,
  type Condition,
  type FieldCondition,
  type FieldReference,
  type PacketNode,
  type Reference,
  type Template,
  type Value,
} from '../../protocol/packet/node.ts';
import { withFields } from '../../protocol/packet/tree.ts';
import { fieldsOf } from '../../protocol/vocabulary/index.ts';
import { referencesIn } from './references.ts';

type FieldChange = (field: FieldReference) => FieldReference;

/** Replaces the fields in a node's own values, text and condition. */
export function mapReferences(node: PacketNode, change: FieldChange): PacketNode {
  if (referencesIn(node).every((field) => change(field) === field)) return node;
  const inReference = (reference: Reference): Reference => {
    return 'if' in reference ? { if: mapCondition(reference.if, change) } : change(reference);
  };
  const inParts = <Part extends Child>(parts: readonly Part[]): (Part | Reference)[] => {
    return parts.map((part) => (isReference(part) ? inReference(part) : part));
  };
  const inValue = <Given extends Value | undefined>(value: Given): Given | Template => {
    return isTemplate(value) ? inParts(value) : value;
  };
  const fields = fieldsOf(node.type).map(({ name }) => [name, inValue(valueOf(node, name))]);
  const { showIf } = node;
  return withFields(node, {
    ...Object.fromEntries(fields),
    attributes: node.attributes?.map((extra) => ({ ...extra, value: inValue(extra.value) })),
    showIf: showIf && isAboutField(showIf) ? mapCondition(showIf, change) : showIf,
    children: node.children && inParts(node.children),
  });
}

export function isAboutField(condition: Condition): condition is FieldCondition {
  return !('test' in condition) || condition.test !== 'hasItems';
}

function mapCondition(condition: FieldCondition, change: FieldChange): FieldCondition {
  if (!('test' in condition)) return change(condition);
  const field = change(condition.field);
  if (!('value' in condition) || typeof condition.value === 'string')
    return { ...condition, field };
  return { ...condition, field, value: change(condition.value) };
}
