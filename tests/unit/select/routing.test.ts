import { expect, it } from 'vitest';
import { restOfSearch, route } from '../../../src/design/select/routing.ts';

const SCREENS = Object.entries({
  never: { kind: 'never' },
  otherwise: { kind: 'otherwise' },
  short: { kind: 'searchStartsWith', value: '      p' },
  long: { kind: 'searchStartsWith', value: 'part:' },
  word: { kind: 'searchStartsWith', value: 'by ' },
  whole: { kind: 'searchIs', value: ' Part:7 ' },
  control: { kind: 'control', value: 'Go' },
}).map(([name, when]) => ({ name, when }));

it.each([
  [{ search: 'part:7', action: 'Go' }, 'control'],
  [{ search: 'part:7', action: 'go' }, 'whole'],
  [{ search: '  PART:7 ' }, 'whole'],
  [{ search: 'Part:77' }, 'long'],
  [{ search: 'part' }, 'short'],
  [{ search: 'by name' }, 'word'],
  [{ search: 'bye' }, 'otherwise'],
  [{ search: 'a part:7' }, 'otherwise'],
  [{ search: 'Go' }, 'otherwise'],
  [{ search: '' }, 'otherwise'],
])('sends %j to the screen "%s", in whatever order they stand', (query, name) => {
  expect(route(SCREENS, query).name).toBe(name);
  expect(route(SCREENS.toReversed(), query).name).toBe(name);
});

it.each([
  { kind: 'otherwise' },
  { kind: 'searchIs', value: 'a' },
  { kind: 'searchStartsWith', value: 'a' },
  { kind: 'control', value: 'Go' },
])('takes the first of two equal $kind triggers', (when) => {
  const screens = [
    { name: 'first', when },
    { name: 'second', when },
  ];
  expect(route(screens, { search: 'a', action: 'Go' }).name).toBe('first');
});

it('finds nothing where no screen answers', () => {
  expect(
    route(
      SCREENS.filter(({ name }) => name !== 'otherwise'),
      { search: 'x' },
    ),
  ).toBeUndefined();
});

it.each([
  [{ kind: 'searchStartsWith', value: ' part:' }, ' PART: 7 b ', '7 b'],
  [{ kind: 'searchStartsWith', value: 'part:' }, ' other ', 'other'],
  [{ kind: 'searchStartsWith', value: '  part:' }, 'part:7b', '7b'],
  [{ kind: 'searchIs', value: 'part' }, 'part', 'part'],
])('for %j, the rest of "%s" is "%s"', (when, search, rest) => {
  expect(restOfSearch(when, search)).toBe(rest);
});
