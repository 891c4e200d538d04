import { moveElements } from '../../design/edits/rearranging.ts';
import { spotNear, type Spot } from '../../design/edits/spots.ts';
import { isEqual } from '../../design/model/plainData.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import {
  childrenOf,
  elementsOf,
  firstElement,
  isNode,
  valueOf,
  type Child,
  type PacketNode,
} from '../../protocol/packet/node.ts';
import { perNode } from '../../protocol/packet/perNode.ts';
import { fittingMeanings, scopeOf } from '../../protocol/packet/places.ts';
import {
  mapTree,
  removeAt,
  updateAt,
  updateFirst,
  withChildren,
  withFields,
} from '../../protocol/packet/tree.ts';
import type { Located } from '../../protocol/packet/walk.ts';
import type { ElementDefinition } from '../../protocol/vocabulary/definition.ts';
import { childRule, definitionOfKind, DEFINITIONS } from '../../protocol/vocabulary/index.ts';
import { change, isConditional, move, onlyIf, remove, setFields } from '../support/fixes.ts';
import type { ElementRule, Finding, Fix, Site } from '../support/rule.ts';

const moveToLegalPlace = move('Move it', (packet, at, target) => {
  const spot = legalSpot(at);
  const moved = spot && moveElements(packet, [at.node], spot, target)?.packet;
  const resetNamespace = (node: PacketNode): PacketNode => {
    return keyOf(node) === keyOf(at.node) ? withFields(node, { namespace: undefined }) : node;
  };
  return moved ? mapTree(moved, resetNamespace) : packet;
});

const mergeForms = onlyIf(canMergeForm, {
  label: 'Merge the forms',
  apply: (packet, { node, path }) => {
    const without = removeAt(packet, path);
    return updateAt(without, path.slice(0, -1), (results) => {
      return updateFirst(results, ['Form'], (first) => {
        return withChildren(first, [...childrenOf(first), ...childrenOf(node)]);
      });
    });
  },
});

/** Whether the first Form shows whenever this one does, and has all its settings. */
function canMergeForm({ node, ancestors }: Located): boolean {
  const first = firstElement(ancestors.at(-1), 'Form');
  if (!first || isConditional(first)) return false;
  const { children, namespace, ...settings } = node;
  return Object.entries(settings).every(([name, value]) => isEqual(valueOf(first, name), value));
}

export const structureRules: ElementRule[] = [
  {
    id: 'second-form',
    severity: 'error',
    summary: 'Results holds more than one Form.',
    types: ['Results'],
    check: ({ node }) => {
      const message = 'Results may hold only one Form. With a second, the pane may show nothing.';
      const surplus = elementsOf(node, 'Form').slice(1);
      return surplus.map((form) => ({
        node: form,
        message,
        fix: mergeForms,
      }));
    },
  },
  {
    id: 'form-not-first',
    severity: 'note',
    summary: 'The Form stands after other results.',
    types: ['Results'],
    check: ({ node }) => {
      const form = firstElement(node, 'Form');
      if (!form || elementsOf(node)[0] === form) return undefined;
      const apply: Fix['apply'] = (packet, at) => {
        return updateAt(packet, at.path.slice(0, -1), (results) => {
          const others = childrenOf(results).filter((child) => child !== at.node);
          return withChildren(results, [at.node, ...others]);
        });
      };
      return {
        node: form,
        message: 'The pane draws the Form first, above the results that come before it in the XML.',
        fix: { label: 'Move it to the top', apply },
      };
    },
  },
  {
    id: 'wrong-parent',
    severity: 'warning',
    summary: 'An element stands where it does not belong.',
    check: (site) => {
      const { node, parent, parentDefinition } = site;
      if (!parent || node.type === 'Unknown' || childRule(parentDefinition, node.type))
        return undefined;
      return {
        message: `${node.type} belongs in ${homesOf(node.type)}, not in ${parent.type}. The pane may leave it out, or show nothing.`,
        fix: canMove(site, parent) ? moveToLegalPlace : remove('Remove it'),
      };
    },
  },
  {
    id: 'repeated-element',
    severity: 'warning',
    summary: 'An element that may appear once appears again.',
    check: ({ node, definition }) => {
      const singles = definition.children?.filter(({ single, kind }) => single && kind !== 'Form');
      return singles?.flatMap(({ kind }): Finding[] => {
        const { type } = definitionOfKind(kind);
        const message = `${node.type} may hold only one ${type}. The pane may ignore this one.`;
        const surplus = elementsOf(node)
          .filter((child) => child.type === type)
          .slice(1);
        return surplus.map((extra) => ({ node: extra, message, fix: remove('Remove it') }));
      });
    },
  },
  {
    id: 'wrong-order',
    severity: 'warning',
    summary: 'Children are out of schema order.',
    check: ({ node, definition }) => {
      if (!definition.children?.some((rule) => rule.rank)) return undefined;
      const rankOf = (child: Child | undefined): number => rankIn(definition, child);
      const known = elementsOf(node).filter(({ type }) => childRule(definition, type));
      const index = known.findIndex((child, at) => at > 0 && rankOf(child) < rankOf(known[at - 1]));
      if (index < 0) return undefined;
      return {
        message: `In ${node.type}, ${known[index]?.type} belongs before ${known[index - 1]?.type}. The pane may ignore it there.`,
        fix: change('Put them in order', (parent) => inSchemaOrder(parent, definition)),
      };
    },
  },
  {
    id: 'wrong-namespace',
    severity: 'error',
    summary: 'A known element is in the wrong namespace.',
    check: wrongNamespace,
  },
];

function rankIn(parent: ElementDefinition, child: Child | undefined): number {
  return isNode(child) ? (childRule(parent, child.type)?.rank ?? 0) : 0;
}

/** Unknown elements have no place in that order, so they stay where they are. */
function inSchemaOrder(parent: PacketNode, definition: ElementDefinition): PacketNode {
  const isUnknown = (child: Child): boolean => isNode(child) && child.type === 'Unknown';
  const sorted = childrenOf(parent)
    .filter((child) => !isUnknown(child))
    .sort((a, b) => rankIn(definition, a) - rankIn(definition, b));
  let next = 0;
  const children = childrenOf(parent).map((child) => (isUnknown(child) ? child : sorted[next++]));
  return withChildren(
    parent,
    children.filter((child) => child !== undefined),
  );
}

function homesOf(type: string): string {
  const homes = DEFINITIONS.filter((home) => {
    const rule = childRule(home, type);
    return rule && !rule.tolerated;
  });
  return [...new Set(homes.map((home) => home.type))].join(' or ') || 'no other element';
}

function legalSpot(at: Located): Spot | undefined {
  return spotNear(at, 'before', at.node, new Set([keyOf(at.node)]));
}

/** Whether each kind of child has a legal place. Thousands of siblings are often misplaced alike. */
const movableKindsIn = perNode((): Map<string, boolean> => new Map());

function canMove({ node, ancestors }: Site, parent: PacketNode): boolean {
  const known = movableKindsIn(parent);
  const kinds = fittingMeanings(node)
    .map(({ kind }) => kind)
    .join();
  const isMovable =
    known.get(kinds) ?? !!legalSpot({ node, ancestors, path: ancestors.map(() => 0) });
  known.set(kinds, isMovable);
  return isMovable;
}

function wrongNamespace({
  node,
  parent,
  definition,
  parentDefinition,
  parentScope,
}: Site): Finding | undefined {
  if (node.namespace === undefined || node.type === 'Unknown') return undefined;
  // A misplaced element is one problem, and moving it mends its namespace too.
  const rule = childRule(parentDefinition, node.type);
  if (parent && (!rule || rule.tolerated)) return undefined;
  const { proper } = scopeOf(node, parentScope);
  if ([proper, definition.namespace, definition.otherNamespace].includes(node.namespace))
    return undefined;

  const inherited = scopeOf({ type: node.type }, parentScope).actual;
  const found = node.namespace === '' ? 'has no namespace' : `is in ${node.namespace}`;
  return {
    message: `${node.type} ${found}, but belongs in ${proper}. The pane does not recognise it, and shows none of it.`,
    fix: setFields('Use the right namespace', {
      namespace: inherited === proper ? undefined : proper,
    }),
  };
}
