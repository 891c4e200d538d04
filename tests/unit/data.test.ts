import { describe, expect, it } from 'vitest';
import { answer } from '../../src/design/answer/answer.ts';
import { readTable } from '../../src/design/data/readTable.ts';
import { route } from '../../src/design/select/routing.ts';
import { selectRows } from '../../src/design/select/selectRows.ts';
import { pageExchange, searchExchange, submitExchange } from '../../src/design/answer/trial.ts';
import { queryPacket } from '../../src/protocol/wire/queryPacket.ts';
import { writeXml } from '../../src/protocol/write/writeXml.ts';
import { serializeXml } from '../../src/protocol/xml/serialize.ts';
import { designOf, example, xmlOf } from '../support/designs.ts';
import { content, packet } from '../support/xml.ts';

const TABLE = {
  columns: ['Code', 'Prénom complet'],
  rows: [
    ['007', 'Zoé, €'],
    ['1.50', 'a "b"'],
  ],
};
const CSV = 'Code,Prénom complet\r\n007,"Zoé, €"\r\n1.50,"a ""b"""\r\n';
const SEMICOLONS = 'Code;Prénom complet\n007;Zoé, €\n1.50;"a ""b"""';

describe('tables', () => {
  it.each([
    ['CSV', CSV],
    ['semicolons', SEMICOLONS],
    ["Excel's hint", `sep=;\r\n${SEMICOLONS}`],
    ['tabs', 'Code\tPrénom complet\n007\tZoé, €\n1.50\ta "b"\n'],
    ['a BOM', Buffer.from(`\uFEFF${CSV}`)],
    ['UTF-16', Buffer.from(`\uFEFF${CSV}`, 'utf16le')],
    ['Windows-1252', Buffer.from(CSV.replace('€', '\x80'), 'latin1')],
    ['a title and empty rows', `Staff list;\n;\n\n${SEMICOLONS}\n;\n`],
    ['a space after each separator', 'Code; Prénom complet\n007; Zoé, €\n1.50; a "b"'],
    ['a code fence', `\`\`\`csv\n${CSV}\`\`\``],
    ['trailing empty columns', CSV.replaceAll('\r\n', ',,\r\n')],
    [
      'JSON objects',
      '[{"Code":"007","Prénom complet":"Zoé, €"},{"Code":1.50,"Prénom complet":"a \\"b\\""}]',
    ],
    ['JSON rows in a wrapper', JSON.stringify({ count: 2, items: [TABLE.columns, ...TABLE.rows] })],
  ])('are read from %s', (_, input) => {
    expect(readTable(input)).toMatchObject([TABLE]);
  });

  it('get names for blank and repeated headers', () => {
    expect(readTable('a,,a,b\n1,2,3,4')[0].columns).toEqual(['a', 'Column 2', 'a 2', 'b']);
  });

  it('may have one column with commas in it', () => {
    expect(readTable('name\nAnn\nLee, Bo\nCy')).toMatchObject([
      { rows: [['Ann'], ['Lee, Bo'], ['Cy']] },
    ]);
  });

  it.each([
    'a;b,c\n1;2,3',
    'name,,\nAnn,1,2\nBob,3,4',
    'name\nLee, Bo\nDoe, Jo\nCy',
    'Exported,today\na,b,c,d\n1,2,3,4',
    '{"a":[{"x":1}],"b":[{"y":2}]}',
  ])('give a choice for %j', (input) => {
    expect(readTable(input)).toHaveLength(2);
  });

  it.each([
    ['a,b\n1,"2\n3,4', /Line 2, column 3: A quoted cell/],
    ['a,b,c\n1,2,3\n1,2,3,4\n5,6,7', /Row 3 has 4 cells, but the header has 3/],
    [Buffer.from('PK\x03\x04rest'), /Save a sheet as CSV/],
    ['{"a":1}', /no list/],
    [`a,b\n${'1,2\n'.repeat(50_001)}`, /50,001 rows; the limit is 50,000/],
  ])('are refused with the cause (%#)', (input, message) => {
    expect(() => readTable(input)).toThrow(message);
  });
});

it('filters, sorts, makes distinct and pages', () => {
  const rows = ['Item 10', 'item 2', 'Ítem 1', 'item 2', 'other'].map((name) => ({ name }));
  const selection = {
    filters: [{ column: 'name', test: 'contains', value: { query: 'search' } }],
    sort: { column: 'name' },
    distinct: 'name',
    pageSize: 2,
  };
  const page = (startAt) =>
    selectRows(rows, selection, { search: 'ITEM', rest: '', form: {}, startAt });
  expect(page()).toEqual({ rows: [{ name: 'Ítem 1' }, { name: 'item 2' }], startAt: 1, total: 3 });
  expect(page(3)).toEqual({ rows: [{ name: 'Item 10' }], startAt: 3, total: 3 });
});

it.each([
  [{ search: 'a:b', action: 'Go' }, 4],
  [{ search: ' A:B ', action: 'Other' }, 3],
  [{ search: 'a:bc' }, 2],
  [{ search: 'ab' }, 1],
  [{ search: 'b' }, 0],
])('routes %o to the most specific screen', (query, index) => {
  const screens = [
    { kind: 'otherwise' },
    { kind: 'searchStartsWith', value: 'a' },
    { kind: 'searchStartsWith', value: 'a:' },
    { kind: 'searchIs', value: 'a:b' },
    { kind: 'control', value: 'Go' },
  ].map((when) => ({ when }));
  expect(route(screens, query)).toBe(screens[index]);
});

it('answers with the stand-in when no row is left', () => {
  const { screen, packet: reply } = answer(example('contacts'), { search: '<nobody>', form: {} });
  expect(screen.name).toBe('No match');
  expect(writeXml(reply)).toContain('&lt;nobody&gt;');
});

it('keeps imported braces literal, even beside a column of that name', () => {
  const design = designOf(packet(content('<P>{{name}}</P>')));
  const screens = [{ ...design.screens[0], rows: { table: 'People' } }];
  expect(xmlOf({ ...design, screens, tables: example('contacts').tables })).toContain(
    '<P>{{name}}</P>',
  );
});

it('pages forward and back, and returns the RequeryContext', () => {
  const shop = example('catalogue');
  const second = pageExchange(
    shop,
    searchExchange(shop, 'category:Kitchen'),
    { startAt: 1, count: 4, total: 6 },
    1,
  );
  expect(writeXml(second.answer.packet, { compact: true })).toContain(
    '<StartAt>5</StartAt><Count>2</Count><TotalAvailable>6<',
  );
  expect(pageExchange(shop, second, { startAt: 5, count: 2, total: 6 }, -1).query.startAt).toBe(1);

  const design = example('elements');
  const { query, extras } = submitExchange(design, searchExchange(design, 'a'), 'Go', {});
  expect(serializeXml(queryPacket(query, extras))).toContain(
    '<RequeryContext><Visit xmlns="urn:example:state">first<',
  );
});
