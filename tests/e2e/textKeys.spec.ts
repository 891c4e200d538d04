import { expect, test } from '../support/app.ts';
import { expectAccessible } from '../support/axe.ts';
import { editInPlace, moveCaret } from '../support/inPlace.ts';

test('types bold and then plain words after selecting all', async ({ app }) => {
  await app.openBlocks('<P>old</P>');
  await editInPlace(app, 'old');
  await app.press('Control+a', 'Control+b');
  await app.type('Name:');
  await app.press('Control+b');
  await app.type(' Ana');
  await app.expectBlocks('<P><Char bold="true">Name:</Char> Ana</P>');
});

test('styles a selected paragraph by keys', async ({ app }) => {
  await app.openBlocks('<P>one</P><P>two</P>');
  await app.text('one').click();
  await app.press('Control+b', 'Control+i');
  await app.expectBlocks('<P bold="true" italic="true">one</P><P>two</P>');
  await app.press('Control+b');
  await app.expectBlocks('<P italic="true">one</P><P>two</P>');
});

test('leaves no empty paragraph after Enter and Escape', async ({ app }) => {
  await app.openBlocks('<P>one</P>');
  await editInPlace(app, 'one');
  await moveCaret(app, 'End');
  await app.type('!');
  await app.press('Enter', 'Escape');
  await app.expectBlocks('<P>one!</P>');
  await expect(app.selectedRows).toHaveText(/one!/);
  await app.press('Control+z');
  await app.expectBlocks('<P>one</P>');

  await editInPlace(app, 'one');
  await moveCaret(app, 'End');
  await app.press('Enter', 'x', 'Backspace', 'Escape');
  await app.expectBlocks('<P>one</P>');
});

test('takes typing after adding a Listbox as its caption', async ({ app, page }) => {
  await page.waitForLoadState('networkidle');
  await app.blank();
  await app.button(/^Add .*Listbox/).click();
  await app.type('Your town');
  await app.press('Enter');
  await expect(app.text('Your town')).toBeVisible();
  expect((await app.download('Download XML')).text).toMatch(/<Listbox[^>]*>\s*<Text>Your town</);
});

test('moves the caret from one text to the next with the arrows', async ({ app }) => {
  await app.openBlocks('<P>1111</P><P>2222</P><Heading><Text>Head</Text></Heading>');
  await editInPlace(app, '1111');
  await moveCaret(app, 'Home', 'ArrowRight', 'ArrowRight', 'ArrowDown');
  await app.type('a');
  await moveCaret(app, 'End', 'ArrowRight');
  await app.type('b');
  await moveCaret(app, 'Home', 'ArrowLeft');
  await app.type('c');
  await moveCaret(app, 'Home', 'ArrowUp');
  await app.type('d');
  await app.expectBlocks('<P>d1111</P><P>22a22c</P><Heading><Text>bHead</Text></Heading>');
});

test('cancels a cell edit with Escape, and keeps the one before', async ({ app }) => {
  await app.blank();
  await app.button('Data').click();
  await app.button('Start an empty table').click();
  await app.field('name, row 1').click();
  await app.type('Ana');
  await app.press('Tab', 'Shift+Tab', 'End');
  await app.type(' Lima');
  await app.press('Escape');
  await expect(app.field('name, row 1')).toHaveValue('Ana');
  await expect(app.field('name, row 1')).toBeFocused();
  await app.press('Control+z');
  await expect(app.field('name, row 1')).toHaveValue('');
});

test('keeps the focus after deleting a screen', async ({ app }) => {
  await app.button('Delete screen').press('Enter');
  await expect(app.preview).toBeFocused();
});

test('keeps the focus after deleting a row, a column or a table', async ({ app, page }) => {
  await app.blank();
  await app.button('Data').click();
  await app.button('Start an empty table').click();
  await app.button('Delete column value').press('Enter');
  await expect(app.button('New column')).toBeFocused();
  await app.button('Delete row 1').press('Enter');
  await expect(app.button('New row')).toBeFocused();
  await app.button('Delete table').press('Enter');
  await expect(app.button('New table')).toBeFocused();
  await expectAccessible(page);
});

test('adds an Insert button without a paragraph, and sets its text in one place', async ({
  app,
}) => {
  await app.openBlocks('<P>one</P>');
  await app.add('Insert button');
  await app.inspector.getByLabel('Text to insert or copy', { exact: true }).fill('Hello');
  await app.expectBlocks('<P>one</P><Insert><Text>Insert</Text><Data>Hello</Data></Insert>');
  await expect(app.inspector.getByLabel('Data', { exact: true })).toHaveCount(0);
});

test('keeps the style bar off the pane', async ({ app, page }) => {
  await app.openBlocks('<P>one</P><P>two</P>');
  await editInPlace(app, 'two');
  const bar = await page.getByRole('toolbar', { name: 'Text style' }).boundingBox();
  const pane = await app.preview.boundingBox();
  expect(bar.x + bar.width).toBeLessThanOrEqual(pane.x);
  await expectAccessible(page);
});

test('draws the selection boxes of neighbours apart', async ({ app, page }) => {
  await app.openBlocks('<P>one</P><P>two</P>');
  await app.text('one').click();
  await app.press('Control+a');
  await expect(page.locator('[data-selected]')).toHaveCount(2);
  const [first, second] = await page.locator('[data-selected]').evaluateAll((elements) =>
    elements.map((element) => {
      const { outlineOffset, outlineWidth } = getComputedStyle(element);
      const reach = parseFloat(outlineOffset) + parseFloat(outlineWidth);
      const { top, bottom } = element.getBoundingClientRect();
      return { top: top - reach, bottom: bottom + reach };
    }),
  );
  expect(first.bottom).toBeLessThanOrEqual(second.top);
});

test('says which images a PNG leaves out', async ({ app, page, site }) => {
  await app.openBlocks(`<Image source="${site}a.png"/><Image source="${site}b.png"/>`);
  await app.findCommand('preview as PNG');
  await app.downloadBy(() => app.press('Enter'));
  await expect(page.getByText(/^The PNG has placeholders for 2 images/)).toBeVisible();
});

test('drops the empty paragraph that Enter made when something else is clicked', async ({
  app,
}) => {
  await app.openBlocks('<P>One</P><P>Two</P>');
  await app.text('One').dblclick();
  await expect(app.field('Text in place')).toBeFocused();
  await app.press('End', 'Enter');
  await expect(app.preview.locator('[data-field]')).toHaveCount(3);
  await app.text('Two').click();
  await app.expectBlocks('<P>One</P><P>Two</P>');
  await expect(app.selectedRows).toHaveText(/Two/);
  await expect(app.button(/^Undo/)).toBeDisabled();
});
