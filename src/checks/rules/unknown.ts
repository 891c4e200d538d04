import {
  AT_END,
  childrenOf,
  elementsOf,
  valueOf,
  xmlNameOf,
  type PacketNode,
} from '../../protocol/packet/node.ts';
import { perNode } from '../../protocol/packet/perNode.ts';
import { scopeOf } from '../../protocol/packet/places.ts';
import { updateAt, withChildren, withFields } from '../../protocol/packet/tree.ts';
import { adoptChild } from '../../protocol/read/adopt.ts';
import { anchorOf } from '../../protocol/vocabulary/definition.ts';
import { definitionOfKind } from '../../protocol/vocabulary/index.ts';
import { isProtocolNamespace } from '../../protocol/vocabulary/namespaces.ts';
import { remove } from '../support/fixes.ts';
import { nearMatch } from '../support/nearMatch.ts';
import type { ElementRule, Fix, Site } from '../support/rule.ts';

export const unknownRules: ElementRule[] = [
  {
    id: 'misspelled-element',
    severity: 'error',
    summary: 'An unknown element is a known one but for letter case, namespace or a typing slip.',
    types: ['Unknown'],
    check: (site) => {
      const match = matchFor(site);
      if (!match) return undefined;
      const name = xmlNameOf(site.node);
      const fault = name === match ? 'is in the wrong namespace' : `is not ${match}`;
      const isCaseOnly = name !== match && name.toLowerCase() === match.toLowerCase();
      const hint = isCaseOnly ? ': letter case matters' : '';
      return {
        message: `${name} ${fault}${hint}. The pane does not recognise it, and shows none of it.`,
        // An element of another namespace may be the service's own.
        severity: isOurs(site) ? 'error' : 'warning',
        fix: canAdopt(site, match) ? adoptAs(match) : undefined,
      };
    },
  },
  {
    id: 'unknown-element',
    severity: 'warning',
    summary: 'An element is not in the schema, or not at that place. It is kept.',
    types: ['Unknown'],
    check: (site) => {
      const { node, parent, parentDefinition } = site;
      if (!parent || parentDefinition.opaque || isExtension(site) || matchFor(site))
        return undefined;
      const name = xmlNameOf(node);
      if (parentDefinition.extensible && isForeign(site)) {
        const message = `An element of your own, such as ${name}, belongs at the very end of ${parent.type}. The pane may refuse the reply.`;
        return { message, fix: moveToEnd };
      }
      const isField = parentDefinition.fields.some((field) => anchorOf(field) === name);
      const fault = isField
        ? `${parent.type} may hold one ${name}, with nothing else in it.`
        : `The schema has no ${name} in ${parent.type}.`;
      return {
        message: `${fault} This one is exported as it came, but the pane may ignore it, or refuse the reply.`,
        fix: remove(`Remove ${name}`),
      };
    },
  },
];

function isOurs({ node, parentScope }: Site): boolean {
  return isProtocolNamespace(scopeOf(node, parentScope).actual);
}

function isForeign({ node, parentScope }: Site): boolean {
  return !!node.namespace && node.namespace !== parentScope.actual;
}

/** The elements after the last one that the schema names. */
const lastElementsOf = perNode((parent): Set<PacketNode> => {
  const elements = elementsOf(parent);
  const lastKnown = elements.findLastIndex(
    ({ type }) => type !== 'Unknown' && type !== 'Properties',
  );
  return new Set(elements.slice(lastKnown + 1));
});

/** Whether it is an element of another namespace, where the schema allows those. */
function isExtension(site: Site): boolean {
  const { node, parent, parentDefinition } = site;
  if (!parent || !parentDefinition.extensible || !isForeign(site)) return false;
  if (parentDefinition.fields.some((field) => field.trailing)) return node.before === AT_END;
  return node.before === undefined && lastElementsOf(parent).has(node);
}

const moveToEnd: Fix = {
  label: 'Move it to the end',
  apply: (packet, at) => {
    return updateAt(packet, at.path.slice(0, -1), (parent) => {
      const others = childrenOf(parent).filter((child) => child !== at.node);
      const before = parent.type === 'Response' ? AT_END : undefined;
      return withChildren(parent, [...others, withFields(at.node, { before })]);
    });
  },
};

/** The known child of its parent that an unknown element was probably meant to be. */
function matchFor(site: Site): string | undefined {
  const { node, parent, parentDefinition, parentScope } = site;
  if (!parent || (isExtension(site) && !isOurs(site))) return undefined;
  const { fields, children = [] } = parentDefinition;
  const unset = fields.filter(
    (field) => !field.attribute && valueOf(parent, field.name) === undefined,
  );
  const names = [
    ...unset.flatMap((field) => anchorOf(field) ?? []),
    ...children.map(({ kind }) => definitionOfKind(kind).type),
  ];
  const name = xmlNameOf(node);
  if (!isOurs(site)) return names.includes(name) ? name : undefined;
  // A field element with odd content is unknown although its name and namespace are right.
  const isSpeltRight =
    names.includes(name) && scopeOf(node, parentScope).actual === parentScope.actual;
  return isSpeltRight ? undefined : nearMatch(name, names);
}

/** Tried on the element alone, since its parent may have thousands of children. */
function canAdopt({ node, parent }: Site, name: string): boolean {
  return !!parent && !!adoptChild({ ...parent, children: [node] }, node, name);
}

function adoptAs(name: string): Fix {
  const apply: Fix['apply'] = (packet, { node, path }) => {
    return updateAt(
      packet,
      path.slice(0, -1),
      (parent) => adoptChild(parent, node, name) ?? parent,
    );
  };
  return { label: `Make it ${name}`, apply };
}
