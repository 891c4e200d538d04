import fc from 'fast-check';
import { withChildren } from '../../src/protocol/packet/tree.ts';
import { findAll } from '../../src/protocol/packet/walk.ts';
import { fieldsOf } from '../../src/protocol/vocabulary/index.ts';
import { PEOPLE } from './templates.ts';

const BAD_VALUES = [
  ...['', '0', '{0}', 'Infinity', '9'.repeat(400), 'Yes', 'OK', 'Go', 'two\nlines', 'a\u0001 b'],
  ...['www.example.com', 'javascript:x', '100%', [{ column: 'Name' }], ['a ', { query: 'search' }]],
];

const pick = (items, number) => items[number % items.length];

function insert(parent, child, number) {
  const children = parent.children ?? [];
  parent.children = children.toSpliced(number % (children.length + 1), 0, child);
}

function detach({ node, ancestors }) {
  const parent = ancestors.at(-1);
  const others = parent.children.filter((child) => child !== node);
  parent.children = withChildren(parent, others).children;
  if (!parent.children) delete parent.children;
}

/** Each changes a copy of the packet in place, at an element below the root. */
const DAMAGES = {
  remove: detach,
  move(at, number) {
    detach(at);
    insert(
      pick(
        findAll(at.ancestors[0], () => true),
        number,
      ).node,
      at.node,
      number,
    );
  },
  double: ({ node, ancestors }, number) => insert(ancestors.at(-1), structuredClone(node), number),
  reverse: ({ node }) => node.children?.reverse(),
  strayText({ node }, number) {
    const hasText = node.children?.some((child) => typeof child === 'string');
    if (!hasText) insert(node, pick(['stray words', ' wrapped\n line '], number), number);
  },
  unknown({ node }, number) {
    const name = pick(['text', 'p', 'Marquee', 'Titel', 'Status'], number);
    const namespace = number % 3 === 0 ? { namespace: 'urn:mine' } : {};
    insert(node, { type: 'Unknown', name, ...namespace, children: ['kept'] }, number);
  },
  badValue({ node }, number, other) {
    const field = pick(fieldsOf(node.type), number);
    if (field) node[field.name] = pick(BAD_VALUES, other);
  },
  noValue: ({ node }, number) =>
    Reflect.deleteProperty(node, pick(fieldsOf(node.type), number)?.name),
  attribute({ node }, number) {
    node.attributes = [{ name: pick(['ID', 'Bold', 'RTL', 'colour'], number), value: 'extra' }];
  },
  namespace: ({ node }) => (node.namespace = ''),
  repeat: ({ node }) => (node.repeat = true),
  condition: ({ node }, number) => (node.showIf = { column: pick(PEOPLE.columns, number) }),
};

const anyNumber = fc.noBias(fc.nat(999));
const damage = fc.tuple(
  fc.constantFrom(...Object.values(DAMAGES)),
  anyNumber,
  anyNumber,
  anyNumber,
);

/** One of `designs`, with up to five things wrong in its first screen. */
export function damaged(designs) {
  const parts = fc.tuple(designs, fc.array(damage, { minLength: 1, maxLength: 5 }), fc.boolean());
  return parts.map(([original, damages, hasRows]) => {
    const design = JSON.parse(JSON.stringify(original));
    const [screen] = design.screens;
    for (const [apply, place, ...numbers] of damages) {
      const at = pick(
        findAll(screen.packet, (node) => node !== screen.packet),
        place,
      );
      if (at) apply(at, ...numbers);
    }
    if (hasRows && !design.tables) {
      design.tables = [PEOPLE];
      screen.rows = { table: PEOPLE.name };
    }
    return design;
  });
}
