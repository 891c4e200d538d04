import { initialValue } from '../../protocol/packet/formValues.ts';
import {
  childrenOf,
  elementsOf,
  isReference,
  isTemplate,
  textOf,
  valueOf,
  type Condition,
  type FieldReference,
  type PacketNode,
  type Reference,
} from '../../protocol/packet/node.ts';
import { anyElement, perNode } from '../../protocol/packet/perNode.ts';
import { fieldsOf } from '../../protocol/vocabulary/index.ts';
import { remember } from '../select/rows.ts';
import type { Design } from './design.ts';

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
