// Turns what was kept as unknown into the fields and elements that it stands for.
import {
  childrenOf,
  isNode,
  isReference,
  makeNode,
  valueOf,
  type Child,
  type ExtraAttribute,
  type PacketNode,
  type Value,
} from '../packet/node.ts';
import { joinedNotes } from '../packet/notes.ts';
import { withChildren, withExtras, withFields } from '../packet/tree.ts';
import { isOwnText, type Field } from '../vocabulary/definition.ts';
import { definitionOf, fieldsOf, UNKNOWN } from '../vocabulary/index.ts';
import { trimSpace, typedValue } from './readValues.ts';

function typed(field: Field, value: Value): Value {
  return typeof value === 'string' ? typedValue(field, value) : value;
}

/** Moves one extra attribute into a field. */
export function adoptAttribute(node: PacketNode, extra: ExtraAttribute, field: Field): PacketNode {
  const others = (node.attributes ?? []).filter((other) => other !== extra);
  return withExtras(withFields(node, { [field.name]: typed(field, extra.value) }), others);
}

/** Moves every extra attribute that the vocabulary declares into its field. */
export function adoptAttributes(node: PacketNode): PacketNode {
  let adopted = node;
  for (const extra of node.attributes ?? []) {
    const field = fieldsOf(node.type).find(({ attribute, element }) => {
      return attribute === extra.name && element === extra.on;
    });
    if (field) adopted = adoptAttribute(adopted, extra, field);
  }
  return adopted;
}

/**
 * Reads an unknown child of `parent` as the field or the element called `name`. Gives undefined
 * if it is neither, or holds more than a field can.
 */
export function adoptChild(
  parent: PacketNode,
  child: PacketNode,
  name: string,
): PacketNode | undefined {
  const field = fieldsOf(parent.type).find(({ element, attribute, name: key }) => {
    return !attribute && element?.split('/')[0] === name && valueOf(parent, key) === undefined;
  });
  if (field) return adoptField(parent, child, field);
  if (definitionOf(name) === UNKNOWN) return undefined;
  const element = asElement(child, name);
  return withChildren(
    parent,
    childrenOf(parent).map((each) => (each === child ? element : each)),
  );
}

/** Adopts those unknown children that have the right name and namespace already. */
export function adoptChildren(node: PacketNode): PacketNode {
  if (definitionOf(node.type).opaque) return node;
  let adopted = node;
  for (const child of childrenOf(node)) {
    if (!isNode(child) || child.type !== 'Unknown' || child.namespace !== undefined) continue;
    adopted = adoptChild(adopted, child, String(child.name)) ?? adopted;
  }
  return adopted;
}

function adoptField(parent: PacketNode, child: PacketNode, field: Field): PacketNode | undefined {
  const [outerName = '', innerName] = field.element?.split('/') ?? [];
  const [inner, ...others] = childrenOf(child);
  const isInner = isNode(inner) && inner.name === innerName && others.length === 0;
  const holder = innerName === undefined ? child : isInner ? inner : undefined;
  const value = holder && textIn(holder);
  if (!holder || value === undefined || child.repeat || child.showIf) return undefined;

  const extras = [
    ...(parent.attributes ?? []),
    ...(holder === child ? [] : (child.attributes ?? [])).map((extra) => ({
      ...extra,
      on: outerName,
    })),
    ...(holder.attributes ?? []).map((extra) => ({ ...extra, on: field.element })),
  ];
  const filled = withExtras(withFields(parent, { [field.name]: typed(field, value) }), extras);
  const siblings = childrenOf(parent).filter((each) => each !== child);
  const note = joinedNotes([parent, child]);
  return adoptAttributes(withChildren(withFields(filled, { note }), siblings));
}

function asElement(unknown: PacketNode, type: string): PacketNode {
  const { attributes, repeat, showIf, note } = unknown;
  const { fields, mixed, opaque } = definitionOf(type);
  const node = adoptAttributes(withFields(makeNode(type), { attributes, repeat, showIf, note }));
  const ownText = fields.some(isOwnText) ? textIn(unknown) : undefined;
  if (ownText !== undefined) return withFields(node, { text: ownText || undefined });

  const isLayout = (child: Child): boolean => typeof child === 'string' && trimSpace(child) === '';
  const children = childrenOf(unknown).filter((child) => mixed || opaque || !isLayout(child));
  return adoptChildren(withChildren(node, children));
}

/** The content as one value; undefined if there is an element in it. */
function textIn(node: PacketNode): Value | undefined {
  const children = childrenOf(node);
  const parts = children.filter((child) => typeof child === 'string' || isReference(child));
  if (parts.length < children.length) return undefined;
  return parts.some(isReference) ? parts : parts.join('');
}
