import { expect, it } from 'vitest';
import { placeOfChange } from '../../../src/workspace/open/place.ts';

const [a, b, c, other] = ['a', 'b', 'c', 'other'].map((name) => ({ name }));
const FROM = { screens: [a, b, c], tables: [a, b, c] };
const WANTED = { mode: 'try', screenIndex: 1, tableIndex: 1, keys: [7] };

it.each([
  ['a table', { tables: [other, b, c] }, { mode: 'data', tableIndex: 0 }],
  ['a new table', { tables: [a, b, c, other] }, { mode: 'data', tableIndex: 3 }],
  ['a deleted table', { tables: [a, c] }, { mode: 'data' }],
  ['the last table', { tables: undefined }, { mode: 'data' }],
  ['a table and a screen', { tables: [a, other, c], screens: [other] }, { mode: 'data' }],
  ['the wanted screen, among others', { screens: [other, other, c] }, { mode: 'design' }],
  ['another screen', { screens: [a, b, other] }, { mode: 'design', screenIndex: 2, keys: [] }],
  ['a deleted screen', { screens: [a, b] }, { mode: 'design' }],
])('shows a change to %s', (_, changes, place) => {
  expect(placeOfChange(FROM, { ...FROM, ...changes }, WANTED)).toEqual({ ...WANTED, ...place });
});

it('shows the first table of a design', () => {
  const place = placeOfChange({ screens: [a] }, { screens: [a], tables: [b] }, WANTED);
  expect(place).toEqual({ ...WANTED, mode: 'data', tableIndex: 0 });
});

it('has no place for a change that is in no screen and no table', () => {
  expect(placeOfChange(FROM, { ...FROM, name: 'New' }, WANTED)).toBeUndefined();
});
