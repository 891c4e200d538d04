import { expect, test, type App } from '../support/app.ts';
import { tableCase } from '../support/tables.ts';

async function drop({ page }: App, name: string) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], fileName));
      return transfer;
    },
    [name, String(tableCase(name))],
  );
  await page.dispatchEvent('body', 'drop', { dataTransfer });
}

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
