import { readFileSync } from 'node:fs';
import { expect, test } from '../support/app.ts';
import { form, packet } from '../support/xml.ts';

test('builds an action menu from one palette entry and its inspector', async ({ app }) => {
  await app.openBlocks('<P>Wren</P>');
  await app.text('Wren').click();
  await app.add('Action menu');
  await app.button('Remove copy item').click();
  await app.button('New text to insert or copy').click();
  await app.field('Text').fill('A wren');
  await app.row('Action menu').click();
  await expect(app.button('New insert item')).toBeHidden();
  await app.button('New link item').click();
  await app.field('Default action').check();
  // The palette passes the menu by.
  await app.add('Search link');
  await app.expectBlocks(
    '<P>Wren<Actions><Insert/><Data>A wren</Data><Hyperlink url="https://example.com/" default="true"><Text>Open</Text></Hyperlink></Actions></P>' +
      '<NewQuery query="search text"><Text>Search again</Text></NewQuery>',
  );
});

test('shows a default as the default, leaves it out of the XML, and folds what is rare', async ({
  app,
}) => {
  await app.open(packet(form('<Edit id="e"><Text>Town</Text></Edit><Listbox id="l"/>')));
  await app.row('Listbox').click();
  await expect(app.field('Drop-down')).toBeChecked();
  await app.field('Drop-down').uncheck();
  await app.row('Text box').click();
  await expect(app.field('Place of the caption').locator(':checked')).toHaveText(
    'Beside (default)',
  );
  await expect(app.field('Character limit')).toBeHidden();
  await app.inspector.getByText('Advanced').click();
  await expect(app.field('Character limit')).toHaveAttribute('placeholder', '256 (default)');
  await app.field('Password').check();
  await app.field('Place of the caption').selectOption('Above');
  await app.expectShape(
    '<Form><Edit id="e" password="true"><Text position="above">Town</Text></Edit><Listbox id="l" dropdown="false"/></Form>',
  );
  await app.field('Password').uncheck();
  await app.field('Place of the caption').selectOption('Beside (default)');
  await app.expectShape(
    '<Form><Edit id="e"><Text>Town</Text></Edit><Listbox id="l" dropdown="false"/></Form>',
  );
});

test("offers each target's own statuses, and the 49 categories", async ({ app }) => {
  await app.blank();
  await app.selectInEnvelope('Response');
  await expect(app.field('Status')).toContainText('ERROR_SERVER_TRANSIENT');
  await expect(app.field('Status')).not.toContainText('ERROR_ALL_NOISE');
  await app.button('Results any search').click();
  await app.field('Target').selectOption('SharePoint search');
  await app.selectInEnvelope('Response');
  await expect(app.field('Status')).toContainText('ERROR_ALL_NOISE');
  await expect(app.field('Status')).not.toContainText('ERROR_SERVER_TRANSIENT');
  await app.serviceSettings();
  await expect(app.field('Category').getByRole('option')).toHaveCount(49);
});

test('gives a screen with data a requery context that holds a field', async ({ app }) => {
  await app.selectInEnvelope('Response');
  await app.button('New data kept between requests').click();
  await app.button('New value').click();
  await app.field('Value 1 name').fill('First');
  await app.field('Value 1 text').fill('{{first}} {{last}} & co');
  expect((await app.download('Download XML')).text).toMatch(
    /<RequeryContext>\s*<First>Ana Ferreira &amp; co<\/First>\s*<\/RequeryContext>\s*<Range>/,
  );
});

test('styles a whole paragraph, and edits nested styles in place', async ({ app }) => {
  await app.open(readFileSync('tests/cases/replies/valid-nested-char.xml'));
  await app.text('Bold paragraph').click();
  await app.button('All italic').click();
  await app.text('J').dblclick();
  await expect(app.field('Text in place')).toBeFocused();
  await app.press('Home');
  await app.type('O');
  await app.expectBlocks(
    '<P bold="true" italic="true">Bold paragraph</P>' +
      '<P>OH<Char italic="true">a <Char bold="true">b</Char> c</Char> <Char font="wingdings">J</Char></P>',
  );
});
