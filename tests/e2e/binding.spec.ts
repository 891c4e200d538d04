import { expect, test, type App } from '../support/app.ts';
import { char, column, inContentOf, inFormOf, p, wordsDesign } from '../support/nested.ts';

async function openDesign(app: App, design) {
  await app.choose('words.json', JSON.stringify(design));
  await expect(app.field('Design name')).toHaveValue('Test');
}

const choose = (app: App, field: string, label: string) => app.field(field).selectOption({ label });

test('nests a repeat over related rows, sorted and parted by text', async ({ app }) => {
  await openDesign(
    app,
    wordsDesign(inContentOf(p([column('name'), ': ', char([column('name')], { italic: true })]))),
  );
  await app.preview.getByText('bank:').click({ position: { x: 3, y: 5 } });
  await choose(app, 'Repeat', 'For each row');
  await app.preview.getByText('bank', { exact: true }).last().click();
  await choose(app, 'Repeat', 'For each related row of Senses');
  await app.field('Text between').fill(' | ');
  await app.inspector.getByText('Filter and sort').click();
  await choose(app, 'Sort by', 'rank');
  await app.preview.getByText('run:').click({ position: { x: 3, y: 5 } });
  await choose(app, 'Show', 'When a list inside it has items');
  await app.expectBlocks(
    '<P>bank: <Char italic="true">a lender</Char> | <Char italic="true">a slope</Char></P>' +
      '<P>run: <Char italic="true">to hurry</Char></P>',
  );
});

test('fills a list from a column, filters by it, and keeps the choice', async ({ app, page }) => {
  const list = {
    type: 'Listbox',
    id: 'Class',
    action: 'requery',
    children: [{ type: 'Option', id: 'First', text: 'First' }],
  };
  await openDesign(
    app,
    wordsDesign([inFormOf(list), inContentOf(p([column('name')], { repeat: true }))]),
  );
  await app.button('New filter').click();
  await choose(app, 'Column', 'class');
  await choose(app, 'Compared with', 'Form value Class');
  await choose(app, 'Option that shows every row', 'Add an “Any” option');
  await app.row('Class').click();
  await app.field('Option 2 text').fill('{{class}}');

  await app.button('Try it').click();
  await app.field('Search for:').press('Enter');
  const pane = page.locator('.pane');
  const chooser = pane.getByRole('combobox', { name: 'Class' });
  await expect(chooser.getByRole('option')).toHaveText(['Any', 'noun', 'verb']);
  await chooser.selectOption({ label: 'verb' });
  await expect(pane.locator('[data-field=children]')).toHaveText(['run']);
  await expect(chooser).toHaveValue('verb');
  await chooser.selectOption({ label: 'Any' });
  await expect(pane.locator('[data-field=children]')).toHaveText(['bank', 'run', 'R&D #1']);
});

test('says which filter emptied the result', async ({ app, page }) => {
  await openDesign(app, wordsDesign(inContentOf(p([column('name')], { repeat: true }))));
  await app.button('New filter').click();
  await choose(app, 'Column', 'name');
  await app.button('or…').click();
  await app.field('Search text to preview with').fill('zebra');
  await expect(
    page.getByText('No rows: the filter “name or id contains zebra” took away the last 3 rows.'),
  ).toBeVisible();
});

test('turns look-alike paragraphs into a repeat and a table', async ({ app }) => {
  await app.openBlocks('<P>Price: 4</P><P>Price: 25</P><HorizontalRule/>');
  await app.text('Price: 25').click();
  await app.button('Repeat with data').click();
  await app.button('Data').click();
  await app.field('price, row 2').fill('30');
  await app.button('Design').click();
  await app.expectBlocks('<P>Price: 4</P><P>Price: 30</P><HorizontalRule/>');
});

test('asks once how dates are spelt', async ({ app, page }) => {
  const table = { name: 'Words', columns: ['day'], rows: [['02/01/2020'], ['01/02/2020']] };
  const rows = { table: 'Words', sort: { column: 'day' } };
  await openDesign(
    app,
    wordsDesign(inContentOf(p([column('day')], { repeat: true })), { rows }, [table]),
  );
  await app.inspector.getByRole('button', { name: 'It means 1 February 2020' }).click();
  await app.expectBlocks('<P>01/02/2020</P><P>02/01/2020</P>');
  await expect(page.getByText('can be read in two ways')).toBeHidden();
  await app.button('Data').click();
  await expect(app.field('Kind of day')).toHaveValue('monthFirst');
});
