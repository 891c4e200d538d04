/** Facts about the query being answered. `rest` is the search text after a matched prefix. */
export const QUERY_FACTS = [
  'search',
  'rest',
  'startAt',
  'count',
  'total',
  'domain',
  'queryId',
] as const;
export type QueryFact = (typeof QUERY_FACTS)[number];

/** Stands for text that is only known when a query is answered. */
export type Reference = { column: string } | { form: string } | { query: QueryFact };

/** Text with references in it. A plain string is always literal, whatever braces it holds. */
export type Template = readonly (string | Reference)[];

export type Value = string | number | boolean | Template;

export type Child = PacketNode | string | Reference;

/** An attribute that the vocabulary does not declare. */
export interface ExtraAttribute {
  name: string;
  value: Value;
  /** The field element that carries it, such as `Action/LinkUrl`. Absent: the element itself. */
  on?: string;
}

/**
 * One element of a packet. The fields its definition declares are plain properties.
 * Nodes are immutable. A resolved node is one without references, `repeat` or `showIf`.
 */
export interface PacketNode {
  readonly type: string;
  /** Present only where it differs from the namespace that the element would get by itself. */
  readonly namespace?: string;
  readonly attributes?: readonly ExtraAttribute[];
  /** Keeps an unknown element in place: the parent's field element that follows it, or `#end`. */
  readonly before?: string;
  readonly repeat?: boolean;
  readonly showIf?: Reference;
  readonly children?: readonly Child[];
  readonly [field: string]: unknown;
}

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

export function elementsOf(node: PacketNode | undefined, type?: string): PacketNode[] {
  const elements = node?.children?.filter(isNode) ?? [];
  return type === undefined ? elements : elements.filter((element) => element.type === type);
}

export function firstElement(node: PacketNode | undefined, type: string): PacketNode | undefined {
  return node?.children?.find((child): child is PacketNode => isNode(child) && child.type === type);
}

export function valueOf(node: PacketNode, field: string): Value | undefined {
  return node[field] as Value | undefined;
}

/** How people write a reference between double braces. */
export function referenceName(reference: Reference): string {
  if ('column' in reference) return reference.column;
  return 'form' in reference ? `@form.${reference.form}` : `@${reference.query}`;
}

/** A value for people to read; references appear as `{{name}}`. */
export function displayText(value: Value | undefined): string {
  if (!isTemplate(value)) return String(value ?? '');
  return value.map((part) => (isReference(part) ? `{{${referenceName(part)}}}` : part)).join('');
}

export function textOf(node: PacketNode | undefined, field: string): string {
  return node ? displayText(valueOf(node, field)) : '';
}

/** XML Schema spells true as `true` or `1`. */
export function isOn(node: PacketNode, field: string): boolean {
  return ['true', '1'].includes(textOf(node, field).trim());
}

/** The running text of a paragraph or a line. */
export function runningText(node: PacketNode): string {
  const pieces = childrenOf(node).map((child) => {
    return isNode(child) ? textOf(child, 'text') : displayText([child]);
  });
  return pieces.join('');
}
