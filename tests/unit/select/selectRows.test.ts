import { expect, it } from 'vitest';
import { cell, selectRows } from '../../../src/design/select/selectRows.ts';

const ROWS = [
  { name: 'Zoë', size: '1.5', room: 'B10' },
  { name: 'Ann', size: '-2', room: 'B9' },
  { name: 'Joanna', size: '1.25', room: 'B9' },
  { name: 'bo', size: '-10', room: 'A1' },
];
const REQUEST = { search: ' ANN ', rest: 'zoe', form: { Room: 'b9' } };
const filter = (column, test, value) => ({ filters: [{ column, test, value }] });

it.each([
  [{}, 'Zoë Ann Joanna bo'],
  [filter('name', 'contains', { query: 'search' }), 'Ann Joanna'],
  [filter('name', 'equals', { query: 'search' }), 'Ann'],
  [filter('name', 'equals', { query: 'rest' }), 'Zoë'],
  [filter('room', 'equals', { form: 'Room' }), 'Ann Joanna'],
  [filter('room', 'equals', { form: 'Unsent' }), 'Zoë Ann Joanna bo'],
  [{ sort: { column: 'size' } }, 'bo Ann Joanna Zoë'],
  [{ sort: { column: 'name', descending: true } }, 'Zoë Joanna bo Ann'],
  [{ sort: { column: 'room' } }, 'bo Ann Joanna Zoë'],
  [{ distinct: 'room' }, 'Zoë Ann bo'],
])('selects by %j', (selection, names) => {
  const { rows } = selectRows(ROWS, selection, REQUEST);
  expect(rows.map(({ name }) => name).join(' ')).toBe(names);
});

it.each([
  [2, undefined, { rows: ROWS.slice(0, 2), startAt: 1, total: 4 }],
  [2, 2, { rows: ROWS.slice(1, 3), startAt: 2, total: 4 }],
  [2, 9, { rows: [], startAt: 9, total: 4 }],
])('gives a page of %s from %s', (pageSize, startAt, page) => {
  expect(selectRows(ROWS, { pageSize }, { ...REQUEST, startAt })).toEqual(page);
});

it('takes no inherited property for a cell', () => {
  expect([cell({}, 'constructor'), cell(undefined, 'a')]).toEqual(['', '']);
});
