import { describe, expect, it } from 'vitest';
import { addElements, rootOf } from '../../../src/design/edits/elements.ts';
import { duplicateElements } from '../../../src/design/edits/rearranging.ts';
import {
  blankItem,
  itemsOf,
  withOptionText,
  withPastedItems,
} from '../../../src/design/edits/lists.ts';
import { starterOf } from '../../../src/design/edits/starters.ts';
import { withFields } from '../../../src/protocol/packet/tree.ts';
import { designWith, inForm, locate, templateOf } from '../../support/templates.ts';

const captions = (list) => list.children.map(({ text, id }) => `${text}=${id}`).join(', ');
const IMPORTED = templateOf(
  inForm('<Listbox id="L"><Option id="First"><Text>First</Text></Option></Listbox>'),
);
const imported = locate(IMPORTED, 'Listbox').node;

function fromPalette() {
  const { packet } = addElements(
    IMPORTED,
    [starterOf('RadioGroup', 'office')],
    rootOf(IMPORTED),
    'office',
  );
  return locate(packet, 'RadioGroup').node;
}

describe("an option's id", () => {
  it('stays when the option was imported, even if it looks like its caption', () => {
    expect(withOptionText(imported.children[0], 'Best', imported)).toEqual({
      type: 'Option',
      id: 'First',
      text: 'Best',
    });
  });

  it("follows the caption of the palette's option, key by key and through other edits", () => {
    const list = fromPalette();
    let option = withFields(list.children[0], { selected: undefined });
    const ids = ['', 'new z', 'New Zealand', 'New Zealand ', 'Second'].map((text) => {
      option = withOptionText(option, text, { ...list, children: [option, list.children[1]] });
      return option.id;
    });
    expect(ids).toEqual(['Option', 'NewZ', 'NewZealand', 'NewZealand', 'Second2']);
  });

  it('follows in a new row, a pasted line and a renumbered duplicate', () => {
    const pasted = withPastedItems(imported, 1, 0, [['Chad']]).children[1];
    const { packet } = duplicateElements(IMPORTED, [locate(IMPORTED, 'Option')], 'office');
    for (const option of [blankItem(imported), pasted, locate(packet, 'Option', 1).node]) {
      expect(withOptionText(option, 'Peru', imported).id).toBe('Peru');
    }
  });

  it('stays once someone has typed or pasted it', () => {
    const list = fromPalette();
    const typed = withFields(list.children[0], { id: 'First1' });
    const pasted = withPastedItems(list, 0, 0, [['Chad', 'Chad']]).children[0];
    expect([typed, pasted].map((option) => withOptionText(option, 'Peru', list).id)).toEqual([
      'First1',
      'Chad',
    ]);
  });

  const sample = (id, value) => ({
    sample: {
      form: [
        { id: 'Other', value: '' },
        { id, value },
      ],
    },
  });
  const filter = (column, value) => ({
    rows: {
      table: 'T',
      filters: [
        { column: 'a', value: { query: 'search' } },
        { column, value },
      ],
    },
  });
  it.each([
    [sample('RadioGroup', 'First'), 'First'],
    [sample('RadioGroup', 'Second'), 'Peru'],
    [sample('L', 'First'), 'Peru'],
    [filter('b', { form: 'RadioGroup' }), 'First'],
    [filter('a', { form: 'RadioGroup' }), 'Peru'],
    [filter('gone', { form: 'RadioGroup' }), 'Peru'],
    [filter('b', { form: 'L' }), 'Peru'],
    [{ rows: { table: 'T' } }, 'Peru'],
    [{ rows: { ...filter('b', { form: 'RadioGroup' }).rows, table: 'Gone' } }, 'Peru'],
  ])('beside a screen with %j becomes %s', (settings, id) => {
    const tables = [
      {
        name: 'T',
        columns: ['a', 'b'],
        rows: [
          ['x', 'FIRST'],
          ['y', ''],
        ],
      },
    ];
    const list = fromPalette();
    expect(
      withOptionText(
        list.children[0],
        'Peru',
        list,
        designWith(
          [
            { packet: list, sample: {} },
            { packet: list, ...settings },
          ],
          { tables },
        ),
      ).id,
    ).toBe(id);
  });
});

describe('pasted lines', () => {
  it('become options with ids of their own', () => {
    const lines = [
      ['New Zealand'],
      [' ', ''],
      ['First', ''],
      ['Chad', ' TD '],
      ['1st'],
      ['Second'],
    ];
    expect(captions(withPastedItems(fromPalette(), 1, 0, lines))).toBe(
      'First=First, New Zealand=NewZealand, First=First2, Chad=TD, 1st=Option1st, Second=Second',
    );
  });

  it('keep the id of an imported option whose caption they replace', () => {
    expect(captions(withPastedItems(imported, 0, 0, [['Best'], ['First']]))).toBe(
      'Best=First, First=First2',
    );
  });

  it('start at the column that they are pasted in', () => {
    expect(captions(withPastedItems(imported, 0, 1, [['a'], ['b']]))).toBe('First=a, =b');
  });

  it('join surplus cells, and go after the last row', () => {
    expect(
      withPastedItems(starterOf('Tabular', 'office'), 1, 0, [['a', 'b', 'c'], ['d']]).children,
    ).toEqual([
      { type: 'Record', name: 'Name', value: 'Value' },
      { type: 'Record', name: 'a', value: 'b c' },
      { type: 'Record', name: 'd', value: '' },
    ]);
  });

  it('leave the cells alone that they do not reach', () => {
    const { children } = withPastedItems(starterOf('Tabular', 'office'), 0, 0, [['a']]);
    expect(children).toEqual([{ type: 'Record', name: 'a', value: 'Value' }]);
  });

  it('fill an empty list', () => {
    expect(captions(withPastedItems({ type: 'Listbox' }, 0, 0, [['a']]))).toBe('a=A');
  });

  it('change nothing when they are blank, or there is no list', () => {
    expect(withPastedItems(imported, 0, 0, [['']])).toEqual(imported);
    expect(withPastedItems({ type: 'P' }, 0, 0, [['a']])).toEqual({ type: 'P' });
  });
});

it('counts only the items of a list, and gives a new one its defaults', () => {
  expect(itemsOf({ type: 'Tabular', children: ['a', { type: 'P' }, { type: 'Record' }] })).toEqual([
    { type: 'Record' },
  ]);
  expect(blankItem({ type: 'Properties' })).toEqual({
    type: 'Property',
    name: '',
    valueType: 'String',
    value: '',
  });
});
