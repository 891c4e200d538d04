import { expect, it } from 'vitest';
import { gridsOf, readingsOf, tableCase } from '../../support/tables.ts';

it('reads a dictionary as three related tables', async () => {
  const readings = await readingsOf(tableCase('dictionary.json'), { name: 'dictionary' });
  expect(readings.map(({ tables }) => tables)).toEqual([
    [
      {
        name: 'dictionary',
        columns: ['id', 'word'],
        rows: [
          ['1', 'bank'],
          ['2', 'plane'],
        ],
      },
      {
        name: 'senses',
        parent: { table: 'dictionary', column: 'dictionary_id', parentColumn: 'id' },
        columns: ['id', 'dictionary_id', 'meaning'],
        rows: [
          ['1', '1', 'the side of a river'],
          ['2', '1', 'a place that keeps money'],
          ['3', '2', 'a tool that smooths wood'],
        ],
      },
      {
        name: 'synonyms',
        parent: { table: 'senses', column: 'senses_id', parentColumn: 'id' },
        columns: ['senses_id', 'value'],
        rows: [
          ['1', 'shore'],
          ['1', 'edge'],
          ['2', 'lender'],
        ],
      },
    ],
  ]);
});

it.each([
  [
    'one object',
    tableCase('one-object.json'),
    {
      T: [
        ['id', 'name', 'family'],
        ['1', 'Common oak', 'Beeches'],
      ],
      groups: [
        ['T_id', 'value'],
        ['1', 'Plants'],
        ['1', 'Flowering plants'],
        ['1', 'Rosids'],
      ],
    },
  ],
  ['strings', tableCase('list-of-strings.json'), { T: [['value'], ['Red'], ['Blue'], ['Yellow']] }],
  [
    'numbers as written',
    '[1.50, 12345678901234567890]',
    { T: [['value'], ['1.50'], ['12345678901234567890']] },
  ],
  [
    'a wrapped list',
    tableCase('wrapped-list.json'),
    {
      T: [
        ['name', 'office.city'],
        ['Ana', 'Porto'],
        ['Bo', 'Lund'],
      ],
    },
  ],
  [
    'JSON Lines',
    '{"a":1}\r\n\r\n{"b":true}\r\n',
    {
      T: [
        ['a', 'b'],
        ['1', ''],
        ['', 'true'],
      ],
    },
  ],
  [
    'objects by key',
    '{"x":{"n":1},"y":{"n":2}}',
    {
      T: [
        ['key', 'n'],
        ['x', '1'],
        ['y', '2'],
      ],
    },
  ],
  [
    'an id of its own, and a list of one',
    '[{"ID":"a","t":["x"]},{"ID":"b","t":"y"}]',
    {
      T: [['ID'], ['a'], ['b']],
      t: [
        ['T_id', 'value'],
        ['a', 'x'],
        ['b', 'y'],
      ],
    },
  ],
  [
    'an id that repeats',
    '[{"id":7,"t":["x"]},{"id":7,"t":["y"]}]',
    {
      T: [
        ['id 2', 'id'],
        ['1', '7'],
        ['2', '7'],
      ],
      t: [
        ['T_id', 'value'],
        ['1', 'x'],
        ['2', 'y'],
      ],
    },
  ],
  [
    'names that collide',
    '[{"a.b":1,"a":{"b":2},"T":[{"T_id":3}]}]',
    {
      T: [
        ['id', 'a.b', 'a.b 2'],
        ['1', '1', '2'],
      ],
      'T 2': [
        ['T_id 2', 'T_id'],
        ['1', '3'],
      ],
    },
  ],
  [
    'nulls and empty lists',
    '[{"o":null,"t":[]},{"o":{"c":1}}]',
    {
      T: [
        ['o.c', 't'],
        ['', ''],
        ['1', ''],
      ],
    },
  ],
])('reads %s', async (_, input, grids) => {
  expect((await readingsOf(input)).map(gridsOf)).toEqual([grids]);
});

it('says what stood outside the list', async () => {
  const [{ leftOut }] = await readingsOf(tableCase('wrapped-list.json'));
  expect(leftOut).toEqual(['Left out "data.total", outside the list.']);
});

it.each([
  ['{"a":[{"x":1}],"b":[{"y":2}]}', ['The list "a"', 'The list "b"', 'All lists']],
  ['{"word":"bank","senses":[{"x":1}]}', ['The list "senses"', 'One row']],
])('gives a choice for %s', async (input, descriptions) => {
  expect((await readingsOf(input)).map(({ description }) => description)).toEqual(descriptions);
});

it.each([
  ['{"a":1}\n{"a":2}\n{"a":}', /^Line 3, column 6: The JSON is not valid/],
  ['[]', /holds no values/],
  ['// exported today\n[{"a": 1}]', /Line 1, column 1: The JSON is not valid: invalid comment/],
  [JSON.stringify([{ t: Array(50_001).fill(1) }]), /The list "t" has 50,001 rows/],
])('refuses with the cause (%#)', async (input, message) => {
  await expect(readingsOf(input)).rejects.toThrow(message);
});
