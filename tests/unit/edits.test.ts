import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkDesign } from '../../src/checks/checkDesign.ts';
import {
  addElements,
  duplicateElements,
  moveElements,
  removeElements,
  rootOf,
} from '../../src/design/edits/elements.ts';
import { renameControl } from '../../src/design/edits/fields.ts';
import { withPastedItems } from '../../src/design/edits/lists.ts';
import { nudgeSpot } from '../../src/design/edits/nudge.ts';
import { reuse } from '../../src/design/edits/reuse.ts';
import { keepDialect } from '../../src/design/edits/sharePoint.ts';
import { spotNear } from '../../src/design/edits/spots.ts';
import { starterOf } from '../../src/design/edits/starters.ts';
import { renameColumn } from '../../src/design/edits/tables.ts';
import { blankDesign, designAround } from '../../src/design/model/create.ts';
import { fileStem } from '../../src/design/model/names.ts';
import { withPlainText } from '../../src/design/text/plainText.ts';
import { runsOf, withRuns } from '../../src/design/text/richText.ts';
import { TemplateText } from '../../src/design/text/templateText.ts';
import { History } from '../../src/workspace/open/history.ts';
import { keyOf } from '../../src/protocol/packet/identity.ts';
import { updateFirst, withFields } from '../../src/protocol/packet/tree.ts';
import { findAll, findFirst, locateKey } from '../../src/protocol/packet/walk.ts';
import { isForTarget } from '../../src/protocol/vocabulary/definition.ts';
import { DEFINITIONS, definitionOfKind } from '../../src/protocol/vocabulary/index.ts';
import { SEED } from '../support/arbitraries.ts';
import { designOf, example, xmlOf } from '../support/designs.ts';
import { content, packet, shapeOf } from '../support/xml.ts';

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

  it('keeps SharePoint designs in their dialect', () => {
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

it('no run of adding, dragging, nudging and duplicating gives an illegal packet or loses an element', () => {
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
  const types = fc.array(fc.constantFrom(...paletteFor('office')), { minLength: 3, maxLength: 12 });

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
});

it.each([
  ['up', '<Heading><Line/></Heading><P/>', 'Content(P Heading(Line))'],
  ['in', '<Heading><Line/></Heading><P/>', 'Content(Heading(Line P))'],
  ['out', '<Heading><P/><Line/></Heading>', 'Content(Heading(Line) P)'],
  ['down', '<Heading><Line/><P/></Heading>', 'Content(Heading(Line) P)'],
])('nudges a paragraph %s', (direction, xml, expected) => {
  const root = designOf(packet(content(xml))).screens[0].packet;
  const at = findFirst(root, ({ type }) => type === 'P');
  expect(
    resultsOf(moveElements(root, [at.node], nudgeSpot([at], direction), 'office').packet),
  ).toBe(expected);
});

it('duplicates each element in its own parent', () => {
  const root = designOf(packet(content('<P/><Heading><Line/></Heading>'))).screens[0].packet;
  const selected = findAll(root, ({ type }) => type === 'P' || type === 'Line');
  expect(resultsOf(duplicateElements(root, selected, 'office').packet)).toBe(
    'Content(P P Heading(Line Line))',
  );
  expect(nudgeSpot(selected, 'down')).toBeUndefined();
});

it('turns pasted lines into options with ids of their own', () => {
  const list = withPastedItems(starterOf('Listbox', 'office'), 1, 0, [
    ['New Zealand'],
    [''],
    ['First'],
    ['Chad', 'TD'],
    ['1st'],
  ]);
  expect(list.children.map(({ text, id }) => `${text}=${id}`)).toEqual([
    'First=First',
    'New Zealand=NewZealand',
    'First=First2',
    'Chad=TD',
    '1st=Option1st',
  ]);
});

it('follows a renamed control or column through the design', () => {
  const design = example('contacts');
  const list = findFirst(design.screens[1].packet, ({ type }) => type === 'Listbox');
  const renamed = renameColumn(
    renameControl(design, 1, list, 'Land'),
    'People',
    'country',
    'nation',
  );
  expect(JSON.stringify(renamed)).not.toMatch(/SelectCountry|"country"/);
  expect(xmlOf(renamed, 2)).toBe(xmlOf(design, 2));
});

it('keeps untouched nodes when XML is read again', () => {
  const read = (xml) => designOf(packet(content(xml))).screens[0].packet;
  const paragraphs = (root) => findAll(root, ({ type }) => type === 'P').map(({ node }) => node);
  const before = read('<P>a</P><P>b</P>');
  const after = reuse(before, read('<P>a</P><P>new</P><P>b</P>'));
  expect(paragraphs(after).map((node) => paragraphs(before).indexOf(node))).toEqual([0, -1, 1]);
  expect(reuse(before, read('<P>a</P><P>b</P>'))).toBe(before);
});

describe('typed text', () => {
  const syntax = new TemplateText([{ column: 'name' }, { column: 'a (b)' }, { query: 'search' }]);

  it('has fields only where they are known', () => {
    expect(syntax.parse('{{name}} {{other}} {{!name}}{{a (b)}}')).toEqual([
      { column: 'name' },
      ' {{other}} {{name}}',
      { column: 'a (b)' },
    ]);
  });

  it('shows any literal so that it reads back as that literal', () => {
    const text = fc
      .array(fc.constantFrom('{', '{{', '}}', '!', 'name', '@search', ' '))
      .map((parts) => parts.join(''));
    const property = fc.property(text, (literal) => {
      expect(syntax.parse(syntax.print(literal))).toBe(literal);
      expect(syntax.print(syntax.parse(literal))).toBe(literal);
    });
    fc.assert(property, { seed: SEED, numRuns: 500 });
  });

  it('keeps styles, odd attributes and actions around a plain edit', () => {
    const design = designOf(
      packet(content('<P>Say <Char bold="true" italic="false" x="1">hi</Char>.<Actions/></P>')),
    );
    const { node } = findFirst(design.screens[0].packet, ({ type }) => type === 'P');
    Object.assign(
      node,
      withRuns(node, withPlainText(runsOf(node, syntax), 'Say high.', []), syntax),
    );
    expect(shapeOf(xmlOf(design))).toContain(
      '<P>Say <Char bold="true" italic="false" x="1">high</Char>.<Actions/></P>',
    );
  });

  const NESTED =
    '<P bold="true">H<Char font="times" italic="true">a <Char light="true">b</Char> c</Char>!</P>';
  const restyled = (text, styles) => (runs) =>
    runs.map((run) => (run.text === text ? { ...run, styles } : run));
  it.each([
    [(runs) => runs, NESTED.replace('font="times" italic="true"', 'italic="true" font="times"')],
    [
      (runs) => withPlainText(runs, 'Ha bee c!', []),
      '<P bold="true">H<Char italic="true" font="times">a <Char light="true">bee</Char> c</Char>!</P>',
    ],
    [
      restyled('b', ['bold', 'italic']),
      '<P bold="true">H<Char italic="true" font="times">a b c</Char>!</P>',
    ],
    [
      restyled(' c', ['italic']),
      '<P bold="true">H<Char italic="true" font="times">a <Char light="true">b</Char><Char bold="false"> c</Char></Char>!</P>',
    ],
  ])('edits nested styles, and keeps their nesting (%#)', (edit, expected) => {
    const design = designOf(packet(content(NESTED)));
    const { node } = findFirst(design.screens[0].packet, ({ type }) => type === 'P');
    Object.assign(node, withRuns(node, edit(runsOf(node, syntax)), syntax));
    expect(shapeOf(xmlOf(design))).toBe(`<Content>${expected}</Content>`);
  });
});

it('merges typing in one field, and nothing else', () => {
  const history = new History();
  const edits = ['a', 'a', 'b', undefined, undefined, 'b'];
  edits.forEach((field, index) =>
    history.record({ label: '', before: index, after: index + 1 }, field),
  );
  expect(edits.map(() => history.undo())).toEqual([5, 4, 3, 2, 0, undefined]);
  expect(history.redo()).toBe(2);
});

it.each([
  ['../../etc/passwd', 'etc-passwd'],
  ['Résumé: <b>', 'résumé-b'],
  ['CON', 'con-design'],
  ['***', 'design'],
])('makes a safe file name of %s', (name, stem) => {
  expect(fileStem(name)).toBe(stem);
});
