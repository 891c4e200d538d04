import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { FIREFOX, test } from '../support/firefox.ts';
import { shapeOf } from '../support/xml.ts';

const PREVIEW = '[aria-label="Preview"]';
const NAME_BOX = '[aria-label="Design name"]';
const TEXT_BOX = '[aria-label="Inspector"] textarea';

test.skip(!FIREFOX, 'Firefox is not installed. Install it, or set FIREFOX to its path.');

const press = (page, name) => page.locator(`::-p-aria([name="${name}"][role="button"])`).click();
const add = (page, label) => page.locator(`button[aria-label^="Add ${label}"]`).click();

function expectText(page, selector) {
  const read = (given) => document.querySelector(given)?.textContent.trim() ?? '';
  return expect.poll(() => page.evaluate(read, selector));
}

async function retype(page, selector, text) {
  await page.locator(selector).click();
  await page.$eval(selector, (box) => box.select());
  await page.keyboard.type(text);
}

test('adds, types, previews, downloads and keeps the work', async ({ firefox, downloads }) => {
  const errors = [];
  firefox.on('pageerror', (error) => errors.push(String(error)));
  await press(firefox, 'New blank design');
  await expectText(firefox, PREVIEW).not.toContain('Ana Ferreira');
  await add(firefox, 'Heading');
  await retype(firefox, TEXT_BOX, 'Tools & parts');
  await add(firefox, 'Paragraph');
  await firefox.locator(`${PREVIEW} ::-p-text(Paragraph text)`).click({ count: 2 });
  await firefox.waitForSelector('[aria-label="Text in place"]:focus');
  await firefox.keyboard.type('All in stock');
  await firefox.keyboard.press('Escape');
  await expectText(firefox, PREVIEW).toMatch(/Tools & parts\s*All in stock/);

  await press(firefox, 'Download XML');
  const downloaded = () =>
    readdirSync(downloads)
      .filter((name) => name.endsWith('.xml'))
      .map((name) => shapeOf(readFileSync(join(downloads, name), 'utf8')));
  await expect
    .poll(downloaded)
    .toEqual([
      '<Content><Heading><Text>Tools &amp; parts</Text><P>All in stock</P></Heading></Content>',
    ]);

  await firefox.bringToFront();
  await expectText(firefox, '[data-testid="save-status"]').toBe('Saved');
  await firefox.reload();
  await expectText(firefox, PREVIEW).toMatch(/Tools & parts\s*All in stock/);
  expect(errors).toEqual([]);
});

test.describe('with cookies blocked', () => {
  test.use({ preferences: { 'network.cookie.cookieBehavior': 2 } });

  test('starts, and says that work is not saved', async ({ firefox }) => {
    await expectText(firefox, PREVIEW).toContain('Ana Ferreira');
    await retype(firefox, NAME_BOX, 'Unsaved');
    await expectText(firefox, '[role="alert"]').toContain('not saved');
  });
});

test.describe('without field-sizing', () => {
  test.use({ preferences: { 'layout.css.field-sizing.enabled': false } });

  test('boxes still grow and shrink with their text', async ({ firefox }) => {
    expect(await firefox.evaluate(() => CSS.supports('field-sizing', 'content'))).toBe(false);
    const height = () => firefox.$eval(TEXT_BOX, (box) => box.offsetHeight);
    await add(firefox, 'Heading');
    await retype(firefox, TEXT_BOX, 'Short');
    const oneLine = await height();
    // All at once, so that it is one step to undo however slow the machine is.
    const more = ', and now far too long for one line'.repeat(3);
    await firefox.evaluate((text) => document.execCommand('insertText', false, text), more);
    await expect.poll(height).toBeGreaterThan(oneLine + 10);
    expect(await firefox.$eval(TEXT_BOX, (box) => box.scrollHeight - box.clientHeight)).toBe(0);

    // Undo sets the text without an input event.
    await press(firefox, 'Undo');
    await expect.poll(height).toBe(oneLine);

    await retype(firefox, NAME_BOX, 'Contacts of the whole company');
    const hiddenWidth = () => firefox.$eval(NAME_BOX, (box) => box.scrollWidth - box.clientWidth);
    await expect.poll(hiddenWidth).toBe(0);
  });
});
