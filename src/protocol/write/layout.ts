import {
  AT_END,
  childrenOf,
  isNode,
  isReference,
  valueOf,
  xmlNameOf,
  type Child,
  type PacketNode,
  type Value,
} from '../packet/node.ts';
import { ROOT_SCOPE, scopeOf, type NamespaceScope } from '../packet/places.ts';
import { anchorOf } from '../vocabulary/definition.ts';
import { fieldsOf } from '../vocabulary/index.ts';
import type { XmlAttribute } from '../xml/tree.ts';
import { anchorOfChild } from '../packet/anchors.ts';

/** An element in its XML shape, with values that may still hold references. */
export interface Layout {
  name: string;
  namespace: string;
  attributes: XmlAttribute<Value>[];
  children: (Layout | { text: Value })[];
  /** Absent on the elements that only hold a field, such as Text. */
  node?: PacketNode;
}

/** Puts fields and children in schema order. The XML writer and the code generator share it. */
export function layOut(node: PacketNode, parentScope: NamespaceScope = ROOT_SCOPE): Layout {
  const scope = scopeOf(node, parentScope);
  const fields = fieldsOf(node.type);
  const layout: Layout = { ...emptyLayout(xmlNameOf(node), scope.actual), node };

  const waiting = groupByAnchor(node);
  const writeChildren = (anchor: string | undefined): void => {
    for (const child of waiting.get(anchor) ?? []) layout.children.push(layOutChild(child, scope));
    waiting.delete(anchor);
  };

  for (const field of fields) {
    if (field.trailing) writeChildren(undefined);
    if (field.element) writeChildren(anchorOf(field));
    const value = valueOf(node, field.name);
    if (value === undefined) continue;
    const holder = holderAt(layout, field.element);
    if (field.attribute) holder.attributes.push({ name: field.attribute, value });
    else holder.children.push({ text: value });
  }
  writeChildren(undefined);
  writeChildren(AT_END);

  for (const { name, value, on } of node.attributes ?? []) {
    holderAt(layout, on, false)?.attributes.push({ name, value });
  }
  return layout;
}

function emptyLayout(name: string, namespace: string): Layout {
  return { name, namespace, attributes: [], children: [] };
}

function layOutChild(child: Child, scope: NamespaceScope): Layout | { text: Value } {
  if (isNode(child)) return layOut(child, scope);
  return { text: isReference(child) ? [child] : child };
}

/** The children by the field element that they precede; undefined for the usual place. */
function groupByAnchor(node: PacketNode): Map<string | undefined, Child[]> {
  const groups = new Map<string | undefined, Child[]>();
  for (const child of childrenOf(node)) {
    const anchor = isNode(child) ? anchorOfChild(node, child) : undefined;
    const group = groups.get(anchor);
    if (group) group.push(child);
    else groups.set(anchor, [child]);
  }
  return groups;
}

function holderAt(layout: Layout, path: string | undefined): Layout;
function holderAt(layout: Layout, path: string | undefined, create: false): Layout | undefined;
function holderAt(layout: Layout, path: string | undefined, create = true): Layout | undefined {
  let holder = layout;
  for (const name of path?.split('/') ?? []) {
    let next = holder.children.findLast(
      (child): child is Layout => 'name' in child && !child.node && child.name === name,
    );
    if (!next) {
      if (!create) return undefined;
      next = emptyLayout(name, layout.namespace);
      holder.children.push(next);
    }
    holder = next;
  }
  return holder;
}
