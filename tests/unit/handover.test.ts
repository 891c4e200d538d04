import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { designToJson } from '../../src/design/files/designJson.ts';
import { describeScreen } from '../../src/handover/describeScreen.ts';
import { numberedStems } from '../../src/handover/fileStems.ts';
import { AWKWARD, awkwardDesign, LOGO } from '../support/awkwardDesign.ts';
import { runCommand } from '../support/command.ts';
import { scratchFolder } from '../support/compile.ts';
import { EXAMPLES } from '../support/designs.ts';

it('file names are safe and distinct, in any script', () => {
  const names = ['CON', 'a/b', 'A\\B.', '..', 'e\u0301', 'é', 'Цены', '価格', 'ΟΔΟΣ', 'οδοσ'];
  expect(numberedStems([...names, '𠀀'.repeat(99)])).toEqual([
    ...['01-con-design', '02-a-b', '03-a-b', '04-screen', '05-é', '06-é', '07-цены', '08-価格'],
    ...['09-οδος', '10-οδοσ', `11-${'𠀀'.repeat(50)}`],
  ]);
});

it('a screen is described by its trigger, rows, fields and notes', () => {
  const design = awkwardDesign();
  const { facts, fields, notes } = describeScreen(design, design.screens[0], 4);
  expect(facts).toEqual([
    ['Answers', `When the search text starts with “${AWKWARD}”`],
    ['Rows from', AWKWARD],
    ['Sorted by', AWKWARD],
    ['Rows per page', '5'],
    ['Without rows', '“../..” answers'],
  ]);
  expect(fields).toEqual([
    { name: AWKWARD, source: `Table ${AWKWARD}`, usedIn: ['Paragraph'] },
    { name: 'Who', source: 'The form', usedIn: ['Paragraph'] },
  ]);
  expect(notes.map(({ number, text, drawn }) => [number, text, !!drawn])).toEqual([
    [4, AWKWARD, true],
    [5, 'Two\nlines', true],
    [6, 'Only with a name', false],
  ]);
  expect(describeScreen(design, design.screens[2], 1).facts).toEqual([
    ['Answers', `When “${AWKWARD}” finds nothing`],
  ]);
});

describe('export --format all', () => {
  const json = designToJson(awkwardDesign());
  const exportAll = (...flags: string[]) =>
    runCommand(['export', '-', '--format', 'all', ...flags], json);

  it('writes what the single exports give', () => {
    const out = scratchFolder();
    expect(exportAll('--out', out, '--address', 'https://example.com/a?b&c').status).toBe(0);
    const read = (path: string) => readFileSync(join(out, path), 'utf8');
    expect(readdirSync(out).sort()).toEqual([
      'design.json',
      'images',
      'index.html',
      'registration.xml',
      'screens',
    ]);
    expect(readdirSync(join(out, 'screens')).sort().slice(2)).toEqual(
      ['02-con-design', '03-screen', '04-цены-価格'].flatMap((stem) => [
        `${stem}.ts`,
        `${stem}.xml`,
      ]),
    );
    for (const format of ['xml', 'ts']) {
      const single = runCommand(['export', '-', '--screen', 'CON', '--format', format], json);
      expect(read(`screens/02-con-design.${format}`)).toBe(single.stdout);
    }
    expect(read('design.json')).toBe(json);
    expect(readFileSync(join(out, 'images/logo.png'))).toEqual(LOGO);
    expect(read('registration.xml')).toContain(
      '<QueryPath>https://example.com/a?b&amp;c</QueryPath>',
    );
  });

  it('overwrites nothing unasked', () => {
    const out = scratchFolder();
    const mine = join(out, 'screens', '03-screen.ts');
    mkdirSync(join(out, 'screens'));
    writeFileSync(mine, 'mine');
    const refused = exportAll('--out', out);
    expect(refused.status).toBe(2);
    expect(refused.stderr).toContain(`${mine} exists, so nothing was written.`);
    expect([readdirSync(out), readFileSync(mine, 'utf8')]).toEqual([['screens'], 'mine']);
    expect(exportAll('--out', out, '--force').status).toBe(0);
    expect(readFileSync(mine, 'utf8')).toContain("'Plain'");
  });

  it('refuses to go without a folder, or with a wrong address', () => {
    const out = join(scratchFolder(), 'new');
    expect(exportAll()).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Name it with --out.'),
    });
    expect(exportAll('--out', out, '--address', 'example.com')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('must be a whole web address'),
    });
    expect(existsSync(out)).toBe(false);
  });

  it.each(EXAMPLES)('draws every screen of %s', (name) => {
    const [file, out] = [`static/examples/${name}.json`, scratchFolder()];
    expect(runCommand(['export', file, '--format', 'all', '--out', out]).status).toBe(0);
    const page = readFileSync(join(out, 'index.html'), 'utf8');
    const { screens } = JSON.parse(readFileSync(file, 'utf8'));
    expect(page.match(/<div class="pane still"/g)).toHaveLength(screens.length);
  });
});
