import { App, expect, test } from '../support/app.ts';

async function compose(page, texts) {
  const browser = await page.context().newCDPSession(page);
  for (const text of texts) {
    await browser.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
  }
  return (text) => browser.send('Input.insertText', { text });
}

const saved = async (app) => JSON.parse((await app.download('Save JSON')).text);

test('follows an id that is typed through the id of another control', async ({ app }) => {
  await app.example('Shop catalogue');
  await app
    .button(/^Advanced search/)
    .first()
    .click();
  await app.text('Category:').click();
  await app.field('Id').selectText();
  await app.type('WordsOfCategory');
  const filters = (await saved(app)).screens.flatMap(({ rows }) => rows?.filters ?? []);
  expect(
    filters.flatMap(({ column, value }) => (value.form ? `${column} ${value.form}` : [])),
  ).toEqual(['name Words', 'category WordsOfCategory', 'price From', 'price To']);

  await app.field('Id').selectText();
  await app.type('Words');
  await expect(app.inspector).toContainText('Another control on this screen has that id.');
  await app.field('Caption').click();
  await expect(app.field('Id')).toHaveValue('WordsOfCategory');
});

test('keeps an XML draft through a rename, and undoes its edits one by one', async ({ app }) => {
  await app.showCode();
  await app.openBlocks('<P>one</P><P>two</P>');
  for (const word of ['one', 'two']) {
    // A word has no element of its own to click on, so the keys select it from the line's end.
    await app.xmlPanel.getByText(`<P>${word}</P>`).click();
    await app.press('End', ...Array(4).fill('ArrowLeft'), ...Array(3).fill('Shift+ArrowLeft'));
    await app.type(word.toUpperCase());
    await expect(app.text(word.toUpperCase())).toBeVisible();
  }
  await app.press('Control+z');
  await app.expectBlocks('<P>ONE</P><P>two</P>');

  await app.xmlPanel.getByText('<P>two</P>').click();
  await app.press('End');
  await app.type('<P>draft');
  await expect(app.button('Discard my edit')).toBeVisible();
  await app.button('Results any search').click();
  await app.field('Screen name').fill('Renamed');
  await app.page.reload();
  await expect(app.xmlPanel).toContainText('<P>draft');
});

test("undoes another tab's save, and says when it deleted the design", async ({
  app,
  context,
  site,
}) => {
  await app.field('Design name').fill('Mine');
  await app.saved();
  const other = await new App(await context.newPage()).visit(site);
  await other.field('Screen name').fill('Theirs');
  await expect(app.field('Screen name')).toHaveValue('Theirs');
  await app.button('Undo').click();
  await expect(app.field('Screen name')).toHaveValue('People');
  await app.button('Undo').click();
  await expect(other.field('Design name')).toHaveValue('Contacts');

  await other.button('Designs').click();
  await other.button('Delete Contacts').click();
  await expect(app.page.getByTestId('save-status')).toHaveText('Deleted');
  await app.button('Keep it').click();
  await app.saved();
});

test('a double click on delete removes one design', async ({ app, page }) => {
  await app.openBlocks('<P>a</P>');
  await app.example('Shop catalogue');
  await app.button('Designs').click();
  await app.button('Delete sample').dblclick({ delay: 150 });
  await expect(page.getByRole('list', { name: 'Your designs' }).locator('.clip')).toHaveText([
    'Shop catalogue',
    'Deleted “sample”.',
    'Contacts',
  ]);
});

test('a question about a table ends with its design', async ({ app, page }) => {
  await app.button('Data').click();
  await app.choose('odd.csv', 'a;b,c\n1;2,3', 'Table file');
  await expect(page.getByText('Which is right?')).toBeVisible();
  await app.example('Shop catalogue');
  await app.button('Data').click();
  await expect(app.field('Table name')).toHaveValue('Products');
});

test('says what depends on a deleted column, and undo shows the table again', async ({
  app,
  page,
}) => {
  await app.button('Data').click();
  await app.button('Delete column phone').click();
  await expect(
    page.getByText('The screens "People" and "People in a country" depend on it.'),
  ).toBeVisible();
  await app.button('Design').click();
  await app.press('Control+z');
  await expect(app.field('phone, row 1')).toBeVisible();
});

test('a cell keeps its line breaks, and the arrows stay in it during a composition', async ({
  app,
  page,
}) => {
  await app.button('Data').click();
  await app.choose('lines.csv', 'a,b\n"one\ntwo",x\nthree,y', 'Table file');
  await app.field('a, row 1').click();
  await app.press('Control+End');
  await app.type('!');
  await app.press('Alt+Enter');
  const commit = await compose(page, ['に']);
  await app.field('a, row 1').dispatchEvent('keydown', { key: 'ArrowRight', isComposing: true });
  await commit('日');
  await expect(app.field('a, row 1')).toBeFocused();
  expect((await saved(app)).tables[1].rows).toEqual([
    ['one\ntwo!\n日', 'x'],
    ['three', 'y'],
  ]);
});

test('types over a selection with an input method, an accent key and Option', async ({
  app,
  page,
}) => {
  await app.openBlocks('<P>one</P><P>two</P><P>three</P>');
  await app.text('one').click();
  await (
    await compose(page, ['に', 'にほ'])
  )('日本');
  await app.type('!');

  await app.row('Paragraph two').click();
  await page.getByRole('tree').dispatchEvent('keydown', { key: 'Dead' });
  await (
    await compose(page, ['´'])
  )('é');

  await app.row('Paragraph three').click();
  await page.getByRole('tree').dispatchEvent('keydown', { key: 'ß', altKey: true });
  await page.keyboard.insertText('ß');
  await app.expectBlocks('<P>日本!</P><P>é</P><P>ß</P>');
});

test('asks the browser to keep its storage once there is work in it', async ({ app, page }) => {
  await page.evaluate(() => (navigator.storage.persist = async () => (window.hasAsked = true)));
  await app.saved();
  await app.field('Design name').fill('Work');
  await expect.poll(() => page.evaluate(() => window.hasAsked)).toBe(true);
});
