import fc from 'fast-check';
import { expect, it } from 'vitest';
import { controlIdFault } from '../../../src/design/edits/fields.ts';
import { nameFault } from '../../../src/design/model/names.ts';
import { findFirst } from '../../../src/protocol/packet/walk.ts';
import { typeInto } from '../../../src/workspace/actions/fields.ts';
import { typeScreenName } from '../../../src/workspace/actions/screenNames.ts';
import { typeColumnName, typeTableName } from '../../../src/workspace/actions/tables.ts';
import { SEED } from '../../support/arbitraries.ts';
import { tabWith } from '../../support/browser.ts';
import { designOf } from '../../support/designs.ts';
import { slowIt } from '../../support/slow.ts';
import { packet } from '../../support/xml.ts';

// Each name stands for one kind of thing, so the right result is a plain replacement in the JSON.
// `a`, `ab` and `abc` are in use too, or are referred to and missing, and typing passes through them.
function designWith({ control, column, table, screen }) {
  const base = designOf(packet(''));
  const screenOf = (name, children, settings) => {
    const made = structuredClone(base.screens[0]);
    made.packet.children[0].children[0].children[0].children = children;
    return { ...made, id: `id${name === screen ? '' : name}`, name, ...settings };
  };
  const fields = [
    { form: control },
    { form: 'a' },
    { form: 'ab' },
    { form: 'abc' },
    { column },
    { column: 'a' },
    { column: 'ab' },
  ];
  const text = {
    type: 'Content',
    children: [{ type: 'P', showIf: { form: control }, children: fields }],
  };
  const rows = {
    table,
    filters: [control, 'a', 'abc'].map((form) => ({ column, test: 'equals', value: { form } })),
    sort: { column },
    distinct: column,
    whenEmpty: screen,
  };
  const sample = { form: [control, 'a'].map((id) => ({ id, value: 'v' })) };
  return {
    ...base,
    screens: [
      screenOf(screen, [
        {
          type: 'Form',
          children: [
            { type: 'Edit', id: control },
            { type: 'Edit', id: 'a' },
          ],
        },
      ]),
      screenOf('a', [text], { when: { kind: 'control', value: control }, rows, sample }),
      screenOf('other', [{ type: 'Form', children: [{ type: 'Edit', id: 'ab' }] }], {
        when: { kind: 'control', value: 'abc' },
        rows: { table: 'ab', whenEmpty: 'ab' },
      }),
    ],
    tables: [
      { name: table, columns: [column, 'a'], rows: [] },
      { name: 'a', columns: ['ab'], rows: [] },
    ],
  };
}

const NAMES = { control: 'Control', column: 'Column', table: 'Table', screen: 'Screen' };
const edit = (current) => findFirst(current.screen.packet, ({ type }) => type === 'Edit');
const namesOf = (items) => items.map(({ name }) => name);
// As the boxes do: a name with a fault is shown, but not taken.
const TYPISTS = {
  control: (current, text) =>
    controlIdFault(current.screen.packet, edit(current).node, text) ??
    typeInto(current, edit(current), 'id', text),
  column: (current, text) =>
    nameFault(text, current.design.tables[0].columns) ?? typeColumnName(current, 0, 0, text),
  table: (current, text) =>
    nameFault(text, namesOf(current.design.tables)) ?? typeTableName(current, 0, text),
  screen: (current, text) =>
    nameFault(text, namesOf(current.design.screens)) ?? typeScreenName(current, text),
};

slowIt.each(Object.keys(NAMES))(
  'however a %s is renamed, its references follow and no others',
  async (kind) => {
    const keystrokes = fc.array(
      fc.record({
        text: fc.constantFrom('', 'a', 'ab', 'abc', 'b', '1', NAMES[kind]),
        pause: fc.constantFrom(0, 6000),
        leaves: fc.boolean(),
      }),
    );
    const property = fc.asyncProperty(keystrokes, async (typed) => {
      const { browser, current } = await tabWith(designWith(NAMES));
      for (const { text, pause, leaves } of typed) {
        TYPISTS[kind](current, text);
        await browser.wait(pause);
        if (leaves) current.endTyping();
      }
      TYPISTS[kind](current, 'abcd');
      expect(current.design).toEqual(designWith({ ...NAMES, [kind]: 'abcd' }));
    });
    await fc.assert(property, { seed: SEED, numRuns: 40 });
  },
);

it('keeps an edit that comes between two renames', async () => {
  const { tab, current } = await tabWith(designWith(NAMES));
  TYPISTS.column(current, 'x');
  tab.rename('Between');
  TYPISTS.column(current, 'y');
  TYPISTS.table(current, 'z');
  expect(current.design).toEqual({
    ...designWith({ ...NAMES, column: 'y', table: 'z' }),
    name: 'Between',
  });
});

it('leaves references alone while another screen has a control of the old id', async () => {
  const design = designWith({ ...NAMES, control: 'ab' });
  const { current } = await tabWith(design);
  TYPISTS.control(current, 'Mine');
  expect([edit(current).node.id, current.design.screens.slice(1)]).toEqual([
    'Mine',
    design.screens.slice(1),
  ]);
});

it.each([
  ['a', 'Another control on this screen has that id.'],
  ['a b', 'An id starts with a letter, has no spaces, and is at most 128 characters long.'],
  ['Control', undefined],
])('says why a control cannot be called %j', async (id, fault) => {
  const { current } = await tabWith(designWith(NAMES));
  expect(controlIdFault(current.screen.packet, edit(current).node, id)).toBe(fault);
});
