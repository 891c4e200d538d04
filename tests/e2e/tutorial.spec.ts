import { execSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from '../support/app.ts';
import { runCommandAsync, startServer } from '../support/command.ts';
import { compileAndImport, scratchFolder } from '../support/compile.ts';

const TUTORIAL = readFileSync('docs/tutorial.md', 'utf8');

/** As a reader copies it, without the indentation of the list that it stands in. */
function codeBlock(language: string) {
  const [, lines] = new RegExp(`\`\`\`${language}\\n([^\`]*)\`\`\``).exec(TUTORIAL);
  return lines.replace(/^ {3}/gm, '');
}

const headingsOf = (xml) =>
  Array.from(xml.matchAll(/<Heading>\s*<Text>([^<]*)/g), ([, text]) => text);

function unpack(zip: Buffer) {
  const folder = scratchFolder();
  for (const [path, bytes] of Object.entries(unzipSync(zip))) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
  return folder;
}

test('the tutorial leads from a spreadsheet to XML, a writer and a service', async ({ app }) => {
  await app.drop('tools.csv', readFileSync('static/tutorial/tools.csv', 'utf8'));
  await app.button('Build screens').click();

  await app.text('Tenon saw').first().click();
  await app.field('Text').press('End');
  await app.type(' ({{code}})');
  await expect(app.text('Jack plane (012)')).toBeVisible();
  await app.button('Results any search').click();
  await app.field('Sort by').selectOption('price');
  await app.page.locator('[data-panes]').nth(1).getByText('A stiff back').click();
  await app.add('Paragraph');
  await app.field('Text').fill('Ask for number {{code}} at the counter.');

  await app.button('Try it').click();
  await app.field('Search for:').fill('saw');
  await app.press('Enter');
  const saws = ['Coping saw (009)', 'Tenon saw (007)'];
  await expect(app.preview.locator('[data-title]')).toHaveText(saws);
  await app.button('Details').first().click();
  await expect(app.preview).toContainText('Ask for number 009 at the counter.');

  await app.button('Design').click();
  await app.button('Results any search').click();
  expect(headingsOf((await app.download('Download XML')).text)).toEqual([
    'Coping saw (009)',
    'Marking gauge (010)',
    'Bevel chisel (011)',
    'Tenon saw (007)',
    'Block plane (008)',
    'Jack plane (012)',
  ]);
  await app.showCode('Problems');
  await expect(app.page.getByText('No problems found')).toBeVisible();

  const writer = await app.download('Download TypeScript');
  const caller = codeBlock('ts').replace(writer.name.replace(/ts$/, 'js'), 'writer0.js');
  const [, { xml }] = await compileAndImport([writer.text, caller]);
  expect(headingsOf(xml)).toEqual(['Mallet (013)']);

  // The project finds its packages in this checkout, so `npm install` only has to compile it.
  const project = join(unpack((await app.download('Download service')).bytes), 'tools-service');
  execSync('npm run prepare', { cwd: project });
  const service = await startServer([join(project, 'dist/main.js')], { env: { PORT: '0' } });
  const reply = await runCommandAsync('query', service.url, 'saw').finally(service.stop);
  expect(headingsOf(reply.stdout)).toEqual(saws);
});

test('the steps without the builder work as written', async ({ app, page }) => {
  await app.blank();
  await app.button('Data').click();
  await expect(page.getByText('No sample data yet')).toBeVisible();
  await app.paste(codeBlock('text'));
  await expect(app.field('code, row 1')).toHaveValue('007');

  await app.button('Design').click();
  await app.add('Heading');
  await app.field('Text').fill('Tools');
  await app.add('Paragraph');
  await app.text('Paragraph text').dblclick();
  await expect(app.field('Text in place')).toBeFocused();
  await app.type('Everything in stock');
  await app.press('Escape');

  await app.text('Tools').click();
  await app.add('Search link');
  await app.field('Text').fill('{{name}}');
  await app.field('Searches for').fill('tool:{{code}}');
  await app.field('Repeat').selectOption('For each row');
  await app.button('Results any search').click();
  await app.button('New filter').click();
  await app.field('Column').selectOption('name');

  await app.text('Block plane').click();
  await app.button('Create its screen').click();
  await app.add('Paragraph');
  await app.field('Text').fill('{{name}} costs {{price}}');

  await app.button('Try it').click();
  await app.field('Search for:').fill('saw');
  await app.press('Enter');
  await expect(app.text('Block plane')).toBeHidden();
  await app.button('Coping saw').click();
  await expect(app.preview).toContainText('Coping saw costs 12.00');
});
