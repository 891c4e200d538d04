import { expect, it } from 'vitest';
import { readTables } from '../../../src/design/data/readTables.ts';
import { tableCase } from '../../support/tables.ts';

const bytes = (text: string) => Buffer.from(text, 'latin1');
const read = (input, encoding?: string) => readTables(input, { name: 'T', encoding });

it.each([
  ['windows-1251.csv', 'windows-1251', ['название', 'описание']],
  ['shift-jis.csv', 'shift_jis', ['名前', '説明']],
])('detects the encoding of %s, and asks', async (file, name, columns) => {
  const { encoding, readings } = await read(tableCase(file));
  expect(encoding).toMatchObject({ name, certainty: 'doubtful' });
  expect(readings).toMatchObject([{ tables: [{ columns }] }]);
});

it.each([
  'name,city\nMüller,Köln\nGröße,Zürich',
  'nom,note\nZoé,créée à Besançon\nÉlise,«\xA0où\xA0» près de l\x92hôtel\nNoël,déjà vu à côté',
  'nome,nota\nJoão,informação\nJosé,coração\nInês,São Gonçalo é ótimo',
  'nimi,paikka\nVäinö,Jyväskylä\nPäivi,Hämeenlinna\nYrjö,hääyö päällä',
  'navn,by\nSøren,Århus\nBjørn,Tromsø\nÅse,Næstved\nJørgen,Køge på Sjælland',
  'item,price\nTank 5 m³,£20\nSaw®,\x8030 \x96 20°C',
])('does not ask about Western text (%#)', async (text) => {
  expect((await read(bytes(text))).encoding).toMatchObject({
    name: 'windows-1252',
    certainty: 'assumed',
  });
});

it.each([
  ['id,name\n1,\xCF\xE8\xEB\xE0', 'windows-1251', 'Пила'],
  ['id,name\n1,Ma\xB3gorzata', 'windows-1250', 'Małgorzata'],
  ['id,name\n1,\x93\x8C\x8B\x9E', 'shift_jis', '東京'],
  [`id,name\n${'1,a\n'.repeat(40_000)}2,\xCF\xE8\xEB\xE0`, 'windows-1251', 'Пила'],
])('asks about a single word, and takes the answer (%#)', async (text, name, word) => {
  const { encoding } = await read(bytes(text));
  expect(encoding.certainty).toBe('doubtful');
  expect(encoding.choices).toContainEqual(expect.objectContaining({ name, sample: word }));
  expect((await read(bytes(text), name)).readings[0].tables[0].rows.at(-1)[1]).toBe(word);
});

it('warns of bytes that the chosen encoding lacks, and refuses an unknown one', async () => {
  const { repairs } = await read(bytes('a,b\né,x'), 'utf-8');
  expect(repairs).toMatchObject([{ message: expect.stringContaining('not valid utf-8') }]);
  await expect(read(bytes('a'), 'klingon')).rejects.toThrow(/"klingon" is unknown.*windows-1251/);
});
