import { beforeAll, describe, expect, it } from 'vitest';
import { answer } from '../../../src/design/answer/answer.ts';
import { writeXml } from '../../../src/protocol/write/writeXml.ts';
import { replyXml } from '../../../src/service/answer/designReply.ts';
import { example } from '../../support/designs.ts';
import { ENGINES, filled, filter, rowQuery, schemaFor } from './databases.ts';

const GOODS = {
  name: 'Goods',
  columns: ['id', 'name', 'note', 'price', 'made', 'sale', 'shelf'],
  rows: [
    ['a', 'Item 10', '100% wool', '$1,200.50', '31/12/2020', 'yes', '1'],
    ['b', 'item 2', 'snake_case', '9', '01/02/2021', 'no', '2'],
    ['c', ' Éclair ', "O'Brien's", '', '1 Feb 2021 18:30', 'Y', ' 1 '],
    ['d', '', 'C:\\temp', 'n/a', '', '', ''],
    ['e', 'Zebra', 'say "hi"; --', '9.00', '2019-06-30', 'false', '10'],
    ['f', 'eclair', 'plain wool', '-3', '02/02/2021', 'ja', '2'],
  ],
  kinds: [{ column: 'price', kind: 'decimalPoint' }],
};
const LONG_NAME = 'é'.repeat(40);
const AWKWARD = {
  name: 'a"; drop table "Goods',
  columns: ['Name', 'name', 'a.b', '_row', 'xmin', '__proto__', `${LONG_NAME}1`, `${LONG_NAME}2`],
  rows: [['1', '2', '3', '4', '5', '6', 'a\0b', 'long '.repeat(5000)]],
};
const MANY = { name: 'Many', columns: ['n'], rows: Array(100_001).fill(['']) };

describe.for(ENGINES)('on $engine', ({ engine, skip }) => {
  describe.skipIf(skip)('rows', () => {
    let tables, statements;
    beforeAll(async () => {
      const schema = schemaFor({ tables: [GOODS, AWKWARD, MANY] });
      for (const table of schema.tables.slice(0, 2)) {
        table.lookups = table.columns.map(({ column }) => ({ column, by: 'text' }));
      }
      ({ tables, statements } = await filled(engine, schema));
    }, 60_000);

    const idsOf = ({ rows }) => rows.map(({ id }) => id).join('');
    const found = async (parts) => idsOf(await tables.Goods(rowQuery('Goods', parts)));

    it.each([
      ['name', 'contains', 'TEM', 'ab'],
      ['name', 'contains', 'clair', 'cf'],
      ['note', 'contains', 'wool plain', ''],
      ['note', 'hasWords', 'wool plain', 'f'],
      [['name', 'note'], 'hasWords', 'wool item', 'a'],
      ['note', 'hasWords', 'p l a i n w o pl la ai', 'f'],
      ['note', 'hasWords', 'p l a i n w o pl la zz', ''],
      ['name', 'startsWith', 'écl', 'cf'],
      ['name', 'startsWith', 'zebra', 'e'],
      ['name', 'startsWith', 'tem', ''],
      ['name', 'equals', 'ECLAIR', 'cf'],
      ['name', 'equals', 'item', ''],
      ['name', 'equals', '', ''],
      ['price', 'equals', '9', 'b'],
      ['name', 'atLeast', 'item 3', 'ae'],
      ['name', 'atMost', 'item 2', 'bcf'],
      ['price', 'atLeast', '9', 'abe'],
      ['price', 'atMost', '9,5', 'bef'],
      ['price', 'atLeast', 'cheap', ''],
      ['made', 'atLeast', '2021-02-01', 'bcf'],
      ['made', 'atMost', '1/2/2021', 'abce'],
      ['gone', 'contains', 'a', ''],
    ])('%s %s "%s"', async (columns, test, text, ids) => {
      expect(await found({ filters: [filter(columns, test, text)] })).toBe(ids);
    });

    it.each([
      ['price', '9', 'be'],
      ['price', '1200.5', 'a'],
      ['price', 'N/A', 'd'],
      ['made', '2021-02-01', 'bc'],
      ['sale', 'true', 'acf'],
      ['sale', '0', 'be'],
    ])('%s equals "%s" by value', async (column, text, ids) => {
      expect(await found({ filters: [filter(column, 'equals', text, true)] })).toBe(ids);
    });

    it.each([
      ['contains', '%', 'a'],
      ['contains', '_', 'b'],
      ['contains', "'", 'c'],
      ['contains', '\\', 'd'],
      ['contains', '"', 'e'],
      ['contains', 'wool\0', ''],
      ['contains', '\0', ''],
      ['startsWith', '%', ''],
      ['startsWith', '1_0', ''],
      ['startsWith', '100%', 'a'],
      ['startsWith', 'c:\\', 'd'],
      ['equals', "' or ''='", ''],
      ['equals', 'say "hi"; --', 'e'],
      ['hasWords', 'p l a i n w o pl {"\\,}', ''],
    ])('takes the search as text: %s %j', async (test, text, ids) => {
      expect(await found({ filters: [filter('note', test, text)] })).toBe(ids);
    });

    it('passes what was typed only as parameters', async () => {
      const tests = ['contains', 'hasWords', 'startsWith', 'equals', 'atLeast', 'atMost'];
      const filters = tests.map((test) => filter('name', test, 'typed'));
      await found({ filters, related: { column: 'shelf', keys: ['typed'] } });
      expect(statements.at(-1).sql).not.toContain('typed');
      expect(statements.at(-1).parameters).toContain('typed');
    });

    it.each([
      ['name', 'fcbaed', 'eabcfd'],
      ['price', 'fbeadc', 'abefdc'],
      ['made', 'eabcfd', 'fcbaed'],
      ['sale', 'beacfd', 'acfbed'],
      ['gone', 'abcdef', 'abcdef'],
    ])('sorts by %s, with blanks last and ties in table order', async (column, up, down) => {
      expect(await found({ sorts: [{ column }] })).toBe(up);
      expect(await found({ sorts: [{ column, descending: true }] })).toBe(down);
    });

    it('sorts by a second column, and needs every filter to pass', async () => {
      const sorts = [{ column: 'sale' }, { column: 'made', descending: true }];
      expect(await found({ sorts })).toBe('befcad');
      const filters = [filter('note', 'contains', 'wool'), filter('price', 'atMost', '0')];
      expect(await found({ filters })).toBe('f');
    });

    it('finds related rows by their trimmed keys', async () => {
      expect(await found({ related: { column: 'shelf', keys: ['1', '10', 'x"\\'] } })).toBe('ace');
    });

    it.each([
      [1, 4, undefined, 'fedc', 6],
      [5, 4, undefined, 'ba', 6],
      [Number.MAX_SAFE_INTEGER, 4, undefined, '', 6],
      [1, 9, 'shelf', 'fedca', 5],
      [4, 2, 'shelf', 'ca', 5],
    ])('pages from %i by %i, distinct by %s', async (startAt, count, distinct, ids, total) => {
      const sorts = [{ column: 'id', descending: true }];
      const query = rowQuery('Goods', { sorts, distinct, page: { startAt, count } });
      const page = await tables.Goods(query);
      expect([idsOf(page), page.total]).toEqual([ids, total]);
    });

    it('keeps awkward names apart, and drops only NUL from a cell', async () => {
      const filters = [filter(`${LONG_NAME}2`, 'equals', 'long '.repeat(5000).trim())];
      const { rows } = await tables[AWKWARD.name](rowQuery(AWKWARD.name, { filters }));
      expect(Object.keys(rows[0])).toEqual(AWKWARD.columns);
      expect(Object.values(rows[0])).toEqual(AWKWARD.rows[0].with(6, 'ab'));
    });

    it('refuses more rows than a reply can hold', async () => {
      await expect(tables.Many(rowQuery('Many'))).rejects.toThrow(
        'Over 100,000 rows of "Many" match. Add a filter or paging in the design.',
      );
    });

    // The words, their senses and the senses' synonyms. A full page also needs its total.
    it.each([
      ['pla', 3],
      ['', 4],
    ])('takes one query for each level of related rows: "%s"', async (search, count) => {
      const design = example('dictionary');
      const { tables: functions, statements: sent } = await filled(engine, schemaFor(design));
      const query = { search, form: {} };
      const xml = await replyXml(design, query, { functions });
      expect(xml).toBe(writeXml(answer(design, query).packet));
      expect(xml.match(/Synonyms:/g).length).toBeGreaterThan(1);
      expect(sent).toHaveLength(count);
    });
  });
});
