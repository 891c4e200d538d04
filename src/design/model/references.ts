import { initialValue } from '../../protocol/packet/formValues.ts';
import {
  childrenOf,
  elementsOf,
  isReference,
  isTemplate,
  QUERY_FACTS,
  textOf,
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
import { anyElement, perNode } from '../../protocol/packet/perNode.ts';
import { withFields } from '../../protocol/packet/tree.ts';
import { fieldsOf } from '../../protocol/vocabulary/index.ts';
import { remember } from '../select/rows.ts';
import type { Design } from './design.ts';
import { columnsIn, holderOf, type Scope } from './scopes.ts';

/** The references in a node's own values and text, as they stand there. */
export function writtenReferences(node: PacketNode): Reference[] {
  const values = [
    ...fieldsOf(node.type).map((field) => valueOf(node, field.name)),
    ...(node.attributes ?? []).map((attribute) => attribute.value),
  ];
  return [...values.filter(isTemplate).flat(), ...childrenOf(node)].filter(isReference);
}

/** The fields that a node's own values, text and condition read. */
export function referencesIn(node: PacketNode): FieldReference[] {
  const written = writtenReferences(node).flatMap((reference) => {
    return 'if' in reference ? fieldsInCondition(reference.if) : [reference];
  });
  return node.showIf ? [...written, ...fieldsInCondition(node.showIf)] : written;
}

export function fieldsInCondition(condition: Condition): FieldReference[] {
  if (!('test' in condition)) return [condition];
  if (condition.test === 'hasItems') return [];
  const hasSecond = 'value' in condition && typeof condition.value !== 'string';
  return hasSecond ? [condition.field, condition.value as FieldReference] : [condition.field];
}

/** True when neither the node nor anything inside it depends on data. */
export const isStatic = perNode((node): boolean => !hasBound(node));

const hasBound = anyElement((node) => {
  return (
    node.repeat || node.showIf || (mayHoldReferences(node) && writtenReferences(node).length > 0)
  );
});

/** Rules out plain elements quickly: references stand only in lists. */
function mayHoldReferences(node: PacketNode): boolean {
  return Object.values(node).some((value) => isTemplate(value) && value.some(isReference));
}

/** The repeated elements inside a node that stand in no other repeat inside it. */
export const outermostRepeats = perNode((node): PacketNode[] => {
  return elementsOf(node).flatMap((child) => (child.repeat ? [child] : outermostRepeats(child)));
});

/** The controls whose values a requery reports, on any screen. */
export function controlsOf(design: Design): PacketNode[] {
  return design.screens.flatMap(({ packet }) => controlsIn(packet));
}

const controlsIn = perNode((node): PacketNode[] => {
  if (node.type === 'Content') return [];
  if (typeof node.id === 'string' && initialValue(node) !== undefined) return [node];
  return elementsOf(node).flatMap(controlsIn);
});

export function controlNamed(design: Design, id: string): PacketNode | undefined {
  return controlsOf(design).find((control) => control.id === id);
}

export function formIdsOf(design: Design): string[] {
  return [...new Set(controlsOf(design).map((control) => textOf(control, 'id')))];
}

/** The ids of the lists whose options get their ids from a column. */
export function filledListIds(design: Design): string[] {
  return remember(design.screens, 'filled lists', () => {
    const lists = controlsOf(design).filter(isFilledList);
    return [...new Set(lists.map((list) => textOf(list, 'id')))];
  });
}

const isFilledList = perNode((control): boolean => {
  const fields = elementsOf(control).flatMap(referencesIn);
  return fields.some((field) => 'column' in field && field.as === 'id');
});

/** Every field that can be used in a scope. */
export function knownReferences(design: Design, scope: Scope): FieldReference[] {
  return [
    ...columnsIn(scope),
    ...formIdsOf(design).map((form) => ({ form })),
    ...QUERY_FACTS.map((query) => ({ query })),
  ];
}

export function isKnown(design: Design, scope: Scope, field: FieldReference): boolean {
  if ('column' in field) return !!holderOf(scope, field);
  return 'query' in field || formIdsOf(design).includes(field.form);
}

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
