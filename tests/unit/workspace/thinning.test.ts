import { expect, it } from 'vitest';
import { bytesOf, thinned } from '../../../src/workspace/storage/thinning.ts';

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const NOW = 3000 * DAY;
const piece = (digest, megabytes = 0) => ({ digest, bytes: megabytes * 1e6 });
const version = (id, age, more = {}) => {
  return { id, designKey: 'a', kind: 'automatic', time: NOW - age, body: piece(id), ...more };
};
const staying = (versions) => thinned(versions, NOW).map(({ id }) => id);
const latest = Array.from({ length: 20 }, (_, index) => version(`latest ${index}`, index + 1));

it('keeps the latest 20, then the last of each hour, day and month, and all named ones', () => {
  const older = [
    version('21st', 5 * MINUTE),
    version('of another design', 6 * MINUTE, { designKey: 'b' }),
    version('hour 2', 70 * MINUTE),
    version('hour 2, earlier', 110 * MINUTE),
    version('hour 3', 130 * MINUTE),
    version('day 2', DAY + HOUR),
    version('day 2, named', DAY + 2 * HOUR, { kind: 'named' }),
    version('day 2, earlier', DAY + 20 * HOUR),
    version('day 3', 2 * DAY + HOUR),
    version('month 2', 31 * DAY),
    version('month 2, earlier', 59 * DAY),
    version('month 2, deleted', 59.5 * DAY, { kind: 'deleted' }),
    version('month 3', 61 * DAY),
  ];
  expect(staying([...latest, ...older])).toEqual([
    ...latest.map(({ id }) => id),
    ...['of another design', 'hour 2', 'hour 3', 'day 2', 'day 2, named', 'day 3'],
    ...['month 2', 'month 2, deleted', 'month 3'],
  ]);
});

it('drops the oldest beyond 100 MB, where a shared table counts once and a named one not at all', () => {
  const holding = (id, age, table, kind = 'automatic') =>
    version(id, age, { kind, tables: [piece(table, 40)] });
  const versions = [
    holding('1', 1, 'x'),
    holding('2', 2, 'x'),
    holding('3', 3, 'y'),
    holding('4', 4, 'z'),
    holding('5', 5, 'named'),
    holding('6', 6, 'named', 'named'),
  ];
  expect(bytesOf(versions)).toBe(160e6);
  expect(staying(versions)).toEqual(['1', '2', '3', '5', '6']);
});

it('puts a deleted design before automatic versions for 30 days, but never before the latest', () => {
  const large = (id, age, kind) => version(id, age, { kind, body: piece(id, 45) });
  const automatic = [large('latest', 1, 'automatic'), large('earlier', 2, 'automatic')];
  const deleted = (days) => [
    large('gone', days * DAY, 'deleted'),
    large('also', days * DAY, 'deleted'),
  ];
  expect(staying([...automatic, ...deleted(29)])).toEqual(['latest', 'gone']);
  expect(staying([...automatic, ...deleted(31)])).toEqual(['latest', 'earlier']);
});
