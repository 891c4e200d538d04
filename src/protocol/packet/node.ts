import type { Field } from '../vocabulary/definition.ts';

import type {
  Child,
  ElementType,
  FieldName,
  PacketNode,
  QueryFact,
  Reference,
  Template,
  Value,
} from './types.ts';
import { referenceName } from './referenceName.ts';

export type * from './types.ts';

export const QUERY_FACTS = [
  'search',
  'rest',
  'startAt',
  'count',
  'total',
  'domain',
  'queryId',
] as const satisfies QueryFact[];

export const AT_END = '#end';

export function isNode(child: Child | undefined): child is PacketNode {
  return typeof child === 'object' && 'type' in child;
}

export function isReference(child: Child | undefined): child is Reference {
  return typeof child === 'object' && !('type' in child);
}

export function isTemplate(value: unknown): value is Template {
  return Array.isArray(value);
}

export function childrenOf(node: PacketNode): readonly Child[] {
  return node.children ?? [];
}

export function elementsOf(node: PacketNode | undefined, type?: ElementType): PacketNode[] {
  const elements = node?.children?.filter(isNode) ?? [];
  return type === undefined ? elements : elements.filter((element) => element.type === type);
}

export function firstElement(
  node: PacketNode | undefined,
  type: ElementType,
): PacketNode | undefined {
  return node?.children?.find((child): child is PacketNode => isNode(child) && child.type === type);
}

/** For a name that comes from the vocabulary. A name written in the code is read as a property. */
export function valueOf(node: PacketNode, name: Field['name']): Value | undefined {
  return node[name as FieldName];
}

/** A node from names that come from the vocabulary, which the compiler cannot follow. */
export function makeNode(type: string, properties: object = {}): PacketNode {
  return { type, ...properties } as PacketNode;
}

export function xmlNameOf(node: PacketNode): string {
  return node.type === 'Unknown' ? String(node.name) : node.type;
}

/** A value for people to read; references appear as `{{name}}`. */
export function displayText(value: Value | undefined): string {
  if (!isTemplate(value)) return String(value ?? '');
  return value.map((part) => (isReference(part) ? `{{${referenceName(part)}}}` : part)).join('');
}

export function textOf(node: PacketNode | undefined, field: FieldName): string {
  return displayText(node?.[field]);
}

/** XML Schema spells true as `true` or `1`. */
export function isTrue(value: Value | undefined): boolean {
  return ['true', '1'].includes(displayText(value).trim());
}

export function isOn(node: PacketNode, field: FieldName, byDefault = false): boolean {
  return node[field] === undefined ? byDefault : isTrue(node[field]);
}

/** The words of a paragraph, a line or styled text, without those of its menus and buttons. */
export function runningText(node: PacketNode): string {
  const pieces = childrenOf(node).map((child) => {
    if (!isNode(child)) return displayText([child]);
    if (['Actions', 'Insert', 'Copy'].includes(child.type)) return '';
    return textOf(child, 'text') + runningText(child);
  });
  return pieces.join('');
}
