import { describe, expect, it } from 'vitest';
import { periodIn } from '../../../src/design/select/dates.ts';
import { possibleKinds } from '../../../src/design/select/kinds.ts';
import { numberIn } from '../../../src/design/select/numbers.ts';
import { fromOptionId, toOptionId } from '../../../src/design/select/optionIds.ts';

// prettier-ignore
it.each([
  ['12', 12, 12], ['１２', 12, 12], ['-3', -3, -3], ['−3', -3, -3], ['.5', 0.5, undefined], ['1e3', 1000, 1000],
  ['12.5', 12.5, undefined], ['12,5', undefined, 12.5], ['1,100', 1100, 1.1], ['0,100', undefined, 0.1],
  ['$933,000,000', 933_000_000, undefined], ['€ 1.100,00', undefined, 1100], ['1 200,50 €', undefined, 1200.5],
  ["CHF 1'200.50", 1200.5, undefined], ['₹12,34,567', 1_234_567, undefined], ['US$5', 5, 5],
  ['-$4', -4, -4], ['$-4', -4, -4], ['($4.20)', -4.2, undefined], ['15%', 15, 15], ['3 kg', 3, 3], ['12,- €', 12, 12],
  ['', undefined, undefined], ['A4', undefined, undefined], ['1.2.3', undefined, undefined], ['12 Main Street', undefined, undefined],
  ['555-0100', undefined, undefined],
])('reads %j as %s with a decimal point and %s with a comma', (text, point, comma) => {
  expect([numberIn(text, '.'), numberIn(text, ',')]).toEqual([point, comma]);
});

// prettier-ignore
it.each([
  ['2020-08-29', 'dayFirst', '2020-08-29T00:00'], ['2020年8月29日', 'monthFirst', '2020-08-29T00:00'],
  ['03/04/2020', 'dayFirst', '2020-04-03T00:00'], ['03/04/2020', 'monthFirst', '2020-03-04T00:00'],
  ['3.4.29', 'dayFirst', '2029-04-03T00:00'], ['3.4.30', 'dayFirst', '1930-04-03T00:00'],
  ['March 4th, 2020', 'dayFirst', '2020-03-04T00:00'], ['4-Mar-20', 'monthFirst', '2020-03-04T00:00'],
  ['4. März 2020', 'dayFirst', '2020-03-04T00:00'], ['4 de agosto de 2020', 'dayFirst', '2020-08-04T00:00'],
  ['8/29/2020 12:05 AM', 'monthFirst', '2020-08-29T00:05'], ['8/29/2020 1:05 pm', 'monthFirst', '2020-08-29T13:05'],
  ['2020-08-29T10:00:00-03:30', 'dayFirst', '2020-08-29T13:30'],
])('reads the date %s, %s', (text, order, expected) => {
  expect(periodIn(text, order).from).toBe(Date.parse(`${expected}Z`));
});

it.each(['31/02/2020', '13/13/2020', '4 Smarch 2020', '2020', '1/2-2020'])(
  'knows that %s is no date',
  (text) => {
    expect(periodIn(text, 'dayFirst')).toBeUndefined();
  },
);

describe('the kind of a column', () => {
  // prettier-ignore
  it.each([
    [['1', '20', ''], ['decimalPoint']],
    [['$955,555', '$12.5'], ['decimalPoint']],
    [['€ 1.100,00', '€ 50,00'], ['decimalComma']],
    [['1,100', '2,250'], ['decimalPoint', 'decimalComma']],
    [['29/08/2020', '01/02/2021'], ['dayFirst']],
    [['08/29/2020', '01/02/2021'], ['monthFirst']],
    [['03/04/2020', '01/01/2021'], ['dayFirst', 'monthFirst']],
    [['2020-04-03', '1 May 2020'], ['dayFirst']],
    [['Yes', 'no', 'TRUE'], ['yesNo']],
    [['1', '2', '3', '4', 'n/a'], ['decimalPoint']],
    [['1', '2', 'n/a'], ['text']],
    [['007', '12'], ['text']],
    [['', ' '], ['text']],
  ])('of %j is %j', (cells, kinds) => {
    expect(possibleKinds(cells.map((a) => ({ a })), 'a')).toEqual(kinds);
  });
});

it.each([
  ['Tea', 'Tea'],
  ['Home & garden', 'Home_x0020__x0026__x0020_garden'],
  ['2020', '_x0032_020'],
  ['a_x0020_', 'a_x005F_x0020_x005F_'],
  ['', '_'],
  ['_', '_x005F_'],
])('spells %j as the option id %s, and back', (text, id) => {
  expect(toOptionId(text)).toBe(id);
  expect(fromOptionId(id)).toBe(text);
});
