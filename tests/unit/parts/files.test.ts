import fc from 'fast-check';
import { expect, it } from 'vitest';
import { spotNear } from '../../../src/design/edits/spots.ts';
import { designToJson, elementsToJson } from '../../../src/design/files/designJson.ts';
import { readPasted } from '../../../src/design/files/clipboard.ts';
import { packDesign, unpackDesign } from '../../../src/design/files/shareLink.ts';
import { keyOf } from '../../../src/protocol/packet/identity.ts';
import { withFields } from '../../../src/protocol/packet/tree.ts';
import { findAll } from '../../../src/protocol/packet/walk.ts';
import { add } from '../../../src/workspace/actions/adding.ts';
import { moveSelectionTo } from '../../../src/workspace/actions/connections.ts';
import {
  duplicate,
  insertPasted,
  moveTo,
  nudge,
  remove,
} from '../../../src/workspace/actions/elements.ts';
import { copyScreen } from '../../../src/workspace/actions/screens.ts';
import {
  addPart,
  deletePart,
  detach,
  selectedUses,
  shareSelection,
} from '../../../src/workspace/actions/sharedParts.ts';
import { SEED } from '../../support/arbitraries.ts';
import { designOf, reopened } from '../../support/designs.ts';
import { allKeys, paragraphs, tabWithScreens } from '../../support/parts.ts';
import { slowIt } from '../../support/slow.ts';
import { contentWith, packetWith } from '../../support/nestedDesigns.ts';
import { designWith, inContent } from '../../support/templates.ts';

it('holds a part once, so that one word changes one line', async () => {
  const tab = await tabWithScreens([paragraphs('a b c'), paragraphs('x')]);
  const { current } = tab;
  tab.share('Footer', 0, 'b', 'c');
  tab.use('Footer', 1, 'x');
  const { id } = tab.part('Footer');
  const before = designToJson(current.design);
  expect(before.split(`{ "type": "SharedPart", "part": "${id}" }`)).toHaveLength(3);
  expect(JSON.parse(before).parts).toEqual([
    { id, name: 'Footer', elements: ['b', 'c'].map((word) => ({ type: 'P', children: [word] })) },
  ]);
  current.editNode('Type', tab.at('b'), (node) => withFields(node, { children: ['B'] }));
  expect(designToJson(current.design)).toBe(before.replace('["b"]', '["B"]'));
  expect(unpackDesign(packDesign(current.design))).toEqual(current.design);
});

const use = (part, more = {}) => ({ type: 'SharedPart', part, ...more });
const part = (id, ...elements) => ({ id, name: id.toUpperCase(), elements });
const P = { type: 'P' };
const chain = (length, link) => [
  part('p0', P),
  ...Array.from({ length }, (_, index) => part(`p${index + 1}`, ...link(use(`p${index}`)))),
];

// prettier-ignore
it.each([
  [undefined, use('a'), 'There is no shared part with the id "a". (at screens[0].packet)'],
  [[part('a', use('b'))], P, 'There is no shared part with the id "b". (at parts[0])'],
  [[part('a', P, use('a'))], P, 'The shared part "A" cannot contain itself. (at parts[0])'],
  [[part('a', use('b')), part('b', contentWith(use('a')))], P, '"A" cannot contain itself, as it would through "B".'],
  [[part('a', P), { ...part('b', P), name: 'A' }], P, 'The name "A" is used twice. (at parts[1])'],
  [[part('a', P), { ...part('a', P), name: 'B' }], P, 'The id "a" is used twice. (at parts[1])'],
  [[part('a')], P, '(at parts[0].elements)'],
  [[part('a', { type: 'Results' })], P, '"A" cannot hold the envelope of a reply.'],
  [[part('a', { ...P, repeat: true })], P, 'of a part with one element go on its uses.'],
  [[part('a', P, P)], use('a', { repeat: true }), '"A" has several elements, so a use of it cannot have a repeat'],
  [[part('a', P)], { ...P, parts: [] }, '"parts" is not a known key here.'],
  [chain(60, (inner) => [inner, inner]), use('p60'), '100,000'],
  [chain(5000, (inner) => [inner]).reverse(), P, 'deep'],
])('refuses damaged file %#', (parts, element, message) => {
  const screen = { id: 's', name: 'S', when: { kind: 'otherwise' }, packet: packetWith([contentWith(element)]) };
  expect(() => designOf(JSON.stringify(designWith([screen], { parts })))).toThrow(message);
});

it('refuses copied elements whose part contains itself', () => {
  const copied = {
    ...JSON.parse(elementsToJson([])),
    elements: [use('a')],
    parts: [part('a', use('a'))],
  };
  expect(() => readPasted(JSON.stringify(copied))).toThrow('"A" cannot contain itself.');
});

const pick = (items, number) => items[number % items.length];
const blocksOf = ({ packet }) =>
  findAll(packet, ({ type }) => ['P', 'Heading', 'Content'].includes(type));

function selectRun(current, screen, first, length) {
  current.select([], screen % current.design.screens.length);
  const at = pick(blocksOf(current.screen), first);
  const start = at?.path.at(-1);
  current.select(
    at?.ancestors
      .at(-1)
      .children.slice(start, start + length)
      .map(keyOf) ?? [],
  );
}

const change = (changes) => (current, number) =>
  current.selected[0] &&
  current.editNode('Edit', current.selected[0], (node) => withFields(node, changes(node, number)));
const withPart = (act) => (current, number) =>
  current.design.parts && act(current, pick(current.design.parts, number));

function drag(current, number) {
  const screen = number % current.design.screens.length;
  const [target, first] = [
    pick(blocksOf(current.design.screens[screen]), number),
    current.selected[0],
  ];
  const side = pick(['before', 'after', 'inside'], number >> 3);
  const spot = target && first && spotNear(target, side, first.node, new Set(current.keys));
  if (spot && screen === current.screenIndex) moveTo(current, spot);
  else if (spot) moveSelectionTo(current, screen, spot);
}

function copyAndPaste(current, number) {
  const nodes = current.selected.map(({ node }) => node);
  const { elements, parts } = readPasted(elementsToJson(nodes, [], current.design.parts));
  selectRun(current, number, number >> 2, 1);
  insertPasted(current, elements, parts);
}

const STEPS = {
  share: (current) => shareSelection(current),
  use: withPart(addPart),
  deletePart: withPart(deletePart),
  detach: (current) => selectedUses(current)[0] && detach(current, selectedUses(current)[0]),
  type: change(({ type }, number) => (type === 'P' ? { children: [`w${number}`] } : {})),
  repeat: change(({ repeat }) => ({ repeat: repeat ? undefined : true })),
  add: (current, number) => add(current, pick(['P', 'Heading'], number)),
  nudge: (current, number) => nudge(current, pick(['up', 'down', 'in', 'out'], number)),
  remove: (current) => remove(current),
  copyScreen: (current) => current.design.screens.length < 4 && copyScreen(current),
  undo: (current) => current.undo(),
  duplicate,
  drag,
  copyAndPaste,
};

/** Reads the marks alone: the content of every use, by its part. */
function contentsByPart(design) {
  const contents = {};
  const bare = (nodes) =>
    JSON.stringify(nodes, (key, value) => {
      if (key === 'parts') return undefined;
      return value?.type ? Object.fromEntries(Object.entries(value).sort()) : value;
    });
  for (const { packet } of design.screens) {
    for (const { node, path, ancestors } of findAll(packet, (each) => each.parts)) {
      for (const { id, of } of node.parts.filter(({ at }) => at === 0)) {
        const members = ancestors.at(-1).children.slice(path.at(-1), path.at(-1) + of);
        expect(members.map(({ parts }) => parts.find((mark) => mark.id === id).at)).toEqual([
          ...Array(of).keys(),
        ]);
        (contents[id] ??= new Set()).add(
          bare(of === 1 ? [{ ...node, repeat: undefined }] : members),
        );
      }
    }
  }
  return Object.values(contents);
}

slowIt(
  'after any edits, all uses are alike, keys are unique, and the file reopens the same',
  async () => {
    const names = [...Object.keys(STEPS), 'share', 'share', 'use', 'use', 'drag'];
    const step = fc.tuple(
      fc.constantFrom(...names),
      fc.nat(3),
      fc.nat(40),
      fc.integer({ min: 1, max: 3 }),
      fc.nat(500),
    );
    let carried = 0;
    const property = fc.asyncProperty(
      fc.array(step, { minLength: 25, maxLength: 25 }),
      async (steps) => {
        const nested = inContent('<P>x</P><Heading><Text>h</Text><P>y</P><P>z</P></Heading>');
        const tab = await tabWithScreens([paragraphs('a b c d'), nested]);
        const { current } = tab;
        tab.share('F', 0, 'b', 'c');
        tab.use('F', 1, 'y');
        for (const [name, screen, first, length, number] of steps) {
          const before = current.design;
          selectRun(current, screen, first, length);
          STEPS[name](current, number);
          const { design } = current;
          if (before.screens.filter((each) => !design.screens.includes(each)).length > 1) carried++;
          expect(contentsByPart(design).filter(({ size }) => size > 1)).toEqual([]);
          expect(new Set(allKeys(design)).size).toBe(allKeys(design).length);
          expect(reopened(design)).toEqual(design);
        }
      },
    );
    await fc.assert(property, { seed: SEED, numRuns: 80, endOnFailure: true });
    expect(carried).toBeGreaterThan(100);
  },
  60_000,
);
