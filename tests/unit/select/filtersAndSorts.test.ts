import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { groupRows, piecesOf, relatedRows } from '../../../src/design/select/items.ts';
import { selectRows } from '../../../src/design/select/selectRows.ts';

const tableOf = (text: string) => {
  const [columns, ...lines] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.trim().split(';'));
  return lines.map((cells) => Object.fromEntries(columns.map((name, at) => [name, cells[at]])));
};

const SHOP = tableOf(`
  name;about;kind;price;stock;added
  Green tea;A light leaf;Tea;$4.50;yes;2024-03-01
  Teapot;Holds green or black tea;Pots;$25;no;2024-03-01 15:30
  Café crème;Dark roast;Coffee;$1,200.00;YES;2023-12-31
  Black tea;A strong leaf;Tea;$4.5;1;2024-03-02
  Sample;;Tea;;;`);

const names = (table, selection, request = {}, kinds = undefined) =>
  selectRows(table, selection, { search: '', rest: '', form: {}, ...request }, kinds).rows.map(
    ({ name }) => name,
  );

const SEARCH = { query: 'search' };
const ALL = ['Green tea', 'Teapot', 'Café crème', 'Black tea', 'Sample'];

describe('a filter', () => {
  // prettier-ignore
  it.each([
    [{ column: 'name', test: 'contains' }, 'green', ['Green tea']],
    [{ column: 'name', orColumns: ['about'], test: 'contains' }, 'green', ['Green tea', 'Teapot']],
    [{ column: 'name', orColumns: ['about'], test: 'contains' }, 'leaf tea', []],
    [{ column: 'name', orColumns: ['about'], test: 'hasWords' }, 'leaf  tea', ['Green tea', 'Black tea']],
    [{ column: 'name', test: 'startsWith' }, 'TEA', ['Teapot']],
    [{ column: 'name', test: 'startsWith' }, 'cafe', ['Café crème']],
    [{ column: 'price', test: 'equals' }, '$4.5', ['Black tea']],
    [{ column: 'price', test: 'equals', byValue: true }, '4,5', ['Green tea', 'Black tea']],
    [{ column: 'stock', test: 'equals', byValue: true }, 'true', ['Green tea', 'Café crème', 'Black tea']],
    [{ column: 'kind', test: 'equals', byValue: true }, 'pots', ['Teapot']],
    [{ column: 'price', test: 'atLeast' }, '25', ['Teapot', 'Café crème']],
    [{ column: 'price', test: 'atMost' }, '$25.00', ['Green tea', 'Teapot', 'Black tea']],
    [{ column: 'price', test: 'atMost' }, 'cheap', []],
    [{ column: 'added', test: 'atMost' }, '1 March 2024', ['Green tea', 'Teapot', 'Café crème']],
    [{ column: 'added', test: 'atLeast' }, '2024-03-01 12:00', ['Teapot', 'Black tea']],
    [{ column: 'added', test: 'equals', byValue: true }, '2024-03-01', ['Green tea', 'Teapot']],
    [{ column: 'name', test: 'atLeast' }, 'sample', ['Teapot', 'Sample']],
    [{ column: 'about', test: 'atMost' }, 'b', ['Green tea', 'Black tea']],
    [{ column: 'price', test: 'atLeast' }, ' ', ALL],
    [{ column: 'about', test: 'equals', isRequired: true }, ' ', []],
    [{ column: 'kind', test: 'equals', any: 'Any' }, 'Any', ALL],
    [{ column: 'kind', test: 'equals', any: 'Any' }, 'Coffee', ['Café crème']],
  ])('%j given %j', (filter, search, expected) => {
    expect(names(SHOP, { filters: [{ ...filter, value: SEARCH }] }, { search })).toEqual(expected);
  });

  it.each([
    [{ Only: 'true' }, ['Teapot']],
    [{ Only: 'false' }, ALL],
    [{}, ALL],
  ])('with a constant applies only while its checkbox is ticked: %j', (form, expected) => {
    const filter = { column: 'stock', test: 'equals', value: { text: 'no' }, onlyIf: 'Only' };
    expect(names(SHOP, { filters: [filter] }, { form })).toEqual(expected);
  });

  it('joins another to make a range', () => {
    const filters = [
      { column: 'price', test: 'atLeast', value: { form: 'From' } },
      { column: 'price', test: 'atMost', value: { form: 'To' } },
    ];
    expect(names(SHOP, { filters }, { form: { From: '5', To: '1,000' } })).toEqual(['Teapot']);
  });
});

describe('sorting', () => {
  const AMOUNTS = tableOf(readFileSync('tests/cases/tables/amounts-and-dates.csv', 'utf8'));

  it.each([
    ['dollars', false, 'CBAD'],
    ['dollars', true, 'DABC'],
    ['euros', false, 'BCAD'],
    ['euros', true, 'ACBD'],
    ['day', false, 'CABD'],
  ])('by %s (descending: %s) goes by value, with blanks last', (column, descending, order) => {
    expect(names(AMOUNTS, { sort: { column, descending } }).join('')).toBe(order);
  });

  it('lets later columns decide between equals', () => {
    const selection = {
      sort: { column: 'kind', descending: true },
      thenBy: [{ column: 'price' }, { column: 'name' }],
    };
    expect(names(SHOP, selection)).toEqual([
      'Black tea',
      'Green tea',
      'Sample',
      'Teapot',
      'Café crème',
    ]);
  });

  it('puts words between the values and the blanks', () => {
    const table = ['', 'n/a', '10', '9', '2', '1'].map((name) => ({ name }));
    expect(names(table, { sort: { column: 'name', descending: true } })).toEqual([
      '10',
      '9',
      '2',
      '1',
      'n/a',
      '',
    ]);
  });

  it.each([
    ['dayFirst', ['02/01/2020', '01/02/2020']],
    ['monthFirst', ['01/02/2020', '02/01/2020']],
  ])('obeys the kind %s', (kind, expected) => {
    const table = [{ name: '01/02/2020' }, { name: '02/01/2020' }];
    expect(names(table, { sort: { column: 'name' } }, {}, [{ column: 'name', kind }])).toEqual(
      expected,
    );
  });
});

it('groups rows in order of first use', () => {
  const groups = [...groupRows(SHOP, 'kind')].map(([key, rows]) => [
    key,
    rows.map(({ name }) => name),
  ]);
  expect(groups).toEqual([
    ['Tea', ['Green tea', 'Black tea', 'Sample']],
    ['Pots', ['Teapot']],
    ['Coffee', ['Café crème']],
  ]);
});

it('relates rows by their exact text, and none by a blank', () => {
  const table = [{ word: 'résumé' }, { word: 'resume ' }, { word: '' }];
  expect(relatedRows(table, 'word', 'resume')).toEqual([{ word: 'resume ' }]);
  expect(relatedRows(table, 'word', '')).toEqual([]);
});

it('cuts a cell into pieces or lines', () => {
  expect(piecesOf(' a, b,,c ', { over: 'pieces' })).toEqual(['a', 'b', 'c']);
  expect(piecesOf('a,b.|c', { over: 'pieces', splitAt: '.|' })).toEqual(['a,b', 'c']);
  expect(piecesOf('a, b\r\n\r\nc', { over: 'lines' })).toEqual(['a, b', 'c']);
});
