import { expect, test } from '../support/app.ts';
import { editInPlace, moveCaret } from '../support/inPlace.ts';

test('edits a heading in place', async ({ app }) => {
  await app.openBlocks('<Heading><Text>Old</Text></Heading>');
  await editInPlace(app, 'Old');
  await app.type('New & <b>');
  await app.press('Enter');
  await expect(app.field('Text in place')).toBeHidden();
  await app.expectBlocks('<Heading><Text>New &amp; &lt;b&gt;</Text></Heading>');
});

test('styles words by keys and by the toolbar, and starts paragraphs with Enter', async ({
  app,
}) => {
  await app.openBlocks('<P>one two<Actions/></P>');
  await editInPlace(app, 'one two');
  await moveCaret(app, 'End', 'Control+Shift+ArrowLeft');
  await app.press('Control+b', 'Control+i', 'Control+u');
  await app.button('Small caps').click();
  await expect(app.button('Bold')).toHaveAttribute('aria-pressed', 'true');
  await moveCaret(app, 'End');
  await app.press('Enter');
  await app.type('next');
  const styled =
    '<P>one <Char bold="true" italic="true" underline="true" smallCaps="true">two</Char><Actions/></P>';
  await app.expectBlocks(`${styled}<P>next</P>`);

  await app.press('Control+z', 'Control+z');
  await app.expectBlocks(styled);
});

test('joins a paragraph to the one before it with Backspace', async ({ app }) => {
  await app.openBlocks('<P>one<Actions/></P><P>two</P>');
  await editInPlace(app, 'two');
  await moveCaret(app, 'Home');
  await app.press('Backspace');
  await app.type('+');
  await app.expectBlocks('<P>one+two<Actions/></P>');

  await app.press('Enter', 'Control+z');
  await app.type('!');
  await app.expectBlocks('<P>one+two!<Actions/></P>');
});

test('selects text in place with the mouse', async ({ app, page }) => {
  await app.openBlocks('<P>one two three</P>');
  await editInPlace(app, 'one two three');
  await moveCaret(app, 'End');
  const box = await app.field('Text in place').boundingBox();
  await page.mouse.move(box.x + 1, box.y + 7);
  await page.mouse.down();
  await page.mouse.move(box.x + 150, box.y + 7, { steps: 6 });
  await page.mouse.up();
  await app.button('Light').click();
  await app.expectBlocks('<P><Char light="true">one two three</Char></P>');
});

test('keeps the styles that the pane has when pasting, and drops the rest', async ({ app }) => {
  await app.openBlocks('<P>old</P>');
  await editInPlace(app, 'old');
  await app.paste(
    'plain',
    '<style>p{color:red}</style><p class=MsoNormal><b>bold</b> <span style="color:red;font-style:italic">red</span><o:p></o:p></p>' +
      '<p>x<sup>2</sup> <a href="javascript:alert(1)">link</a><img src="https://example.com/a.png"></p>next<br>last',
  );
  await app.expectBlocks(
    '<P><Char bold="true">bold</Char> <Char italic="true">red</Char></P><P>x<Char superscript="true">2</Char> link</P><P>next</P><P>last</P>',
  );
});

test('takes text from an input method', async ({ app, page, context }) => {
  await app.openBlocks('<P>a</P>');
  await editInPlace(app, 'a');
  await moveCaret(app, 'End');
  const browser = await context.newCDPSession(page);
  for (const text of ['に', 'にほ', 'にほん']) {
    await browser.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
  }
  await browser.send('Input.insertText', { text: '日本' });
  await app.expectBlocks('<P>a日本</P>');
});

test('applies valid XML from the panel, and keeps broken XML without applying it', async ({
  app,
  page,
}) => {
  await app.showCode();
  await app.openBlocks('<P>one</P><P>two</P>');
  await app.text('two').click();
  await expect(page.locator('.cm-chosen').first()).toHaveText('<P>two</P>');
  await app.xmlPanel.getByText('one').click();
  await expect(app.selectedRows).toHaveText(/one/);

  await app.press('End');
  await app.type('<P>new');
  await expect(page.getByRole('alert')).toContainText(/Line \d+.*still open.*unchanged/s);
  await expect(page.locator('.cm-broken')).toBeVisible();
  await page.reload();
  await expect(app.xmlPanel).toContainText('<P>one</P><P>new');
  await app.expectBlocks('<P>one</P><P>two</P>');

  await app.xmlPanel.getByText('<P>new').click();
  await app.press('End');
  await app.type('</P>');
  await expect(app.text('new')).toBeVisible();
  await app.press('Control+z');
  await expect(app.text('new')).toBeHidden();
  await expect(app.xmlPanel).not.toContainText('new');
});

test('asks before mended XML replaces what was edited in the meantime', async ({ app }) => {
  await app.showCode();
  await app.openBlocks('<P>one</P>');
  await app.xmlPanel.getByText('one').click();
  await app.press('End');
  await app.type('<P>two');
  await expect(app.button('Discard my edit')).toBeVisible();
  await app.add('Rule');
  await app.xmlPanel.getByText('<P>two').click();
  await app.press('End');
  await app.type('</P>');
  await expect(app.button('Apply it')).toBeVisible();
  await app.expectBlocks('<P>one</P><HorizontalRule/>');
  await app.button('Apply it').click();
  await app.expectBlocks('<P>one</P><P>two</P>');
});

test('takes typing after a palette click, and pasted text with brackets', async ({ app, page }) => {
  await page.waitForLoadState('networkidle');
  await app.blank();
  await app.add('Heading');
  await app.type('Hello big world');
  await app.press('Enter');
  await app.paste('[1] <3 {you}');
  await app.expectBlocks('<Heading><Text>Hello big world</Text><P>[1] &lt;3 {you}</P></Heading>');
});

test('highlights TypeScript, and keeps XML read-only where it is filled from data', async ({
  app,
  page,
}) => {
  await app.showCode();
  await expect(page.getByText('Read-only: this XML is filled from data')).toBeVisible();
  await expect(app.xmlPanel).toHaveAttribute('aria-readonly', 'true');
  await page.getByRole('tab', { name: 'TypeScript' }).click();
  const keyword = page
    .getByRole('textbox', { name: 'TypeScript' })
    .getByText('import', { exact: true });
  await expect(keyword).toHaveCSS('color', 'rgb(79, 70, 229)');
});
