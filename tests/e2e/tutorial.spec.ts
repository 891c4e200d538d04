import { readFileSync } from 'node:fs';
import { expect, test } from '../support/app.ts';
import { compileAndImport } from '../support/compile.ts';

test('the steps of docs/tutorial.md work as written', async ({ app, page }) => {
  const [, lines] = /```text\n([^`]*)```/.exec(readFileSync('docs/tutorial.md', 'utf8'));
  await app.blank();
  await app.add('Heading');
  await app.field('Text').fill('Tools');
  await app.add('Paragraph');
  await app.text('Paragraph text').dblclick();
  await expect(app.field('Text in place')).toBeFocused();
  await app.type('Everything in stock');
  await app.press('Escape');

  await app.button('Data').click();
  await expect(page.getByText('No sample data yet')).toBeVisible();
  // A reader copies the lines without the indentation of the list that they stand in.
  await app.paste(lines.replace(/^ +/gm, ''));
  await expect(app.field('code, row 1')).toHaveValue('007');
  await app.button('Design').click();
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

  await app.button('Design').click();
  await app.button('Results any search').click();
  const { name, text } = await app.download('Download TypeScript');
  expect(name).toBe('untitled-design-results.ts');
  const [{ default: write }] = await compileAndImport([text]);
  expect(write({ rows: [{ code: '010', name: 'Mallet' }], startAt: 1, total: 1 })).toContain(
    '<NewQuery query="tool:010"><Text>Mallet<',
  );
});
