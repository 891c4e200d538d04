import { expect, it } from 'vitest';
import {
  gridsOf,
  mainTables,
  readingsOf,
  sheetData,
  SHOP,
  workbook,
  zipOf,
} from '../../support/tables.ts';

const STYLES = `<styleSheet><numFmts>
  <numFmt numFmtId="164" formatCode="000"/><numFmt numFmtId="165" formatCode="&quot;$&quot;#,##0.00"/>
  </numFmts><cellStyleXfs><xf numFmtId="9"/></cellStyleXfs>
  <cellXfs>${[0, 164, 165, 9, 14, 22, 20, 46].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs>
  </styleSheet>`;
const STRINGS = `<sst><si><t>007</t></si><si><r><t>a</t></r><r><t xml:space="preserve"> &amp;_x000D_
b</t></r></si><si><t>東京</t><rPh><t>トウキョウ</t></rPh></si></sst>`;
const parts = { 'xl/styles.xml': STYLES, 'xl/sharedStrings.xml': STRINGS };

it.each([
  ['<c t="s"><v>0</v></c>', '007'],
  ['<c t="s"><v>1</v></c>', 'a &\nb'],
  ['<c t="s"><v>2</v></c>', '東京'],
  ['<c><v>0.30000000000000004</v></c>', '0.3'],
  ['<c><v>4006381333931</v></c>', '4006381333931'],
  ['<c s="1"><v>7</v></c>', '007'],
  ['<c s="2"><v>1200.5</v></c>', '$1,200.50'],
  ['<c s="3"><v>0.15</v></c>', '15%'],
  ['<c s="4"><v>44072</v></c>', '2020-08-29'],
  ['<c s="5"><v>44072.604166666664</v></c>', '2020-08-29 14:30'],
  ['<c s="6"><v>0.25</v></c>', '06:00'],
  ['<c s="7"><v>1.5</v></c>', '36:00:00'],
  ['<c t="b"><v>1</v></c>', 'TRUE'],
  ['<c t="e"><v>#N/A</v></c>', '#N/A'],
  ['<c><f>1+1</f><v>2</v></c>', '2'],
])('reads %s', async (cell, text) => {
  const file = workbook({ Sheet1: sheetData([['a'], [cell]]) }, { parts });
  expect(await mainTables(file)).toEqual([{ name: 'T', columns: ['a'], rows: [[text]] }]);
});

it('counts dates from 1904 where the workbook says so', async () => {
  const sheets = { S: sheetData([['a'], ['<c s="4"><v>42610</v></c>']]) };
  const file = workbook(sheets, { parts, settings: '<workbookPr date1904="1"/>' });
  expect(await mainTables(file)).toMatchObject([{ rows: [['2020-08-29']] }]);
});

it('places cells by their address, and reports a formula without a result', async () => {
  const row = ['<c r="B2"><f>A1</f></c>', '<c r="C2"><v>5</v></c>'];
  const [reading] = await readingsOf(workbook({ S: sheetData([['a', 'b', 'c'], row]) }));
  expect(gridsOf(reading)).toEqual({
    S: [
      ['a', 'b', 'c'],
      ['', '', '5'],
    ],
  });
  expect(reading.leftOut).toEqual([expect.stringContaining('1 formula with no saved result')]);
});

it('offers each sheet that holds anything, and all of them', async () => {
  const Tools = [
    ['item', 'price'],
    ['Saw', '24'],
    ['Plane', '39'],
  ];
  const Staff = [['name'], ['Ana']];
  const grids = async (sheet?: string) => (await readingsOf(SHOP, { sheet })).map(gridsOf);
  expect(await grids()).toEqual([{ Tools }, { Staff }, { Tools, Staff }]);
  expect(await grids('staff')).toEqual([{ Staff }]);
  expect(await grids('1')).toEqual([{ Tools }]);
  expect(await grids('all')).toEqual([{ Tools, Staff }]);
  await expect(grids('x')).rejects.toThrow('Its sheets are "Tools", "Empty", "Staff".');
});

it('reports a sheet that is too large, and reads the others', async () => {
  const file = workbook({ Big: '<dimension ref="A1:B900000"/>', Small: sheetData([['a'], ['1']]) });
  expect(await readingsOf(file)).toMatchObject([
    {
      sheet: 'Small',
      leftOut: ['The sheet "Big" cannot be read. It has 900,000 rows; the limit is 50,000.'],
    },
  ]);
});

it('goes by the real unpacked size when the directory understates it', async () => {
  const file = workbook({ S: ' '.repeat(101 * 1024 * 1024) });
  await expect(readingsOf(file)).rejects.toThrow('unpacks to more than 100 MB');
  file.writeUInt32LE(100, file.lastIndexOf('PK\x01\x02') + 24);
  await expect(readingsOf(file)).rejects.toThrow('unpacks to more than 100 MB');
}, 60_000);

const compound = (stream: string) =>
  Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.from(stream, 'utf16le')]);
const longText = { 'xl/sharedStrings.xml': `<sst><si><t>${'x'.repeat(30_000)}</t></si></sst>` };

it.each([
  [/16384 columns/, workbook({ S: '<dimension ref="A1:XFD2"/>' })],
  [/1,000,000 rows/, workbook({ S: '<row r="1000000"><c><v>1</v></c></row>' })],
  [
    /over 20 MB/,
    workbook({ S: sheetData(Array(800).fill(['<c t="s"><v>0</v></c>'])) }, { parts: longText }),
  ],
  [/not well-formed/, workbook({ S: '<row>' })],
  [/Every cell in it is empty/, workbook({ S: '' })],
  [/damaged or cut off/, SHOP.subarray(0, 400)],
  [/Excel 97-2003 workbook/, compound('Workbook')],
  [/encrypted/, compound('EncryptedPackage')],
  [/Word document/, zipOf({ 'word/document.xml': '' })],
  [/OpenDocument/, zipOf({ 'content.xml': '' })],
  [/\.xlsb/, zipOf({ 'xl/workbook.bin': '' })],
  [/zip archive/, zipOf({ 'a.csv': 'a' })],
])('refuses with %s', async (message, file) => {
  await expect(readingsOf(file)).rejects.toThrow(message);
});
