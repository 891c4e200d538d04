import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runCommand } from '../support/command.ts';
import { scratchFolder } from '../support/compile.ts';
import { designOf, example } from '../support/designs.ts';
import { SHOP } from '../support/tables.ts';

const CATALOGUE = 'static/examples/catalogue.json';
const folder = scratchFolder();
const products = (xml) => [...xml.matchAll(/query="product:(\d+)"/g)].map(([, code]) => code);

it('creates a design that can be queried', () => {
  const out = join(folder, 'dictionary.json');
  const created = runCommand(['create', 'tests/cases/tables/dictionary.json', '--out', out]);
  expect(created).toMatchObject({ status: 0, stdout: '', stderr: '' });
  const { stdout } = runCommand(['query', out, 'dictionary:1', '--compact']);
  expect(stdout).toContain('<Char>shore</Char>, <Char>edge</Char>');
});

it('takes a sheet and an encoding, and names the choices without them', () => {
  const book = join(folder, 'shop.xlsx');
  writeFileSync(book, SHOP);
  const rowsFrom = (...args) => designOf(runCommand(['create', ...args]).stdout).tables[0].rows;
  expect(runCommand(['create', book])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--sheet "Staff"'),
  });
  expect(rowsFrom(book, '--sheet', 'Staff')).toEqual([['Ana']]);
  expect(
    rowsFrom('tests/cases/tables/windows-1251.csv', '--encoding', 'windows-1251')[0],
  ).toContain('Пила');
});

it('prints a later page, and the reply to a requery', () => {
  const page = runCommand(['query', CATALOGUE, 'category:Kitchen', '--start', '5']);
  expect(products(page.stdout)).toEqual(['004', '001']);
  const form = ['--control', 'Find', '--set', 'Category=Light', '--set', 'InStock=true'];
  expect(products(runCommand(['query', CATALOGUE, '', ...form]).stdout)).toEqual(['012', '010']);
});

it('prints the status that the service sends where no screen answers', () => {
  const design = example('catalogue');
  const input = JSON.stringify({ ...design, screens: design.screens.slice(0, 1) });
  expect(runCommand(['query', '-', 'tent'], input)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('<Status>ERROR_NO_RESULTS_FOUND</Status>'),
    stderr: 'No screen answers this query.\n',
  });
});

it.each([
  [['--control', 'Go'], 'No control "Go" sends a form. Those that do are "Find".'],
  [['--set', 'Colour=red'], 'No control "Colour" has a value. Those that do are "Words", '],
  [['--set', 'Words'], 'Write it as ID=VALUE.'],
  [['--start', '0'], 'a whole number from 1'],
])('refuses query %j', (flags, message) => {
  expect(runCommand(['query', CATALOGUE, 'tent', ...flags])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

it.each([[['query', '-', 'an']], [['export', '-']]])(
  '%j refuses a reply past the limits',
  (args) => {
    const design = example('contacts');
    const [people] = design.tables;
    const tables = [{ ...people, rows: Array(20_000).fill(people.rows[0]) }];
    expect(runCommand(args, JSON.stringify({ ...design, tables }))).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/^The reply of "People" would have more than 100,000 .*\n$/),
    });
  },
);
