import { expect, test, type App } from '../support/app.ts';
import { tableCase } from '../support/tables.ts';

const drop = (app: App, name: string) => app.drop(name, String(tableCase(name)));

async function saved(app: App) {
  const { name, screens, tables } = JSON.parse((await app.download('Save JSON')).text);
  return [name, screens.map((screen) => screen.name), tables.map((table) => table.name)];
}

test('a dictionary that is dropped on a first visit works after two clicks', async ({ app }) => {
  await drop(app, 'dictionary.json');
  await app.button('Build screens').click();
  await app.button('Try it').click();
  await expect(app.text('plane')).toBeVisible();

  await app.field('Search for:').fill('ban');
  await app.press('Enter');
  await expect(app.text('plane')).toBeHidden();
  await app.button('Details').click();
  const senses = app.preview.locator('.indented');
  await expect(app.preview.locator('[data-title]')).toHaveText([
    'bank',
    'Senses',
    'the side of a river',
    'a place that keeps money',
  ]);
  await expect(senses.locator('[data-title]')).toHaveCount(2);
  await expect(senses.locator('[data-title] + .indented')).toHaveText([
    'Synonyms: shore, edge',
    'Synonyms: lender',
  ]);
  expect(await saved(app)).toEqual([
    'Dictionary',
    ['Results', 'Details', 'No results'],
    ['dictionary', 'senses', 'synonyms'],
  ]);
  await app.button('Design').click();
  await app.button('Details “dictionary:…”').click();
  const synonyms = (words) => `<P><Char light="true">Synonyms: </Char>${words}</P>`;
  const sense = (text, inner) =>
    `<Heading collapsible="false"><Text>${text}</Text>${inner}</Heading>`;
  await app.expectBlocks(
    sense('bank', '') +
      '<Heading><Text>Senses</Text>' +
      sense('the side of a river', synonyms('<Char>shore</Char>, <Char>edge</Char>')) +
      sense('a place that keeps money', synonyms('<Char>lender</Char>')) +
      '</Heading><HorizontalRule/>' +
      '<Actions><Text>Insert or copy</Text><Insert/><Copy/><Data>bank</Data></Actions>',
  );
});

test('builds links in place of a blank screen, in one undo step', async ({ app }) => {
  await app.blank();
  await drop(app, 'staff.csv');
  await app.button('Links').click();
  await app.button('Build screens').click();
  await expect(app.text('Ana Lind')).toBeVisible();
  expect(await saved(app)).toEqual(['Staff', ['Results', 'Details', 'No results'], ['staff']]);
  await app.press('Control+z');
  expect(await saved(app)).toEqual(['Untitled design', ['Results'], ['staff']]);
});

test('builds later, beside the screens of a design, and holds images back', async ({
  app,
  page,
}) => {
  await app.field('Design name').fill('Mine');
  await drop(app, 'articles.csv');
  await app.button('Not now').click();
  await app.button('Make it searchable').click();
  await app.button('Build screens').click();
  await expect(app.button('Load images')).toBeVisible();
  await app.button('Try it').click();
  await expect(app.field('Search for:')).toHaveValue('find articles:');
  await expect(page.getByRole('link', { name: 'Harbour bridge reopens' })).toBeVisible();
  await app.field('Search for:').fill('keiko');
  await app.press('Enter');
  await expect(app.text('Keiko Mori')).toBeVisible();
});

test('the four contacts screens are built from a CSV in under 25 clicks', async ({ app, page }) => {
  let clicks = 0;
  await page.exposeFunction('countClick', () => clicks++);
  await page.evaluate(() => addEventListener('pointerdown', () => window.countClick(), true));
  const retype = async (field: string, text: string) => {
    await app.field(field).click();
    await app.press('Control+a');
    await app.type(text);
  };

  const chooser = page.waitForEvent('filechooser');
  await app.button('Open').click();
  const csv =
    'name,role,country\nAna Reis,Buyer,Portugal\nWiremu Cole,Pilot,New Zealand\nBo Lund,Cook,Sweden\n';
  await (
    await chooser
  ).setFiles({ name: 'People.csv', mimeType: 'text/csv', buffer: Buffer.from(csv) });
  // Picking the file, and confirming it.
  clicks += 2;
  await app.button('Build screens').click();

  await app.add('Search link');
  await retype('Text', 'Search by country');
  await retype('Searches for', 'Countries');
  await app.button('Create its screen').click();
  await app.add('Listbox');
  await retype('Option 1 text', 'Any country');
  await retype('Option 2 text', '{{country}}');
  await app.button('Create its screen').click();
  await app.add('Heading');
  await retype('Text', '{{name}}');
  await app.field('Repeat').selectOption('For each row');
  // Opening the list, and picking from it.
  clicks += 2;
  await app.button('Try it').click();
  await expect(app.field('Search for:')).toBeVisible();
  expect(clicks).toBeGreaterThan(10);
  expect(clicks).toBeLessThan(25);

  const search = async (text: string) => {
    await app.field('Search for:').fill(text);
    await app.press('Enter');
  };
  await search('zelda');
  await expect(app.preview).toContainText(/Nothing.*zelda|No .*zelda/);
  await search('lund');
  await expect(app.preview.locator('[data-title]')).toHaveText(['Bo Lund']);
  await app.button('Search by country').click();
  await app.preview.getByRole('combobox').selectOption({ label: 'New Zealand' });
  await expect(app.preview.locator('[data-title]')).toHaveText(['Wiremu Cole']);
});
