import { isStatic } from '../../design/model/references.ts';
import { updateAt, withChildren, withFields } from '../../protocol/packet/tree.ts';
import { fromXmlTree, newReadLog } from '../../protocol/read/fromXmlTree.ts';
import { anchorOf } from '../../protocol/write/layout.ts';
import { isProtocolNamespace } from '../../protocol/vocabulary/namespaces.ts';
import { childrenOf, type PacketNode } from '../../protocol/packet/node.ts';
import { typedValue } from '../../protocol/read/readValues.ts';
import { toXmlTree } from '../../protocol/write/toXmlTree.ts';
import { definitionOf, scopeOf, UNKNOWN } from '../../protocol/vocabulary/index.ts';
import { xmlElement, type XmlElement } from '../../protocol/xml/tree.ts';
import { change } from '../fixes.ts';
import { nearMatch } from '../nearMatch.ts';
import type { ElementRule, Finding, Fix, Site } from '../rule.ts';

export const unknownRules: ElementRule[] = [
  {
    id: 'misspelled-element',
    severity: 'error',
    summary: 'An unknown element is a known one but for letter case, namespace or a typing slip.',
    types: [UNKNOWN.type],
    check: (site) => {
      const match = matchFor(site);
      if (!match) return undefined;
      const name = String(site.node.name);
      const fault = name === match ? 'is in the wrong namespace' : `is not ${match}`;
      const hint = name !== match && sameLetters(name, match) ? ': letter case matters' : '';
      return {
        message: `${name} ${fault}${hint}. The pane does not recognise it, and shows none of it.`,
        // We know only the common elements, so a mere likeness may be a real one.
        severity: sameLetters(name, match) && isOurs(site) ? 'error' : 'warning',
        fix: isStatic(site.node) ? reread(site, match) : undefined,
      };
    },
  },
  {
    id: 'unknown-element',
    severity: 'note',
    summary: 'An element is not in the known vocabulary. It is kept.',
    types: [UNKNOWN.type],
    check: (site) => {
      if (!site.parent || definitionOf(site.parent.type).opaque || matchFor(site)) return undefined;
      const name = String(site.node.name);
      return {
        message: `${name} is not known to belong here. It is exported as it came; the pane may ignore it.`,
        once: name,
      };
    },
  },
  {
    id: 'misspelled-attribute',
    severity: 'warning',
    summary: 'An unknown attribute is nearly a known one.',
    check: ({ node }) => node.attributes?.flatMap((_, index) => misspelledAttribute(node, index)),
  },
];

function sameLetters(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

function isOurs({ node, parentScope }: Site): boolean {
  return isProtocolNamespace(scopeOf(node, parentScope).actual);
}

/** The known child of its parent that an unknown element was probably meant to be. */
function matchFor(site: Site): string | undefined {
  const { node, parent, parentScope } = site;
  if (!parent) return undefined;
  const { fields, children = [] } = definitionOf(parent.type);
  const unset = fields.filter((field) => !field.attribute && parent[field.name] === undefined);
  const names = [
    ...unset.flatMap((field) => anchorOf(field) ?? []),
    ...children.map(({ type }) => type),
  ];
  const name = String(node.name);
  if (!isOurs(site)) return names.includes(name) ? name : undefined;
  // A field element with odd content is unknown although its name and namespace are right.
  const isSpeltRight =
    names.includes(name) && scopeOf(node, parentScope).actual === parentScope.actual;
  return isSpeltRight ? undefined : nearMatch(name, names);
}

/** Reads the element again under its right name, so that it becomes a field or a known child. */
function reread({ parentScope }: Site, name: string): Fix {
  const apply: Fix['apply'] = (packet, at) => {
    const given = toXmlTree(at.node, parentScope);
    const isField = definitionOf(name) === UNKNOWN;
    const namespace = isField ? parentScope.actual : scopeOf({ type: name }, parentScope).actual;
    const moved = (element: XmlElement): XmlElement => ({
      ...element,
      namespace: element.namespace === given.namespace ? namespace : element.namespace,
      children: element.children.map((child) => (typeof child === 'string' ? child : moved(child))),
    });
    return updateAt(packet, at.path.slice(0, -1), (parent) => {
      const holder = xmlElement(parentScope.actual, parent.type, [{ ...moved(given), name }]);
      const read = fromXmlTree(holder, newReadLog(), parentScope);
      const { type, namespace: ignored, children = [], attributes = [], ...fields } = read;
      const extras = [...(parent.attributes ?? []), ...attributes];
      const filled = withFields(parent, { ...fields, attributes: extras[0] && extras });
      const siblings = childrenOf(parent).flatMap((child) =>
        child === at.node ? children : [child],
      );
      return withChildren(filled, siblings);
    });
  };
  return { label: `Make it ${name}`, apply };
}

function misspelledAttribute(node: PacketNode, index: number): Finding[] {
  const extra = node.attributes?.[index];
  const unset = definitionOf(node.type).fields.filter((field) => {
    return field.attribute && field.element === extra?.on && node[field.name] === undefined;
  });
  const match =
    extra &&
    nearMatch(
      extra.name,
      unset.map(({ attribute = '' }) => attribute),
    );
  const field = unset.find(({ attribute }) => attribute === match);
  if (!extra || !field) return [];

  const adopt = (template: PacketNode): PacketNode => {
    const value = template.attributes?.[index]?.value;
    const others = template.attributes?.toSpliced(index, 1);
    return withFields(template, {
      [field.name]: typeof value === 'string' ? typedValue(field, value) : value,
      attributes: others?.length ? others : undefined,
    });
  };
  const message = `${node.type} has ${extra.name}, not ${match}, so the pane ignores it.`;
  return [{ message, field: extra.name, fix: change(`Make it ${match}`, adopt) }];
}
