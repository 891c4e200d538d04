import AxeBuilder from '@axe-core/playwright';
import type { Locator } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { expect, test, type App } from '../support/app.ts';
import { form, packet } from '../support/xml.ts';

const openCase = (app: App, name: string) =>
  app.open(readFileSync(`tests/cases/replies/valid-${name}.xml`), name);
const exchanges = (app: App) =>
  app.page.getByRole('region', { name: 'Exchange log' }).getByRole('listitem');
const item = (app: App, name: string) => app.page.getByRole('menuitem', { name, exact: true });
const boxOf = (locator: Locator) => locator.boundingBox();

async function tryIt(app: App) {
  await app.button('Try it').click();
  await expect(exchanges(app)).toHaveCount(1);
}

async function lastRequest(app: App) {
  await app.page.evaluate(() => navigator.clipboard.writeText(''));
  await app.button('Copy request').click();
  await expect.poll(app.clipboard).not.toBe('');
  return (await app.clipboard()).replace(/>\s+</g, '><');
}

test.describe('drawing', () => {
  test('styles of paragraphs, and of text within text', async ({ app }) => {
    await openCase(app, 'nested-char');
    await expect(app.text('Bold paragraph')).toHaveCSS('font-weight', '700');
    await expect(app.preview).toContainText('Ha b c J');
    await expect(app.text('b')).toHaveCSS('font-style', 'italic');
    await expect(app.text('b')).toHaveCSS('font-weight', '700');
    await expect(app.text('c')).toHaveCSS('font-weight', '400');
    await expect(app.text('J')).toHaveCSS('font-family', /^Wingdings, Tahoma/);

    await openCase(app, 'small-caps');
    await expect(app.text('noun')).toHaveCSS('font-variant-caps', 'small-caps');
  });

  test('an inner false switches an outer style off', async ({ app }) => {
    await app.openBlocks(
      '<P bold="true" underline="true" superscript="true" font="courier" rtl="true">on' +
        '<Char bold="false" underline="0" superscript="false" font="normal" rtl="false">off</Char></P>',
    );
    for (const [property, on, off] of [
      ['font-weight', '700', '400'],
      ['text-decoration-line', 'underline', 'none'],
      ['font-size', '8.8px', '11px'],
      ['font-family', /Courier/, /^Tahoma/],
      ['direction', 'rtl', 'ltr'],
    ] as const) {
      await expect(app.text('on')).toHaveCSS(property, on);
      await expect(app.text('off')).toHaveCSS(property, off);
    }
    await expect(app.text('on').locator('..')).toHaveCSS('text-decoration-line', 'none');
  });

  test('headings are open unless collapsed, and indented by level', async ({ app }) => {
    await openCase(app, 'heading-auto');
    await expect(app.text('Wren')).toBeVisible();
    const second = await boxOf(app.text('Birds'));
    await app.openBlocks('<Heading collapsed="true"><Text>Birds</Text><P>Wren</P></Heading>');
    await expect(app.text('Wren')).toBeHidden();
    expect((await boxOf(app.text('Birds'))).x).toBeLessThan(second.x);
  });

  test('titles, borders and bold cells of tables, and the words of an image', async ({ app }) => {
    const row = app.preview.locator('.record');
    await openCase(app, 'table-title');
    await expect(app.text('Prices')).toBeVisible();
    await expect(app.text('Tea')).toHaveCSS('font-weight', '700');
    await expect(app.text('2')).toHaveCSS('font-weight', '400');
    await expect(row).toHaveCSS('border-top-color', 'rgba(0, 0, 0, 0)');
    await expect(app.preview.getByRole('img', { name: 'A wren' })).toHaveAttribute('title', 'Wren');
    await expect(app.preview).not.toContainText('ResultType');

    await openCase(app, 'actions-places');
    await expect(row).toHaveCSS('border-top-color', 'rgb(197, 210, 229)');
  });

  test('captions, values and defaults of controls', async ({ app }) => {
    await openCase(app, 'form-defaults');
    const [user, pin] = [app.preview.getByLabel('User'), app.preview.getByLabel('PIN')];
    await expect(user).toHaveValue('ana');
    await expect(pin).toHaveAttribute('type', 'password');
    await expect(pin).toHaveAttribute('maxlength', '256');
    expect((await boxOf(user)).x).toBe((await boxOf(app.text('User'))).x);
    expect((await boxOf(pin)).x).toBeGreaterThan((await boxOf(app.text('PIN'))).x);
    const options = app.preview.getByRole('combobox', { name: 'Size' }).locator('option');
    expect(await options.allTextContents()).toEqual(['Small', '\u00A0\u00A0\u00A0Large']);
    await expect(app.preview.locator('.form')).toHaveCSS('border-bottom-width', '1px');
    await expect(app.preview.locator('.form .go')).toBeVisible();

    await openCase(app, 'checkbox-selected');
    await expect(app.preview.getByRole('checkbox', { name: 'Exact match' })).toBeChecked();
  });

  test("a document's date, size and media, and a status", async ({ app }) => {
    await openCase(app, 'office-document');
    await expect(app.preview).toContainText(/Song.*Sound.*example\.com\s*2004-01-02\s*10 bytes/s);
    await tryIt(app);
    const links = app.preview.getByRole('link');
    await expect(links.first()).toHaveAttribute('href', 'http://example.com/s');
    await expect(links.last()).toHaveAttribute('href', 'http://example.com/a');
    await expect(app.preview.locator('img, audio, video')).toHaveCount(0);

    await app.button('Design').click();
    await openCase(app, 'office-status');
    await expect(app.text('ERROR_SERVER_TRANSIENT')).toBeVisible();
  });

  test('a menu is open while it is selected, and its captions are editable', async ({ app }) => {
    await openCase(app, 'actions-menu');
    await expect(app.text('Look up')).toBeHidden();
    await app.preview.locator('.menu-button').click();
    await expect(app.preview.locator('.menu')).toHaveText(
      /^Insert\s*Copy\s*Open\s*Look up\s*Birds\s*$/,
    );
    await expect(app.text('Copy')).toHaveCSS('font-weight', '700');
    await expect(app.text('Insert')).toHaveCSS('font-weight', '400');

    await app.text('Look up').dblclick();
    await expect(app.preview.locator('.ProseMirror')).toBeFocused();
    await app.press('Control+a');
    await app.type('Find');
    await app.press('Enter');
    await expect(app.text('Find')).toBeVisible();
    await app.text('Wren').first().click();
    await expect(app.text('Find')).toBeHidden();
  });

  test('misplaced elements still show', async ({ app }) => {
    await app.openBlocks(
      '<Custom displayName="Stray item"/><Data>x</Data><Record><Name>Stray row</Name></Record>',
    );
    await expect(app.preview).toContainText(/Stray item.*<Data> is kept.*Stray row/s);
  });
});

test.describe('Try it', () => {
  test('a menu works by keyboard, and passes an accessibility audit', async ({ app, page }) => {
    await openCase(app, 'actions-menu');
    await tryIt(app);
    await app.button('Wren').press('Enter');
    await expect(item(app, 'Insert')).toBeFocused();
    const { violations } = await new AxeBuilder({ page })
      .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'])
      .analyze();
    expect(violations).toEqual([]);
    await expect(item(app, 'Open')).toHaveAttribute('href', 'http://example.com/');
    await app.press('ArrowUp');
    await expect(item(app, 'Birds')).toBeFocused();
    await app.press('Escape');
    await expect(page.getByRole('menu')).toBeHidden();
    await expect(app.button('Wren')).toBeFocused();

    await app.press('ArrowDown', 'Enter');
    await expect(app.field('Mock document')).toHaveValue('one\ntwo');
    await app.press('Space', 'ArrowDown', 'Space');
    await expect.poll(app.clipboard).toBe('one\ntwo');
    await expect(page.getByRole('menu')).toBeHidden();

    await app.button('Wren').click();
    await item(app, 'Birds').click();
    await expect(page.getByRole('menu')).toBeHidden();
    await app.button('Wren').click();
    await app.field('Mock document').click();
    await expect(page.getByRole('menu')).toBeHidden();
    await app.button('Wren').click();
    await item(app, 'Look up').click();
    await expect(exchanges(app)).toHaveText([/Search/, /Search “wren”/]);
  });

  test('menus and buttons work wherever they stand', async ({ app }) => {
    await openCase(app, 'actions-places');
    await tryIt(app);
    await app.button('Robin').click();
    await item(app, 'Copy').click();
    await expect.poll(app.clipboard).toBe('Robin');
    await app.button('Actions').last().click();
    await item(app, 'Copy').click();
    await expect.poll(app.clipboard).toBe('9');
    await app.button('Copy').click();
    await expect.poll(app.clipboard).toBe('Finch');
    await app.button('Actions').first().click();
    await item(app, 'Insert').click();
    await app.button('Add all').click();
    await expect(app.field('Mock document')).toHaveValue('WrenWren, robin');
  });

  test("without Data the parent's text is used, and access keys choose", async ({ app }) => {
    await app.openBlocks(
      '<P>A <Char bold="true">wren</Char><Actions><Insert><Text>R&amp;&amp;D &amp;note</Text></Insert></Actions></P>',
    );
    await tryIt(app);
    await app.button('Actions').click();
    await expect(item(app, 'R&D note')).toBeFocused();
    await app.press('n');
    await expect(app.field('Mock document')).toHaveValue('A wren');
  });

  test('a text box sends on Enter, and a form link on a click', async ({ app }) => {
    await openCase(app, 'edit-requery');
    await tryIt(app);
    await app.field('Town').pressSequentially('Oslo');
    await app.press('Enter');
    await expect(exchanges(app)).toHaveText([/Search/, /Form sent by town/]);
    expect(await lastRequest(app)).toContain('<Parameters><town>Oslo</town></Parameters>');

    await app.button('Design').click();
    await openCase(app, 'form-hyperlink');
    await tryIt(app);
    await app.field('Town').fill('Bergen');
    await app.press('Enter');
    await app.button('More').click();
    await expect(exchanges(app)).toHaveText([/Search/, /Form sent by more/]);
    expect(await lastRequest(app)).toContain('<Parameters><town>Bergen</town></Parameters>');
  });

  test('only a requery sends, and a text box keeps its limit', async ({ app }) => {
    await openCase(app, 'form-defaults');
    await tryIt(app);
    await app.field('User').clear();
    await app.field('User').pressSequentially('x'.repeat(33));
    await app.field('Size').selectOption('l');
    await app.button('cb').click();
    await app.button('Go').click();
    await expect(exchanges(app)).toHaveText([/Search/, /Form sent by go/]);
    expect(await lastRequest(app)).toContain(
      `<Parameters><user>${'x'.repeat(30)}</user><pin>1234</pin><size>l</size></Parameters>`,
    );
  });

  test('disabled controls do nothing', async ({ app }) => {
    const off = 'disabled="true" action="requery"';
    const controls = ['Edit', 'Listbox', 'Checkbox', 'Button', 'Hyperlink'].map(
      (type) => `<${type} id="${type}" ${off}><Text>${type}</Text></${type}>`,
    );
    const others =
      '<NewQuery query="a" disabled="true"><Text>NewQuery</Text></NewQuery>' +
      `<RadioGroup id="a" ${off}><Option id="a"><Text>In a group</Text></Option></RadioGroup>` +
      '<RadioGroup id="b" action="requery"><Option id="b"><Text>Enabled</Text></Option>' +
      '<Option id="c" disabled="true"><Text>Option</Text></Option></RadioGroup>';
    await app.open(packet(form(controls.join('') + others)));
    await tryIt(app);
    const disabled = [
      ...['Edit', 'Listbox', 'Checkbox', 'In a group', 'Option'].map(app.field),
      ...['Button', 'Hyperlink', 'NewQuery'].map(app.button),
    ];
    for (const control of disabled) {
      await expect(control).toBeDisabled();
      await control.click({ force: true });
    }
    await expect(app.field('Enabled')).toBeEnabled();
    await expect(exchanges(app)).toHaveCount(1);
  });

  test('the requery context comes back with its fields filled in', async ({ app }) => {
    const design = readFileSync('static/examples/elements.json', 'utf8')
      .replace('["first"]', '["after ", { "query": "search" }]')
      .replace('"name": "Every element"', '"name": "Context"');
    await app.choose('context.json', design);
    await expect(app.field('Design name')).toHaveValue('Context');
    await tryIt(app);
    await app.preview.getByRole('button', { name: 'Search', exact: true }).click();
    expect(await lastRequest(app)).toContain(
      '<RequeryContext><Visit xmlns="urn:example:state">after hills</Visit></RequeryContext>',
    );
  });
});
