import { expect, it } from 'vitest';
import { sampleInput } from '../../../src/design/answer/answer.ts';
import { addScreenFor } from '../../../src/design/edits/screenForLink.ts';
import { example } from '../../support/designs.ts';
import { replyLines } from '../../support/replies.ts';
import {
  designFrom,
  designWith,
  inContent,
  inForm,
  locate,
  screenOf,
} from '../../support/templates.ts';

/** Keeps one screen of a design, and creates the screen for one of its elements. */
function created(design, index, name, nth = 0) {
  const screen = design.screens[index];
  const link = locate(screen.packet, name, nth).node;
  const result = addScreenFor({ ...design, screens: [screen] }, link);
  const { when, rows, sample } = result.screens[1];
  return { result, when, rows, sample, found: sampleInput(result, result.screens[1]).rows };
}

const byRest = (column) => [{ column, test: 'equals', value: { query: 'rest' }, isRequired: true }];

it('takes the table of a link inside nested repeats', () => {
  const { rows, sample, found } = created(example('dictionary'), 0, 'NewQuery');
  expect(rows).toEqual({ table: 'Synonyms', filters: byRest('synonym') });
  expect(sample).toEqual({ search: 'like:shore' });
  expect(found).toEqual([{ sense: 'bank-1', synonym: 'shore' }]);
});

it('gives a prefix to a link whose screen would otherwise never answer', () => {
  const xml = inContent('<NewQuery query="{{name}}" repeat=""><Text>Go</Text></NewQuery>');
  const { result, when, rows, sample } = created(designFrom(xml), 0, 'NewQuery');
  expect(replyLines(result, 'x')).toEqual(['[Go](name:Ana)', '[Go](name:Bo)']);
  expect([when, rows.filters, sample]).toEqual([
    { kind: 'searchStartsWith', value: 'name:' },
    byRest('name'),
    { search: 'name:Ana' },
  ]);
});

it('sets no filter for a query of several fields', () => {
  const xml = inContent('<NewQuery query="p:{{name}}/{{role}}" repeat=""/>');
  const { rows, sample } = created(designFrom(xml), 0, 'NewQuery');
  expect([rows, sample]).toEqual([{ table: 'People' }, { search: 'p:Ana/Chair' }]);
});

it('filters by a list that is filled from a column, and previews with a real choice', () => {
  const { rows, sample, found } = created(example('contacts'), 1, 'Listbox');
  expect(rows).toEqual({
    table: 'People',
    filters: [{ column: 'country', test: 'equals', value: { form: 'SelectCountry' }, any: 'None' }],
  });
  expect(sample).toEqual({
    search: 'Search by country',
    form: [{ id: 'SelectCountry', value: 'Czechia' }],
  });
  expect(found.map(({ first }) => first)).toEqual(['Hana']);
});

it('ties the boxes of a form to the columns that they are named after', () => {
  const xml = inForm(
    '<Edit id="Name"/><Edit id="Words"/><Checkbox id="InStock" selected="true"/>' +
      '<Checkbox id="Other"/><Button id="Go" action="requery"/>',
  );
  const cells = [
    ['Saw', 'sharp', 'no'],
    ['Awl', 'small', 'yes'],
  ];
  const tables = [{ name: 'Tools', columns: ['name', 'note', 'in_stock'], rows: cells }];
  const { rows, found } = created(designWith([screenOf('Form', xml)], { tables }), 0, 'Go');
  expect(rows.filters).toEqual([
    { column: 'name', test: 'hasWords', value: { form: 'Name' } },
    { column: 'name', orColumns: ['note'], test: 'hasWords', value: { form: 'Words' } },
    {
      column: 'in_stock',
      test: 'equals',
      value: { text: 'yes' },
      byValue: true,
      onlyIf: 'InStock',
    },
  ]);
  expect(found.map(({ name }) => name)).toEqual(['Awl']);
});
