import { afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { execute, filter, HAS_POSTGRES, newDatabase, opened } from './databases.ts';
import { readOnly, rowQuery, schemaFor } from './databases.ts';

const UUID = 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11';
const TABLES = `
  create schema hr;
  create table hr.staff (
    id bigint primary key, given_name varchar(40), badge char(5) unique, pay numeric(8, 2),
    share real, born date, seen timestamptz, active boolean, token uuid, size text
  );
  insert into hr.staff values
    (9007199254740993, 'Zoë', 'CD2', 900, 0.1, '2001-02-03', '2024-03-04 23:30-02', false, null, '1,200'),
    (10, null, null, null, null, null, null, null, null, null),
    (2, 'ana', 'AB1', 1200.5, 0.25, '1990-12-31', '2024-03-04 09:12:00.5Z', true, '${UUID}', '$30');
  create view hr.names as select given_name from hr.staff;
  create table big as select n as id, 'code' || n as code from generate_series(1, 20000) n;
  create index on big (id);
  create index on big (code);
  analyze big`;

const SAMPLE = {
  id: '1',
  name: 'Bo',
  badge: 'X',
  pay: '1.5',
  share: '0.5',
  born: '31/12/2000',
  seen: '31/12/2000',
  active: 'yes',
  token: 'x',
  size: '5',
  photo: '',
};
const schema = schemaFor({
  tables: [{ name: 'People', columns: Object.keys(SAMPLE), rows: [Object.values(SAMPLE)] }],
});
const STAFF = { schema: 'hr', table: 'staff', columns: { name: 'given_name', photo: null } };

afterEach(() => vi.restoreAllMocks());

describe.skipIf(!HAS_POSTGRES)('tables that PostgreSQL already has', () => {
  let url, people;
  const mapped = (People) => opened(schema, { DATABASE_URL: readOnly(url) }, { People });
  const finder = (mapping) => {
    const { tables } = mapped(mapping);
    return async (parts) => (await tables.People(rowQuery('People', parts))).rows;
  };
  const names = async (parts) => (await people(parts)).map(({ name }) => name || '-').join(' ');
  const warnings = () => vi.spyOn(console, 'warn').mockImplementation(() => {}).mock.calls;

  beforeAll(async () => {
    url = await newDatabase();
    await execute(url, TABLES);
    people = finder(STAFF);
  }, 60_000);

  it('shows every type as text and NULL as blank, in the order of the primary key', async () => {
    const rows = (await people()).map((row) => Object.values(row).join('|'));
    expect(rows).toEqual([
      `2|ana|AB1|1200.50|0.25|1990-12-31|2024-03-04T09:12:00.500Z|true|${UUID}|$30|`,
      '10||||||||||',
      '9007199254740993|Zoë|CD2|900.00|0.1|2001-02-03|2024-03-05T01:30:00Z|false||1,200|',
    ]);
  });

  it.each([
    ['name', 'equals', 'ZOE', 'Zoë'],
    ['name', 'startsWith', 'A', 'ana'],
    ['name', 'atMost', 'b', 'ana'],
    ['badge', 'equals', 'ab1', 'ana'],
    ['id', 'equals', '9007199254740993', 'Zoë'],
    ['id', 'equals', '9007199254740992', ''],
    ['id', 'equals', '99999999999999999999', ''],
    ['id', 'equals', 'two', ''],
    ['id', 'startsWith', '1', '-'],
    ['id', 'atLeast', '2.5', '- Zoë'],
    ['id', 'atMost', '1e999', 'ana - Zoë'],
    ['pay', 'equals', '900.00', 'Zoë'],
    ['pay', 'atLeast', '$1,000', 'ana'],
    ['pay', 'atMost', '1000', 'Zoë'],
    ['pay', 'contains', '.5', 'ana'],
    ['share', 'atMost', '0.1', 'Zoë'],
    ['born', 'equals', '3/2/2001', 'Zoë'],
    ['born', 'atMost', '31 Dec 1990', 'ana'],
    ['born', 'atLeast', 'soon', ''],
    ['seen', 'atMost', '2024-03-04', 'ana'],
    ['seen', 'atLeast', '2024-03-05', 'Zoë'],
    ['active', 'equals', 'yes', 'ana'],
    ['active', 'equals', 'no', 'Zoë'],
    ['token', 'equals', UUID.toUpperCase(), 'ana'],
    ['token', 'equals', 'no uuid', ''],
    ['size', 'atLeast', '100', 'Zoë'],
    ['photo', 'contains', 'a', ''],
  ])('%s %s "%s"', async (column, test, text, expected) => {
    expect(await names({ filters: [filter(column, test, text)] })).toBe(expected);
  });

  it.each([
    ['name', 'ana Zoë -', 'Zoë ana -'],
    ['pay', 'Zoë ana -', 'ana Zoë -'],
    ['born', 'ana Zoë -', 'Zoë ana -'],
    ['active', 'Zoë ana -', 'ana Zoë -'],
    ['size', 'ana Zoë -', 'Zoë ana -'],
    ['photo', 'ana - Zoë', 'ana - Zoë'],
  ])('sorts by %s with NULL last', async (column, up, down) => {
    expect(await names({ sorts: [{ column }] })).toBe(up);
    expect(await names({ sorts: [{ column, descending: true }] })).toBe(down);
  });

  it.each([
    ['id', ['2', 'x', '10'], 'ana -'],
    ['badge', ['CD2'], 'Zoë'],
    ['token', ['x', UUID], 'ana'],
    ['born', ['2001-02-03'], 'Zoë'],
  ])('finds related rows by %s', async (column, keys, expected) => {
    expect(await names({ related: { column, keys } })).toBe(expected);
  });

  it.each([
    ['a number', { filters: [filter('id', 'equals', '77')] }],
    ['a number by value', { filters: [filter('id', 'equals', '77', true)] }],
    ['an exact text', { filters: [filter('badge', 'equals', 'CODE77')] }],
    ['related rows', { related: { column: 'badge', keys: ['code77'] } }],
  ])('uses an ordinary index for %s', async (_, parts) => {
    warnings();
    const columns = { badge: { name: 'code', exact: true } };
    const { tables, statements } = mapped({ table: 'big', columns });
    const { rows } = await tables.People(rowQuery('People', parts));
    expect(rows).toMatchObject([{ id: '77', badge: 'code77' }]);
    const [{ sql, parameters }] = statements;
    expect(JSON.stringify(await execute(url, `explain ${sql}`, parameters))).toContain('Index');
  });

  it('reads a view, and warns once about a column that it lacks', async () => {
    const logged = warnings();
    const find = finder({ schema: 'hr', table: 'names', columns: { name: 'given_name' } });
    await find();
    expect((await find()).map(({ name }) => name)).toEqual(['Zoë', 'ana', '']);
    expect(logged.flat().filter((line) => line.includes('"pay"'))).toEqual([
      '"hr"."names" has no column "pay", so its cells are blank. Map it in src/mapping.ts.',
    ]);
  });

  it.each([
    [{}, 'PostgreSQL has no table "People". Run "npm run seed", or map "People" in'],
    [{ ...STAFF, key: 'no' }, '"hr"."staff" has no column "no", which src/mapping.ts names.'],
    [{ ...STAFF, columns: { id: 'nr' } }, '"hr"."staff" has no column "nr", which'],
  ])('names what is wrong with the mapping %j', async (mapping, message) => {
    await expect(finder(mapping)()).rejects.toThrow(message);
  });

  it('warns about a mapping that a redesign left behind', () => {
    const logged = warnings();
    opened(schema, { DATABASE_URL: url }, { Gone: {}, People: { columns: { old: 'x' } } });
    expect(logged.flat()).toEqual([
      'src/mapping.ts names the table "Gone", which the design does not have.',
      'src/mapping.ts names the column "old" of "People", which the design does not have.',
    ]);
  });
});
