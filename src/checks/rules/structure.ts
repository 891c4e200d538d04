import { addElements, moveElements, removeElements } from '../../design/edits/elements.ts';
import { spotNear, type Spot } from '../../design/edits/spots.ts';
import { mapTree, updateAt, withChildren, withFields } from '../../protocol/packet/tree.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import {
  childrenOf,
  elementsOf,
  firstElement,
  isNode,
  type Child,
  type PacketNode,
} from '../../protocol/packet/node.ts';
import { isOwnText } from '../../protocol/vocabulary/definition.ts';
import {
  childRule,
  definitionOf,
  DEFINITIONS,
  scopeOf,
  UNKNOWN,
} from '../../protocol/vocabulary/index.ts';
import { locateKey, parentOf, type Located } from '../../protocol/packet/walk.ts';
import { change, quoted, remove, setFields } from '../fixes.ts';
import type { ElementRule, Finding, Fix, Site } from '../rule.ts';

const moveToLegalPlace: Fix = {
  label: 'Move it',
  apply: (packet, at, target) => {
    const spot = legalSpot(at);
    const moved = spot && moveElements(packet, [at.node], spot, target)?.packet;
    const resetNamespace = (node: PacketNode): PacketNode => {
      return keyOf(node) === keyOf(at.node) ? withFields(node, { namespace: undefined }) : node;
    };
    return moved ? mapTree(moved, resetNamespace) : packet;
  },
};

const mergeForms: Fix = {
  label: 'Merge the forms',
  apply: (packet, at, target) => {
    const results = parentOf(at);
    const first = firstElement(results?.node, 'Form');
    const without = removeElements(packet, [keyOf(at.node)]);
    const form = first && locateKey(without, keyOf(first));
    return (form && addElements(without, elementsOf(at.node), form, target)?.packet) ?? without;
  },
};

export const structureRules: ElementRule[] = [
  {
    id: 'second-form',
    severity: 'error',
    summary: 'Results holds more than one Form.',
    types: ['Results'],
    check: ({ node }) => {
      const message = 'Results may hold only one Form. With a second, the pane may show nothing.';
      const surplus = elementsOf(node, 'Form').slice(1);
      return surplus.map((form) => ({ node: form, message, fix: mergeForms }));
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
    check: ({ node, parent, ancestors }) => {
      if (!parent || node.type === UNKNOWN.type || childRule(ancestors, node.type))
        return undefined;
      const homes = DEFINITIONS.filter(({ children }) => {
        return children?.some((rule) => rule.type === node.type && !rule.tolerated);
      });
      const where = homes.map((home) => home.type).join(' or ') || 'no other element';
      const canMove = legalSpot({ node, ancestors, path: ancestors.map(() => 0) });
      return {
        message: `${node.type} belongs in ${where}, not in ${parent.type}. The pane may leave it out, or show nothing.`,
        fix: canMove ? moveToLegalPlace : remove('Remove it'),
      };
    },
  },
  {
    id: 'repeated-element',
    severity: 'warning',
    summary: 'An element that may appear once appears again.',
    check: ({ node }) => {
      const rules = definitionOf(node.type).children ?? [];
      const singles = rules.filter((rule) => rule.single && rule.type !== 'Form');
      return singles.flatMap(({ type }): Finding[] => {
        const message = `${node.type} may hold only one ${type}. The pane may ignore this one.`;
        const surplus = elementsOf(node, type).slice(1);
        return surplus.map((extra) => ({ node: extra, message, fix: remove('Remove it') }));
      });
    },
  },
  {
    id: 'wrong-order',
    severity: 'warning',
    summary: 'Children are out of schema order.',
    check: ({ node }) => {
      if (!definitionOf(node.type).children?.some((rule) => rule.rank)) return undefined;
      const children = childrenOf(node).filter((child) => rankIn(node, child) !== undefined);
      const rank = (child: Child | undefined): number => rankIn(node, child) ?? 0;
      const index = children.findIndex(
        (child, at) => at > 0 && rank(child) < rank(children[at - 1]),
      );
      if (index < 0) return undefined;
      const [early, late] = [children[index - 1], children[index]].map((child) => {
        return isNode(child) ? child.type : 'text';
      });
      const sort = (parent: PacketNode): PacketNode => {
        return withChildren(
          parent,
          childrenOf(parent).toSorted((a, b) => rank(a) - rank(b)),
        );
      };
      return {
        message: `In ${node.type}, ${late} belongs before ${early}. The pane may ignore it there.`,
        fix: change('Put them in order', sort),
      };
    },
  },
  {
    id: 'wrong-namespace',
    severity: 'error',
    summary: 'A known element is in the wrong namespace.',
    check: wrongNamespace,
  },
  {
    id: 'stray-text',
    severity: 'warning',
    summary: 'Text stands directly in an element that holds only elements.',
    check: ({ node }) => {
      const { mixed, opaque, fields } = definitionOf(node.type);
      const text = node.children?.find((child) => typeof child === 'string' && child.trim() !== '');
      const hasOwnText = fields.some(isOwnText);
      if (typeof text !== 'string' || mixed || opaque || hasOwnText) return undefined;
      const isCaption = node.text === undefined && fields.some(({ element }) => element === 'Text');
      const mendText = (parent: PacketNode): PacketNode => {
        const stray = childrenOf(parent).filter((child) => typeof child === 'string');
        const others = childrenOf(parent).filter((child) => typeof child !== 'string');
        return withChildren(withFields(parent, isCaption ? { text: stray.join(' ') } : {}), others);
      };
      return {
        message: `The text ${quoted(text)} stands directly in ${node.type}, where the pane does not look for it.`,
        fix: change(isCaption ? 'Put it in Text' : 'Remove the text', mendText),
      };
    },
  },
];

function legalSpot(at: Located): Spot | undefined {
  return spotNear(at, 'before', at.node.type, new Set([keyOf(at.node)]));
}

/** Unknown elements and white space have no rank; they may stand anywhere. */
function rankIn(parent: PacketNode, child: Child | undefined): number | undefined {
  if (!isNode(child)) return typeof child === 'string' && child.trim() === '' ? undefined : 0;
  const rule = childRule([parent], child.type);
  return rule && (rule.rank ?? 0);
}

function wrongNamespace({ node, parentScope, ancestors }: Site): Finding | undefined {
  if (node.namespace === undefined || node.type === UNKNOWN.type) return undefined;
  // A misplaced element is one problem, and moving it mends its namespace too.
  if (ancestors.length > 0 && !childRule(ancestors, node.type)) return undefined;
  const { proper } = scopeOf(node, parentScope);
  const { namespace: declared, otherNamespace } = definitionOf(node.type);
  if ([proper, declared, otherNamespace].includes(node.namespace)) return undefined;

  const inherited = scopeOf({ type: node.type }, parentScope).actual;
  const found = node.namespace === '' ? 'has no namespace' : `is in ${node.namespace}`;
  return {
    message: `${node.type} ${found}, but belongs in ${proper}. The pane does not recognise it, and shows none of it.`,
    fix: setFields('Use the right namespace', {
      namespace: inherited === proper ? undefined : proper,
    }),
  };
}
