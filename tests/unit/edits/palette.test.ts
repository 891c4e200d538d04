import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkDesign } from '../../../src/checks/checkDesign.ts';
import { addElements, rootOf } from '../../../src/design/edits/elements.ts';
import {
  duplicateElements,
  moveElements,
  removeElements,
} from '../../../src/design/edits/rearranging.ts';
import { nudgeSpot } from '../../../src/design/edits/nudge.ts';
import { keepDialect } from '../../../src/design/edits/sharePoint.ts';
import { spotNear } from '../../../src/design/edits/spots.ts';
import { starterOf } from '../../../src/design/edits/starters.ts';
import { blankDesign, designAround } from '../../../src/design/model/create.ts';
import { keyOf } from '../../../src/protocol/packet/identity.ts';
import { updateFirst, withFields } from '../../../src/protocol/packet/tree.ts';
import { findAll, findFirst, locateKey } from '../../../src/protocol/packet/walk.ts';
import { isForTarget } from '../../../src/protocol/vocabulary/definition.ts';
import { DEFINITIONS, definitionOfKind } from '../../../src/protocol/vocabulary/index.ts';
import { SEED } from '../../support/arbitraries.ts';
import { slowIt } from '../../support/slow.ts';

const sketch = (node) => {
  const inside = (node.children ?? []).filter((child) => child.type).map(sketch);
  return inside.length > 0 ? `${node.type}(${inside.join(' ')})` : node.type;
};
const resultsOf = (root) =>
  sketch(findFirst(root, ({ type }) => type === 'Results').node).slice(8, -1);
const paletteFor = (target) =>
  DEFINITIONS.filter((each) => each.starter && isForTarget(each, target)).map(({ kind }) => kind);
const problemsIn = (root, target) =>
  checkDesign(designAround(root, '', target)).filter(({ severity }) => severity !== 'note');

/** Clicks palette entries one after another; each new element becomes the selection. */
function click(types, target = 'office') {
  let root = blankDesign(target).screens[0].packet;
  let anchor = rootOf(root);
  for (const type of types) {
    const placed = addElements(root, [starterOf(type, target)], anchor, target);
    if (!placed) continue;
    root = target === 'sharepoint' ? keepDialect(root, placed.packet) : placed.packet;
    anchor = locateKey(root, placed.keys[0]);
  }
  return root;
}

describe('one click', () => {
  it.each([
    [
      'Heading P Heading P HorizontalRule NewQuery',
      'Content(Heading(P) Heading(P) HorizontalRule NewQuery)',
    ],
    ['P Listbox Option Button P', 'Form(Listbox(Option Option Option) Button) Content(P P)'],
    ['Checkbox Button Form', 'Form(Checkbox Button)'],
    ['Checkbox Frame Edit', 'Form(Checkbox(Frame(Edit)))'],
    ['Image Line Hyperlink', 'Content(Image Line(Char Hyperlink))'],
    [
      'Button NewQuery FormHyperlink Hyperlink',
      'Form(Button NewQuery Hyperlink) Content(Hyperlink)',
    ],
    ['P Actions Data Char', 'Content(P(Char Actions(Insert Copy Data)))'],
    ['Heading Insert Copy', 'Content(Heading(Insert(Data) Copy(Data)))'],
    ['Record Actions', 'Content(Tabular(Record(Actions(Insert Copy))))'],
    ['Record Record', 'Content(Tabular(Record Record))'],
    ['Media Media P', 'Document(Media Media) Content(P)'],
  ])('%s', (types, expected) => {
    expect(resultsOf(click(types.split(' ')))).toBe(expected);
  });

  it.each(paletteFor('office'))('finds a place for %s in a blank design', (kind) => {
    const { type } = definitionOfKind(kind);
    expect(findAll(click([kind]), (node) => node.type === type)).toHaveLength(1);
  });

  slowIt('keeps SharePoint designs in their dialect', () => {
    const property = fc.property(
      fc.array(fc.constantFrom(...paletteFor('sharepoint'))),
      (types) => {
        expect(problemsIn(click(types, 'sharepoint'), 'sharepoint')).toEqual([]);
      },
    );
    fc.assert(property, { seed: SEED, numRuns: 60 });
  });

  it("follows SharePoint's rules on deleting and on an error status", () => {
    const one = click(['Document'], 'sharepoint');
    const none = keepDialect(
      one,
      removeElements(one, [keyOf(findFirst(one, ({ type }) => type === 'Document').node)]),
    );
    const failed = keepDialect(
      none,
      updateFirst(none, ['Response'], (node) => withFields(node, { status: 'ERROR_SERVER' })),
    );
    expect([none, failed].map(sketch)).toEqual([
      'ResponsePacket(Response(Range))',
      'ResponsePacket(Response)',
    ]);
    expect([none, failed].flatMap((root) => problemsIn(root, 'sharepoint'))).toEqual([]);
  });
});

slowIt(
  'no run of adding, dragging, nudging and duplicating gives an illegal packet or loses an element',
  () => {
    const step = fc.record({
      kind: fc.constantFrom('drag', 'duplicate', 'up', 'down', 'in', 'out'),
      from: fc.nat(99),
      to: fc.nat(99),
      side: fc.constantFrom('before', 'after', 'inside'),
    });
    const illegal = [
      'wrong-parent',
      'misplaced-field',
      'second-form',
      'repeated-element',
      'wrong-order',
      'duplicate-control-id',
      'bad-control-id',
      'duplicate-option-id',
      'several-selected',
    ];
    const types = fc.array(fc.constantFrom(...paletteFor('office')), {
      minLength: 3,
      maxLength: 12,
    });

    const property = fc.property(types, fc.array(step, { maxLength: 10 }), (clicks, steps) => {
      let root = click(clicks);
      for (const { kind, from, to, side } of steps) {
        const all = findAll(root, () => true);
        const moved = all[4 + (from % (all.length - 4))];
        const moving = new Set([keyOf(moved.node)]);
        const spot =
          kind === 'drag'
            ? spotNear(all[to % all.length], side, moved.node, moving)
            : nudgeSpot([moved], kind);
        const placed =
          kind === 'duplicate'
            ? duplicateElements(root, [moved], 'office')
            : spot && moveElements(root, [moved.node], spot, 'office');
        root = placed?.packet ?? root;
        for (const { node } of all) expect(locateKey(root, keyOf(node)), node.type).toBeDefined();
      }
      expect(problemsIn(root, 'office').filter(({ rule }) => illegal.includes(rule))).toEqual([]);
    });
    fc.assert(property, { seed: SEED, numRuns: 400 });
  },
);
