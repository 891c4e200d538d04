import { describe, expect, it } from 'vitest';
import { gridsOf, mainTables, readingsOf, tableCase } from '../../support/tables.ts';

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
  ])('are read from %s', async (_, input) => {
    expect(await mainTables(input)).toMatchObject([TABLE]);
  });

  it('get names for blank and repeated headers', async () => {
    expect((await mainTables('a,,a,b\n1,2,3,4'))[0].columns).toEqual(['a', 'Column 2', 'a 2', 'b']);
  });

  it('may have one column with commas in it', async () => {
    expect(await mainTables('name\nAnn\nLee, Bo\nCy')).toMatchObject([
      { rows: [['Ann'], ['Lee, Bo'], ['Cy']] },
    ]);
  });

  it.each([
    'a;b,c\n1;2,3',
    'name,,\nAnn,1,2\nBob,3,4',
    'name\nLee, Bo\nDoe, Jo\nCy',
    'Exported,today\na,b,c,d\n1,2,3,4',
  ])('give a choice for %j', async (input) => {
    expect(await mainTables(input)).toHaveLength(2);
  });

  it.each([
    ['a,b\n1,"2\n3,4', /Line 2, column 3: A quoted cell/],
    ['a,b,c\n1,2,3\n1,2,3,4\n5,6,7', /Row 3 has 4 cells, but the header has 3/],
    [Buffer.from('PK\x03\x04rest'), /damaged or cut off/],
    ['{}', /holds no values/],
    [`a,b\n${'1,2\n'.repeat(50_001)}`, /50,001 rows; the limit is 50,000/],
  ])('are refused with the cause (%#)', async (input, message) => {
    await expect(mainTables(input)).rejects.toThrow(message);
  });
});

it.each([
  [
    'empty-first-header.csv',
    [
      ['Column 1', 'price'],
      ['apple', 'one'],
      ['pear', 'two'],
    ],
  ],
  [
    'zeros-for-excel.csv',
    [
      ['code', 'name'],
      ['007', 'Saw'],
      ['008', 'Plane'],
    ],
  ],
  [
    'inch-marks.tsv',
    [
      ['name', 'size'],
      ['"Big" saw', '24"'],
      ['Plane', '9"'],
    ],
  ],
])('reads all of %s', async (name, grid) => {
  const readings = await readingsOf(tableCase(name));
  expect(readings.map(gridsOf)).toEqual([{ T: grid }]);
  expect(readings[0].leftOut).toEqual([]);
});

it.each([
  ['"=""007""",="1,5"', ['007', '1,5']],
  ['"Big" saw,"a, ""b"""', ['"Big" saw', 'a, "b"']],
  ['"x,=""7"",y",=A1', ['x,="7",y', '=A1']],
])('reads the quotes in %s', async (line, row) => {
  expect(await mainTables(`a,b\n${line}`)).toMatchObject([{ rows: [row] }]);
});

describe('rows that are no data', () => {
  const REPORT =
    'Stock list\nitem,mass,price\n,kg,(EUR)\nSaw,1,24\n\nSubtotal,1,24\nAxe,2,9\nTotal:,3,33\n';

  it('are left out and reported', async () => {
    const [reading] = await readingsOf(REPORT);
    expect(reading.tables[0].rows).toEqual([
      ['Saw', '1', '24'],
      ['Axe', '2', '9'],
    ]);
    expect(reading.leftOut).toEqual([
      'Left out the row above the header, "Stock list".',
      'Left out the units row "kg, (EUR)".',
      'Left out the total row "Subtotal, 1, 24".',
      'Left out the total row "Total:, 3, 33".',
      'Left out 1 empty row.',
    ]);
    expect(reading.keepable.map(({ rowIndex }) => rowIndex)).toEqual([0, 2, 4]);
  });

  it.each([
    'name,price\nSaw,24\nTotal Recall,9',
    'name,staff\nShell,90\nTotal,100\nEni,30',
    'name,land,staff\nShell,UK,90\nTotal,France,100',
    'name,price\nSaw,n/a\nAxe,9',
    'name,size\nShirt,m\nHat,7',
  ])('are not seen in %j', async (text) => {
    const [{ tables, leftOut }] = await readingsOf(text);
    expect(tables[0].rows.map((row) => row.join())).toEqual(text.split('\n').slice(1));
    expect(leftOut).toEqual([]);
  });
});
