import { expect, test } from '../support/app.ts';
import { SHOP, tableCase } from '../support/tables.ts';

test.beforeEach(({ app }) => app.blank());

test('opens all sheets of a workbook, and keeps its total row', async ({ app, page }) => {
  await app.choose('shop.xlsx', SHOP);
  await expect(app.button('The sheet "Staff"')).toBeVisible();
  await app.button('All sheets').click();
  await expect(page.getByText('Left out the total row "Total, 63".')).toBeVisible();
  await app.button('Keep the row').click();
  await expect(app.field('item, row 3')).toHaveValue('Total');
});

test('previews a code page, and lets it be changed afterwards', async ({ app, page }) => {
  await app.choose('tools.csv', tableCase('windows-1251.csv'));
  await expect(page.getByRole('cell', { name: 'Рубанок' })).toBeVisible();
  await app.button('Load it').click();
  await expect(app.field('название, row 1')).toHaveValue('Пила');
  await app.button('Encoding').click();
  await page.getByRole('combobox', { name: 'Encoding' }).selectOption('windows-1252');
  await expect(page.getByRole('cell', { name: 'Ïèëà', exact: true })).toBeVisible();
});

test('a dropped dictionary gives related tables, which one undo removes', async ({ app, page }) => {
  await app.drop('dictionary.json', String(tableCase('dictionary.json')));
  await app.button(/^synonyms/).click();
  await expect(app.field('value, row 3')).toHaveValue('lender');
  await app.press('Control+z');
  await app.button('Data').click();
  await expect(page.getByText('No sample data yet')).toBeVisible();
});
