import { displayText, type PacketNode } from '../packet/node.ts';
import type { NamespaceScope } from '../packet/places.ts';
import { definitionOf } from '../vocabulary/index.ts';
import type { XmlElement } from '../xml/tree.ts';
import { layOut, type Layout } from './layout.ts';

/** The XML of a resolved node. */
export function toXmlTree(node: PacketNode, parentScope?: NamespaceScope): XmlElement {
  return fill(layOut(node, parentScope));
}

function fill(layout: Layout): XmlElement {
  return {
    name: layout.name,
    namespace: layout.namespace,
    attributes: layout.attributes.map(({ name, value }) => ({ name, value: displayText(value) })),
    children: layout.children.map((child) => {
      return 'text' in child ? displayText(child.text) : fill(child);
    }),
    mixed: layout.node && definitionOf(layout.node.type).mixed,
  };
}
