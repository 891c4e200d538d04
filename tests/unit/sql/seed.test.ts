import { afterEach, describe, expect, it, vi } from 'vitest';
import { schemaOf } from '../../../src/codegen/service/sql/schemaOf.ts';
import { seedPostgres } from '../../../src/service/sql/postgresSeed.ts';
import { example } from '../../support/designs.ts';
import { execute, filled, filter, HAS_POSTGRES, newDatabase, opened } from './databases.ts';
import { rowQuery, schemaFor } from './databases.ts';

const tableNamed = (name) => ({ name, columns: ['name'], rows: [['sample']] });
const schema = schemaFor({ tables: ['New', 'Own', 'Mapped'].map(tableNamed) });
const TABLE_NAMES = "select tablename from pg_tables where schemaname = 'public' order by 1";

afterEach(() => vi.restoreAllMocks());

it('plans an index for each way in which the design looks rows up', () => {
  const lookupsOf = (name) =>
    schemaOf(example(name)).flatMap((table) =>
      table.lookups.map(({ column, by }) => `${table.name}.${column} by ${by}`),
    );
  expect(lookupsOf('catalogue')).toEqual([
    'Products.code by text',
    'Products.category by text',
    'Products.price by value',
    'Products.stock by value',
  ]);
  expect(lookupsOf('dictionary')).toEqual(
    expect.arrayContaining(['Senses.word by key', 'Synonyms.sense by key']),
  );
});

describe.skipIf(!HAS_POSTGRES)('seeding PostgreSQL', () => {
  it('fills only its own tables, and replaces them only when asked', async () => {
    const url = await newDatabase();
    const seed = (replace) => seedPostgres(schema, { Mapped: { table: 'x' } }, { url, replace });
    const namesIn = async (table) => {
      return (await execute(url, `select name from "${table}"`)).map(({ name }) => name);
    };
    await execute(url, `create table "Own" as select 'mine' as name`);
    expect(await seed(false)).toEqual([
      'Filled "New" with 1 row.',
      'Left "Own" alone: it exists, and this command did not make it.',
      'Left "Mapped" alone: src/mapping.ts maps it to a table of your own.',
    ]);
    await execute(url, `insert into "New" (name) values ('added')`);
    expect((await seed(false))[0]).toContain('"npm run seed replace" drops it');
    expect(await namesIn('New')).toEqual(['sample', 'added']);
    await seed(true);
    expect([await namesIn('New'), await namesIn('Own')]).toEqual([['sample'], ['mine']]);
  });

  it('writes all or nothing', async () => {
    const url = await newDatabase();
    await execute(url, `create type "Mapped" as enum ('in the way')`);
    await expect(seedPostgres(schema, {}, { url })).rejects.toThrow('"Mapped" already exists');
    expect(await execute(url, TABLE_NAMES)).toEqual([]);
  });

  it('is never done by the service, which finds the tables once they are there', async () => {
    const url = await newDatabase();
    const { tables } = opened(schema, { DATABASE_URL: url });
    await expect(tables.New(rowQuery('New'))).rejects.toThrow('Run "npm run seed"');
    expect(await execute(url, TABLE_NAMES)).toEqual([]);
    await seedPostgres(schema, {}, { url });
    expect((await tables.New(rowQuery('New'))).rows).toEqual([{ name: 'sample' }]);
  });

  it('finds added and edited rows through the indexes', async () => {
    const url = await newDatabase();
    const shop = schemaFor(example('catalogue'));
    await seedPostgres(shop, {}, { url });
    await execute(
      url,
      `insert into "Products" (code, price) select 'N' || n, n + 1000 from generate_series(1, 5000) n;
      update "Products" set price = '0.50' where code = '001';
      analyze`,
    );
    const { tables, statements } = opened(shop, { DATABASE_URL: url });
    for (const [parts, code] of [
      [['code', 'equals', 'n77'], 'N77'],
      [['code', 'startsWith', 'n4321'], 'N4321'],
      [['price', 'atLeast', '6000'], 'N5000'],
      [['price', 'atMost', '1'], '001'],
    ]) {
      const query = rowQuery('Products', { filters: [filter(...parts)] });
      expect((await tables.Products(query)).rows).toMatchObject([{ code }]);
      const { sql, parameters } = statements.at(-1);
      const plan = await execute(url, `explain ${sql}`, parameters);
      expect(JSON.stringify(plan)).toContain('Index Cond');
    }
  });

  it('works in SQL_ASCII, which a server without a locale has, and says what is lost', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { tables } = await filled('PostgreSQL', schemaFor(example('contacts')), 'SQL_ASCII');
    const filters = [filter('last', 'hasWords', 'SJOBERG')];
    const { rows } = await tables.People(rowQuery('People', { filters }));
    expect(rows).toMatchObject([{ first: 'Elin', last: 'Sjöberg' }]);
    expect(warn.mock.calls.join()).toContain('not UTF8');
  });
});
