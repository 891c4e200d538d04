import { describe, expect, it } from 'vitest';
import { answer } from '../../../src/design/answer/answer.ts';
import { usersOfColumn, usersOfTable } from '../../../src/design/answer/dependents.ts';
import {
  keepsChoice,
  withKeptChoice,
  withOptionTemplate,
} from '../../../src/design/edits/choices.ts';
import { addAnyOption, renameOption, withSource } from '../../../src/design/edits/filters.ts';
import { lookAlikesOf, repeatWithData } from '../../../src/design/edits/lookAlikes.ts';
import { likelyJoin, repeatWays } from '../../../src/design/edits/repeats.ts';
import { removeColumn, renameColumn, renameTable } from '../../../src/design/edits/tables.ts';
import { screenScope } from '../../../src/design/model/scopes.ts';
import {
  char,
  column,
  drawn,
  inContentOf,
  inFormOf,
  OF_WORD,
  p,
  resultsOf,
  SENSES,
  shapeOfPacket,
  WORDS,
  wordsDesign,
} from '../../support/nested.ts';
import { designFrom, inContent, inForm, locate } from '../../support/templates.ts';

const scopeOf = (design) => screenScope(design, design.screens[0]);
const firstIn = (design) => resultsOf(design)[0].children[0];

describe('renaming among nested tables', () => {
  const sense = (text, repeat = { ...OF_WORD, sort: { column: 'rank' } }) =>
    p([column('name'), char(text, { repeat })], { repeat: true });
  const design = wordsDesign(inContentOf(sense([column('name'), column('class')])), {}, [
    WORDS,
    { ...SENSES, kinds: [{ column: 'rank', kind: 'text' }] },
  ]);

  it('changes a column only where it is read from that table', () => {
    expect(firstIn(renameColumn(design, 'Senses', 'name', 'meaning'))).toEqual(
      sense([column('meaning'), column('class')]),
    );
  });

  it('ties a field to its table where the new name would capture it', () => {
    const renamed = renameColumn(design, 'Senses', 'rank', 'class');
    expect(firstIn(renamed)).toEqual(
      sense([column('name'), column('class', { table: 'Words' })], {
        ...OF_WORD,
        sort: { column: 'class' },
      }),
    );
    expect(renamed.tables[1].kinds).toEqual([{ column: 'class', kind: 'text' }]);
    expect(drawn(renamed)).toBe(drawn(design));
  });

  it('follows keys and tables in joins and parents', () => {
    const renamed = renameTable(
      renameTable(renameColumn(design, 'Words', 'id', 'key'), 'Words', 'W'),
      'Senses',
      'S',
    );
    expect(firstIn(renamed).children[1].repeat).toEqual({
      over: 'rows',
      table: 'S',
      on: { column: 'word', equals: { column: 'key' } },
      sort: { column: 'rank' },
    });
    expect(renamed.tables[1].parent).toEqual({ table: 'W', column: 'word', parentColumn: 'key' });
    expect(renamed.screens[0].rows).toEqual({ table: 'W' });
  });

  it('knows who uses what, and forgets a parent whose key has gone', () => {
    expect(usersOfTable(design, 'Senses')).toEqual(design.screens);
    expect(usersOfColumn(design, 'Words', 'id')).toEqual(design.screens);
    expect(usersOfColumn(design, 'Words', 'forms')).toEqual([]);
    expect(removeColumn(design, 'Words', 0).tables[1].parent).toBeUndefined();
  });
});

describe('the ways to repeat', () => {
  it('come with their likely columns', () => {
    const design = wordsDesign([]);
    expect(repeatWays(design, scopeOf(design), p([])).map(({ repeat }) => repeat)).toEqual([
      { over: 'rows' },
      { over: 'rows', groupBy: 'class' },
      OF_WORD,
      { over: 'rows', table: 'Words' },
      { over: 'rows', table: 'Senses' },
      { over: 'pieces', field: column('forms') },
      { over: 'lines', field: column('id') },
    ]);
  });

  it.each([
    ['word_id', '2', { column: 'word_id', equals: column('id') }],
    ['name', 'run', { column: 'name', equals: column('name') }],
    ['name', 'other', undefined],
    ['id', '2', undefined],
  ])('relate a table by its column %s that holds %s', (name, value, expected) => {
    const notes = { name: 'Notes', columns: [name], rows: [[value]] };
    const design = wordsDesign([], {}, [WORDS, notes]);
    expect(likelyJoin(design, scopeOf(design), notes)).toEqual(expected);
  });
});

describe('a form that is sent again', () => {
  const reply = (control, form) =>
    shapeOfPacket(answer(wordsDesign(inFormOf(control)), { search: '', form }).packet);

  it('has one option for each value of a column, and the chosen one selected', () => {
    const design = wordsDesign([]);
    const list = {
      type: 'Listbox',
      id: 'L',
      children: [{ type: 'Option', id: 'First', text: 'a', selected: true }],
    };
    const [option] = list.children;
    const filled = withOptionTemplate(design, scopeOf(design), list, option, [column('class')]);
    const refilled = withOptionTemplate(design, scopeOf(design), list, filled, [column('name')]);
    expect(reply({ ...list, children: [refilled] }, { L: 'R_x0026_D_x0020__x0023_1' })).toBe(
      '<Listbox id="L"><Option id="bank" selected="false"><Text>bank</Text></Option>' +
        '<Option id="R_x0026_D_x0020__x0023_1" selected="true"><Text>R&amp;D #1</Text></Option>' +
        '<Option id="run" selected="false"><Text>run</Text></Option></Listbox>',
    );
    expect(withOptionTemplate(design, scopeOf(design), list, refilled, 'b')).toEqual({
      type: 'Option',
      id: 'Option',
      text: 'b',
    });
  });

  // prettier-ignore
  it.each([
    [{ type: 'Edit', id: 'C' }, { C: 'x' }, '<Edit id="C" value="x"/>'],
    [{ type: 'Checkbox', id: 'C' }, {}, '<Checkbox id="C" selected="false"/>'],
    [{ type: 'Checkbox', id: 'C' }, { C: 'true' }, '<Checkbox id="C" selected="true"/>'],
    [{ type: 'Checkbox', id: 'C', selected: true }, {}, '<Checkbox id="C" selected="true"/>'],
    [{ type: 'Checkbox', id: 'C', selected: true }, { C: 'false' }, '<Checkbox id="C" selected="false"/>'],
    [{ type: 'RadioGroup', id: 'C', children: [{ type: 'Option', id: 'a' }, { type: 'Option', id: 'b' }] }, { C: 'b' },
      '<RadioGroup id="C"><Option id="a" selected="false"/><Option id="b" selected="true"/></RadioGroup>'],
  ])('keeps the choice in %j', (control, form, expected) => {
    const kept = withKeptChoice(control, true);
    expect([keepsChoice(control), keepsChoice(kept)]).toEqual([false, true]);
    expect(reply(kept, form)).toBe(expected);
    expect(withKeptChoice(kept, false)).toEqual(control);
  });
});

describe('a filter on a control', () => {
  const FILTER = { column: 'rank', test: 'contains', value: { query: 'search' } };
  const list = {
    type: 'Listbox',
    id: 'L',
    children: [{ type: 'Option', id: 'Any', text: 'Anything else' }],
  };
  const filters = [{ ...FILTER, value: { form: 'L' } }];
  const design = wordsDesign(inFormOf(list, { type: 'Checkbox', id: 'C' }), {
    rows: { table: 'Senses', filters },
  });

  it('is switched on by a checkbox', () => {
    expect(withSource(design, SENSES, FILTER, { form: 'C' })).toEqual({
      column: 'rank',
      test: 'atLeast',
      value: { text: '1' },
      onlyIf: 'C',
    });
  });

  it('matches the option of a list exactly', () => {
    expect(withSource(design, SENSES, FILTER, { form: 'L' })).toEqual({
      column: 'rank',
      test: 'equals',
      byValue: true,
      value: { form: 'L' },
    });
  });

  it('follows its Any option to a new id, as do the flag and the sample', () => {
    const withId = (id) =>
      wordsDesign(inFormOf(withKeptChoice({ ...list, children: [{ type: 'Option', id }] }, true)), {
        rows: { table: 'Senses', filters: [{ ...filters[0], any: id }] },
        sample: { form: [{ id: 'L', value: id }] },
      });
    const before = withId('Any');
    const { path } = locate(before.screens[0].packet, 'Option');
    expect(renameOption(before, 0, path, 'All')).toEqual(withId('All'));
  });

  it('gets an Any option with an id of its own', () => {
    const added = addAnyOption(design, 'L');
    expect(firstIn(added).children).toEqual([
      { type: 'Option', id: 'Any2', text: 'Any' },
      ...list.children,
    ]);
    expect(added.screens[0].rows.filters).toEqual([{ ...filters[0], any: 'Any2' }]);
  });
});

describe('Repeat with data', () => {
  const card = (name, price) =>
    `<Heading><Text>${name}</Text><P>Price: ${price}</P><P>In stock</P><NewQuery query="${name}"><Text>More</Text></NewQuery></Heading>`;
  const blocks = `<P>Top</P>${card('Tea', 4)}${card('Pot', 25)}${card('Cup', 3)}<Heading><Text>End</Text></Heading>`;
  const repeated = (design, name) =>
    repeatWithData(design, 0, lookAlikesOf([locate(design.screens[0].packet, name)]));

  it('makes a table of what differs, and draws the same', () => {
    const design = repeated(designFrom(inContent(blocks)), 'Pot');
    expect(design.tables).toEqual([
      {
        name: 'Heading rows',
        columns: ['heading', 'price'],
        rows: [
          ['Tea', '4'],
          ['Pot', '25'],
          ['Cup', '3'],
        ],
      },
    ]);
    expect(design.screens[0].rows).toEqual({ table: 'Heading rows' });
    expect(resultsOf(design)[0].children).toHaveLength(3);
    expect(drawn(design)).toBe(blocks);
  });

  it('leaves the rows of a screen that has some, and takes flags too', () => {
    const design = repeated(
      designFrom(
        inForm(
          '<Label>{{name}}</Label><Listbox id="L"><Option id="a"/><Option id="b" selected="true"/></Listbox>',
        ),
      ),
      'a',
    );
    expect(design.screens[0].rows).toEqual({ table: 'People' });
    expect(design.tables[1].rows).toEqual([
      ['a', 'no'],
      ['b', 'yes'],
    ]);
    expect(drawn(design)).toBe(
      '<Label>Ana</Label><Listbox id="L"><Option id="a" selected="false"/><Option id="b" selected="true"/></Listbox>',
    );
  });

  it.each([[['End']], [['Tea', 'Cup']], [['Cup', 'End']], [['Top']]])(
    'is not offered for %j',
    (names) => {
      const { packet } = designFrom(inContent(blocks)).screens[0];
      expect(lookAlikesOf(names.map((name) => locate(packet, name)))).toEqual([]);
    },
  );
});
