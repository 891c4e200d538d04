import AxeBuilder from '@axe-core/playwright';
import { designToJson } from '../../src/design/files/designJson.ts';
import { expect, test, type App } from '../support/app.ts';
import { SENSES_OF_WORD, WORD, wordsDesign } from '../support/wordsDesign.ts';

const paragraph = (...children) => ({ type: 'P', children }) as const;
const eachWord = (...children) =>
  ({ type: 'Heading', repeat: true, text: [WORD], children }) as const;
const NO_ROWS = {
  rows: { table: 'Words', filters: [{ column: 'word', test: 'equals', value: { text: 'none' } }] },
} as const;

async function open(app: App, blocks, settings = {}, name = 'Words') {
  await app.choose(
    'words.json',
    designToJson({ ...wordsDesign(blocks, settings), id: name, name }),
  );
  await expect(app.field('Design name')).toHaveValue(name);
}

const list = (app: App) => app.page.getByRole('listbox', { name: 'Fields' });
const options = (app: App) => list(app).getByRole('option');
const body = (app: App) => app.preview.locator('.body');
const picture = async (app: App) => (await app.download('Save as PNG')).bytes;

test.describe('chips', () => {
  test('mark what comes from a field in the preview, and can show its name', async ({ app }) => {
    await open(app, [eachWord(paragraph('a ', { column: 'kind' }, ' ', { column: 'knd' }))]);
    const chips = app.preview.locator('.chip');
    await expect(chips).toHaveText(['oak', 'noun', '{{knd}}', 'run', 'verb', '{{knd}}']);
    await expect(chips.nth(1)).toHaveAttribute('title', 'Field: kind');
    await expect(app.preview.locator('.chip.unknown')).toHaveText(['{{knd}}', '{{knd}}']);

    await app.button('Show field names').click();
    await expect(body(app)).toContainText('{{word}} a {{kind}} {{knd}}');
    await app.button('Try it').click();
    await app.page.locator('.pane').getByRole('textbox').fill('x');
    await app.press('Enter');
    await expect(app.page.locator('.pane')).toContainText('a noun');
    await expect(app.page.locator('.chip')).toHaveCount(0);
  });

  test('move nothing, and are not in the PNG', async ({ app }) => {
    const lastBox = () => app.text('end').boundingBox();
    const end = { type: 'Char', text: 'end' };
    await open(app, [paragraph('The oak, a noun, at the ', end)], {}, 'Typed');
    const [typedBox, typedPicture] = [await lastBox(), await picture(app)];

    await open(app, [paragraph('The ', WORD, ', a ', { column: 'kind' }, ', at the ', end)]);
    await expect(app.preview.locator('.chip')).toHaveCount(2);
    expect((await lastBox()).x).toBeCloseTo(typedBox.x, 0);
    expect((await lastBox()).y).toBe(typedBox.y);

    await open(app, [{ type: 'Heading', text: 'oak' }], {}, 'Typed heading');
    const typedHeading = await picture(app);
    expect(typedHeading.equals(typedPicture)).toBe(false);
    await open(app, [{ type: 'Heading', text: [WORD] }], {}, 'Bound heading');
    await app.button('Show field names').click();
    expect((await picture(app)).equals(typedHeading)).toBe(true);
    await expect(app.preview.locator('.chip')).toHaveText('{{word}}');
  });

  test('are painted in the inspector and in text that is edited in place', async ({ app }) => {
    await open(app, [paragraph('text')]);
    await app.text('text').click();
    await app.field('Text').fill('{{word}} {{wrod}} {{!plain}}');
    await expect(app.inspector.locator('.field-chip')).toHaveText(['{{word}}', '{{wrod}}']);
    await expect(app.inspector.locator('.field-chip.unknown')).toHaveText('{{wrod}}');
    await expect(app.field('Text')).toHaveAccessibleDescription('Unknown field: wrod');

    await app.text('oak').dblclick();
    await expect(app.preview.locator('.field-chip')).toHaveText(['{{word}}', '{{wrod}}']);
    await expect(app.preview.locator('.field-chip.unknown')).toHaveText('{{wrod}}');
  });
});

test.describe('the list of fields', () => {
  test('opens at {{ with samples, narrows, and takes the keyboard', async ({ app, page }) => {
    await open(app, [eachWord({ ...paragraph('sense'), repeat: SENSES_OF_WORD })]);
    await app.text('sense').first().click();
    const box = app.field('Text');
    await box.fill('');
    await app.type('{{');
    await expect(options(app).nth(1)).toHaveText('meaning move fast');
    await expect(options(app).nth(2)).toHaveText('word oak');
    await app.press('ArrowDown');
    await expect(box).toHaveAttribute(
      'aria-activedescendant',
      await options(app).nth(1).getAttribute('id'),
    );
    const audit = new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa']);
    expect((await audit.analyze()).violations).toEqual([]);
    await app.press('Enter');
    await app.type(' ({{KI');
    await expect(options(app)).toHaveText(['kind noun']);
    await app.press('Tab');
    await app.type(')');
    await expect(box).toHaveValue('{{meaning}} ({{kind}})');
    await expect(body(app)).toContainText('move fast (verb)');

    await app.type('{{zz');
    await expect(page.getByText('No field here matches “zz”.')).toBeVisible();
    await app.press('Escape');
    await expect(list(app)).toHaveCount(0);
    await expect(box).toBeFocused();
  });

  test('stays below its box when a problem pushes the box down', async ({ app }) => {
    await open(app, [paragraph('text')]);
    await app.text('text').click();
    await app.field('Text').fill('{{wrod}} {{');
    await expect(app.inspector.getByText(/no field "wrod"/)).toBeVisible();
    const { y, height } = await app.field('Text').boundingBox();
    await expect.poll(async () => (await list(app).boundingBox()).y).toBeGreaterThan(y + height);
  });

  test('works in place, by keyboard and by mouse', async ({ app }) => {
    await open(app, [paragraph('text')]);
    await app.text('text').dblclick();
    await expect(app.field('Text in place')).toBeFocused();
    await app.type('{{wo');
    await app.press('Enter');
    await app.type(' is a {{');
    await options(app).getByText('kind').click();
    await app.type('. {{');
    await app.press('Escape');
    await expect(list(app)).toHaveCount(0);
    await app.press('Backspace', 'Backspace', 'Backspace', 'Escape');
    await app.expectBlocks('<P>oak is a noun.</P>');
  });

  test('opens in addresses, list items, ids, attributes and from the button', async ({ app }) => {
    const complete = async (label: string) => {
      await app.field(label).fill('');
      await app.type('{{kin');
      await app.press('Enter');
      await expect(app.field(label)).toHaveValue('{{kind}}');
      await expect(app.field(label)).toBeFocused();
    };
    await open(app, [paragraph('text')]);
    await app.add('Hyperlink');
    await complete('Address');
    await app.field('Text').fill('See ');
    await app.field('Insert a field').first().press('Enter');
    await app.type('wor');
    await app.press('Enter');
    await expect(app.field('Text')).toHaveValue('See {{word}}');

    await app.add('Radio buttons');
    await complete('Option 1 text');
    await app.add('Text box');
    await complete('Id');
    await app.inspector.getByText('Advanced').click();
    await app.button('New attribute').click();
    await complete('Attribute 1 value');
  });
});

test.describe('columns', () => {
  const column = (app: App, name: string) => app.button(`Add column ${name} of Words`);

  test('give fitting elements, and the screen its table, in one undo step', async ({ app }) => {
    await open(app, [paragraph('top')], { rows: undefined });
    await app.button('Columns').click();
    await expect(column(app, 'kind')).toHaveText('kind noun');
    await column(app, 'kind').click();
    await app.expectBlocks('<P>top</P><P>noun</P>');
    await app.press('Control+z');
    await expect(app.button('Add column meaning of Senses')).toBeVisible();

    await app.drag(column(app, 'photo'), app.text('top'), 0.02);
    await expect(app.button('Add column meaning of Senses')).toBeHidden();
    await column(app, 'page').click();
    await app.expectBlocks(
      '<Image source="https://example.com/oak.png"/><Hyperlink url="https://example.com/oak">' +
        '<Text>https://example.com/oak</Text></Hyperlink><P>top</P>',
    );
    await app.press('Control+/');
    await expect(app.field('Search elements')).toBeFocused();
  });

  test('go into text, and a related table gives a repeat', async ({ app }) => {
    await open(app, [eachWord(paragraph('It is a'))]);
    await app.button('Columns').click();
    await app.drag(column(app, 'kind'), app.text('It is a').first());
    await expect(app.field('Text')).toHaveValue('It is a {{kind}}');
    await app.drag(app.button('Add a list of Senses'), app.text('verb'), 0.9);
    await expect(app.button('Add column meaning of Senses')).toBeVisible();
    await app.expectBlocks(
      '<Heading><Text>oak</Text><P>It is a noun</P></Heading>' +
        '<Heading><Text>run</Text><P>It is a verb</P><P>move fast</P><P>manage</P></Heading>',
    );
  });
});

test.describe('ghosts', () => {
  const ghosts = (app: App) => app.preview.locator('[data-ghost]');

  test('keep the block of an empty result editable, and out of the PNG', async ({ app }) => {
    await open(app, [paragraph('top')], NO_ROWS, 'Without');
    const without = await picture(app);
    await open(app, [paragraph('top'), eachWord(paragraph('inside'))], NO_ROWS);
    await expect(ghosts(app)).toHaveText('{{word}} inside');
    await expect(ghosts(app)).toHaveCSS('opacity', '0.6');
    expect((await picture(app)).equals(without)).toBe(true);

    await app.text('inside').dblclick();
    await expect(app.field('Text in place')).toBeFocused();
    await app.type('changed');
    await app.press('Escape');
    await expect(ghosts(app)).toHaveText('{{word}} changed');
    await app.expectBlocks('<P>top</P>');
  });

  test('show a selected element that the sample hides, while it is selected', async ({ app }) => {
    await open(app, [eachWord({ ...paragraph('Remark'), showIf: { column: 'note' } })]);
    await expect(app.text('Remark')).toHaveCount(0);
    await app.row('Paragraph Remark').click();
    await expect(ghosts(app)).toHaveText('Remark');
    await app.field('Text').fill('Note on {{word}}');
    await expect(ghosts(app)).toHaveText('Note on oak');
    await app.text('run').click();
    await expect(body(app)).toHaveText('oak run');
  });
});
