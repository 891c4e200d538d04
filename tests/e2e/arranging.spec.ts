import { App, expect, test } from '../support/app.ts';
import { form, packet, shapeOf } from '../support/xml.ts';

test('selects several, and duplicates, deletes, cuts and pastes them', async ({ app }) => {
  await app.openBlocks('<P>a</P><P>b</P><P>c</P>');
  await app.text('a').click();
  await app.text('c').click({ modifiers: ['Control'] });
  await app.press('Control+d');
  await app.expectBlocks('<P>a</P><P>b</P><P>c</P><P>a</P><P>c</P>');
  await app.press('Delete');

  await app.row('Paragraph a').click();
  await app.row('Paragraph b').click({ modifiers: ['Shift'] });
  await app.press('Control+x');
  await app.expectBlocks('<P>c</P>');
  await app.press('Control+v');
  await app.expectBlocks('<P>c</P><P>a</P><P>b</P>');
});

test('pastes into another tab with unique ids, and pastes XML as elements', async ({
  app,
  context,
  site,
}) => {
  await app.open(packet(form('<Button id="Go"><Text>Go</Text></Button>')));
  await app.text('Go').click();
  await app.press('Control+c');

  const other = await new App(await context.newPage()).visit(site);
  await other.blank();
  await other.press('Control+v', 'Control+v');
  await expect(other.text('Go')).toHaveCount(2);
  await other.paste('<P>from <Char bold="true">XML</Char></P>');
  await other.expectShape(
    '<Form><Button id="Go"><Text>Go</Text></Button><Button id="Go2"><Text>Go</Text></Button></Form>' +
      '<Content><P>from <Char bold="true">XML</Char></P></Content>',
  );
});

test('undoes typing per field, and restores the selection', async ({ app }) => {
  await app.openBlocks('<NewQuery query="q"><Text>t</Text></NewQuery><P>p</P>');
  await app.text('t').click();
  for (const name of ['Text', 'Searches for']) {
    await app.field(name).click();
    await app.type('123');
  }
  await app.press('Control+z');
  await expect(app.field('Searches for')).toHaveValue('q');
  await expect(app.field('Text')).toHaveValue('t123');

  await app.text('p').click();
  await app.press('Delete', 'Control+z');
  await expect(app.selectedRows).toHaveText(/Paragraph/);
  await app.press('Control+z');
  await expect(app.field('Text')).toHaveValue('t');
  await app.press('Control+Shift+z');
  await expect(app.field('Text')).toHaveValue('t123');
});

test('builds and exports a design with no mouse', async ({ app, page }) => {
  const command = async (text) => {
    await app.press('Control+k');
    await expect(page.getByRole('combobox', { name: 'Command' })).toBeFocused();
    await app.type(text);
    await expect(page.getByRole('option', { selected: true }).last()).toContainText(
      new RegExp(text, 'i'),
    );
    await app.press('Enter');
    await expect(page.getByRole('dialog')).toBeHidden();
  };
  const retype = async (text) => {
    await expect(app.field('Type over the selection')).toBeFocused();
    await app.press('Enter');
    await expect(app.field('Text in place')).toBeFocused();
    await app.type(text);
    await app.press('Escape');
  };

  await command('new blank');
  await expect(app.preview).toContainText('Nothing here yet');
  await command('add paragraph');
  await retype('Body');
  await app.press('Control+/');
  await expect(app.field('Search elements')).toBeFocused();
  await app.type('head');
  await app.press('Enter');
  await retype('Title');
  await app.press('Alt+ArrowUp', 'ArrowDown', 'Alt+ArrowRight', 'Control+Enter');
  await expect(app.field('Text')).toBeFocused();
  await app.type('Nested');
  await app.press('Escape');

  const { text } = await app.downloadBy(() => command('download xml'));
  expect(shapeOf(text)).toBe(
    '<Content><Heading><Text>Title</Text><P>Nested</P></Heading></Content>',
  );
  expect((await app.downloadBy(() => app.press('Control+s'))).name).toBe('untitled-design.json');
  await app.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText(
    'Move into the element above',
  );
});
