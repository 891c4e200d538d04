import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { runCommand } from '../../support/command.ts';
import { scratchFolder } from '../../support/compile.ts';
import { askerOf, compile, queryFor, started } from '../../support/service.ts';
import { registrationAt, textsOf } from '../../support/soapCalls.ts';

const RELEASED = 'tests/fixtures/version-1/service';
const SLOW = { timeout: 180_000 };
const jsonOf = (path) => JSON.parse(readFileSync(path, 'utf8'));
const contacts = () => jsonOf('static/examples/contacts.json');
const headingsOf = (xml) =>
  [...xml.matchAll(/<Heading[^>]*><Text>([^<]*)/g)].map(([, text]) => text);

function project() {
  const folder = scratchFolder();
  const file = join(scratchFolder(), 'design.json');
  const read = (path) => readFileSync(join(folder, path), 'utf8');
  const write = (path, content) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  };
  const exportDesign = (design, ...flags) => {
    writeFileSync(file, JSON.stringify(design));
    return runCommand(['export', file, '--format', 'service', '--out', folder, ...flags]);
  };
  const start = async () => {
    compile(folder);
    return started([join(folder, 'dist/main.js')]);
  };
  const writers = () => readdirSync(join(folder, 'src/writers')).sort();
  return { folder, read, write, exportDesign, start, writers };
}

const OWN_PROVIDER = `import type { Tables } from './tables.js';

export const tables: Tables = {
  People: async () => [
    { first: 'Ola', last: 'Berg', role: null, city: 'Oslo', country: 'Norway', phone: 4711 },
    { first: 'Ida', last: 'Berg', role: new Date('2020-02-03'), city: 'Bodø', country: 'Norway' },
    { first: 'Per', last: 'Dahl', role: 'Cook', city: 'Bergen', country: 'Norway' },
  ],
};
`;

it("brings a redesign, and keeps the developer's files and the GUIDs", SLOW, async () => {
  const { folder, read, write, exportDesign, start, writers } = project();
  const design = contacts();
  const { providerId, serviceId } = design.service;
  delete design.service;
  exportDesign(design);
  const ids = read('src/settings.ts').match(/\{[-\dA-F]{36}\}/g);
  expect(ids).toEqual([expect.not.stringContaining(providerId), serviceId]);
  const own = {
    'src/provider.ts': OWN_PROVIDER,
    'src/main.ts': `// Mine.\n${read('src/main.ts')}`,
    'src/writers/mine.ts': 'export const mine = 1;\n',
    'package.json': read('package.json').replace('"private"', '"version": "3.0.0", $&'),
  };
  for (const [path, text] of Object.entries(own)) write(path, text);
  appendFileSync(join(folder, 'src/lib/handler.ts'), '// A patch.\n');

  const [people, countries, , noMatch] = design.screens;
  people.name = 'Colleagues';
  people.rows.filters[0].orColumns.push('city');
  people.rows.sort = { column: 'first' };
  countries.rows.table = 'Offices';
  design.screens = [people, countries, noMatch];
  design.tables[0].columns.push('floor');
  design.tables[0].rows.forEach((row) => row.push('2'));
  design.tables.push({ name: 'Offices', columns: ['country'], rows: [['Chile']] });
  const { status, stderr } = exportDesign(design, '--update');

  expect(status).toBe(0);
  expect(stderr.slice(stderr.indexOf('Updated')).trim().split('\n')).toEqual([
    `Updated the service in ${folder}.`,
    'Removed src/writers/peopleInACountry.ts.',
    `src/lib/handler.ts had changes. They are kept in ${join(folder, 'replaced', '1')}.`,
    'Left for you:',
    '- Add a function for the table "Offices" to src/provider.ts, as in: export const tables = { Offices: async () => rows }. Until then it gives sample rows.',
    '- The table "People" has the new column "floor". It is blank until src/provider.ts returns it.',
  ]);
  for (const [path, text] of Object.entries(own)) expect(read(path)).toBe(text);
  expect(read('replaced/1/src/lib/handler.ts')).toContain('// A patch.');
  expect(writers()).toEqual(['countries.ts', 'mine.ts', 'noMatch.ts', 'people.ts']);

  const { url } = await start();
  expect(textsOf(await registrationAt(url), 'Id')).toEqual(ids);
  const xml = await askerOf(url)(queryFor('berg'));
  expect(headingsOf(xml)).toEqual(['Ida Berg', 'Ola Berg', 'Per Dahl']);
  expect(xml).toContain('>2020-02-03<');
  expect(xml).toContain('>4711<');
  expect(await askerOf(url)(queryFor('Search by country'))).toContain('Chile');
});

it('updates a project of release 8b11baa, with its edited provider and package', SLOW, async () => {
  const { folder, read, write, exportDesign, start } = project();
  // That release wrote this project. Never regenerate it.
  const files = unzipSync(readFileSync(`${RELEASED}/project.zip`));
  for (const [path, bytes] of Object.entries(files)) write(path, bytes);
  const provider = read('src/provider.ts').replace(
    "sampleTable<PeopleRow>('People')",
    '$&.map((row) => ({ ...row, role: row.role.toUpperCase() }))',
  );
  const manifest = read('package.json').replace('"private"', '"version": "3.0.0", $&');
  write('src/provider.ts', provider);
  write('package.json', manifest);

  const design = JSON.parse(
    readFileSync(`${RELEASED}/design.json`, 'utf8').replace('People matching', 'Staff matching'),
  );
  const { status, stderr } = exportDesign(design, '--update');
  expect(status).toBe(0);
  expect(stderr).toContain('do not reach findPeople, findCountries, findPeopleInACountry');
  expect([read('src/provider.ts'), read('package.json')]).toEqual([provider, manifest]);
  expect(read('replaced/1/src/screens.ts')).toContain('defineScreen');

  const { url } = await start();
  const xml = await askerOf(`${url}Query.asmx`)(queryFor('keiko'));
  expect(xml).toMatch(/Staff matching.*Keiko Mori.*SUPPORT LEAD/);
  const { providerId, serviceId } = design.service;
  expect(textsOf(await registrationAt(url), 'Id')).toEqual([providerId, serviceId]);

  exportDesign(design, '--update');
  expect(existsSync(join(folder, 'replaced/2'))).toBe(false);
});

it('keeps the name of each screen in code, in any script, when another is deleted', () => {
  const { exportDesign, writers } = project();
  const design = contacts();
  const [people, countries, inCountry, noMatch] = design.screens;
  countries.name = '国';
  inCountry.name = '★';
  people.name = '☆';
  exportDesign(design);
  const before = writers();
  expect(before).toContain('国.ts');

  const { stderr } = exportDesign(
    { ...design, screens: [countries, inCountry, noMatch] },
    '--update',
  );
  const [, removed] = /Removed src\/writers\/(.*)\./.exec(stderr);
  expect(writers()).toEqual(before.filter((name) => name !== removed));
  expect(writers()).toHaveLength(3);
});

it('compiles with the table "Find people" and the screen "People rows"', SLOW, async () => {
  const { exportDesign, start } = project();
  const design = JSON.parse(JSON.stringify(contacts()).replaceAll('"People"', '"Find people"'));
  design.screens[0].name = 'People rows';
  exportDesign(design);
  expect(await askerOf((await start()).url)(queryFor('keiko'))).toContain('Keiko Mori');
});

it('writes nothing into a folder that it cannot update, or over one that it was not told to', () => {
  const { folder, read, write, exportDesign } = project();
  expect(exportDesign(contacts(), '--update')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('so it is no service to update'),
  });
  expect(readdirSync(folder)).toEqual([]);

  exportDesign(contacts());
  expect(exportDesign(contacts()).stderr).toContain("--update keeps a service's own files");
  write('precious.txt', 'Mine');
  write('generated.json', read('generated.json').replace('"README.md"', '"src/../precious.txt"'));
  expect(exportDesign(contacts(), '--update')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('generated.json is damaged, so nothing was written'),
  });
  expect(read('precious.txt')).toBe('Mine');
});
