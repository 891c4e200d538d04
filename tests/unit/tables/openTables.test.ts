import { Command } from 'commander';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it, vi } from 'vitest';
import { Refusal } from '../../../src/cli/support/messages.ts';
import { addTableOptions, openTables } from '../../../src/cli/support/openTables.ts';
import { SHOP, tableCase } from '../../support/tables.ts';

const folder = mkdtempSync(join(tmpdir(), 'tables-'));
afterAll(() => rmSync(folder, { recursive: true }));

function open(content: string | Buffer, ...flags: string[]) {
  const file = join(folder, 'file');
  writeFileSync(file, content);
  return openTables(file, addTableOptions(new Command()).parse(flags, { from: 'user' }).opts());
}

it.each([
  [SHOP, /--sheet "Tools"\n {2}--sheet "Staff"\n {2}--sheet "all"/, ['--sheet', 'Staff'], ['name']],
  [
    tableCase('shift-jis.csv'),
    /first:\n {2}--encoding shift_jis: 名前/,
    ['--encoding', 'shift_jis'],
    ['名前', '説明'],
  ],
  ['a;b,c\n1;2,3', /--reading 2: Split at commas/, ['--reading', '2'], ['a;b', 'c']],
])('names the choices, and takes one (%#)', async (content, choices, flags, columns) => {
  const refusal = await open(content).catch((error) => error);
  expect(refusal).toBeInstanceOf(Refusal);
  expect(refusal.message).toMatch(choices);
  expect(await open(content, ...flags)).toMatchObject([{ columns }]);
});

it('refuses a choice that is not there', async () => {
  await expect(open('a,b\n1,2', '--reading', '2')).rejects.toThrow('has no reading 2');
  await expect(open('a,b\n1,2', '--sheet', '1')).rejects.toThrow('it has no sheets');
});

it('reports a total row, or keeps it', async () => {
  const stderr = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  expect((await open(tableCase('total-row.csv'), '--keep-rows'))[0].rows).toHaveLength(3);
  expect(stderr).not.toHaveBeenCalled();
  expect((await open(tableCase('total-row.csv')))[0].rows).toHaveLength(2);
  expect(stderr.mock.calls.join()).toMatch(/total row "Total, 63.50".*--keep-rows/);
  stderr.mockRestore();
});
