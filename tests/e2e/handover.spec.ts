import { unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { designToJson } from '../../src/design/files/designJson.ts';
import { expect, test } from '../support/app.ts';
import { AWKWARD, awkwardDesign } from '../support/awkwardDesign.ts';
import { expectAccessible } from '../support/axe.ts';
import { runCommand } from '../support/command.ts';

const json = designToJson(awkwardDesign());

function exportByCommand(): string {
  const out = test.info().outputPath('handover');
  expect(runCommand(['export', '-', '--format', 'all', '--out', out], json).status).toBe(0);
  return out;
}

test('Everything gives the same files as the command', async ({ app, page }) => {
  await app.choose('awkward.json', json);
  await expect(app.field('Design name')).toHaveValue(AWKWARD);
  await app.button('Export').click();
  const address = app.field('Address of your own service, for its registration reply');
  await address.fill('nowhere');
  await expect(page.getByRole('alert')).toContainText('must be a whole web address');
  await expect(app.button('Download everything')).toBeDisabled();
  await address.fill('http://127.0.0.1:8080/');
  await expectAccessible(page);

  const files = Object.entries(unzipSync((await app.download('Download everything')).bytes));
  expect(files).toHaveLength(12);
  const out = exportByCommand();
  for (const [path, bytes] of files) {
    const written = readFileSync(join(out, ...path.split('/').slice(1)), 'latin1');
    expect(Buffer.from(bytes).toString('latin1'), path).toBe(written);
  }
  await app.button('Service settings').click();
  await expect(app.field('Service name')).toHaveValue(AWKWARD);
  await expectAccessible(page);
});

test('the page keeps text as text, has no script and makes no request', async ({ page }) => {
  const out = exportByCommand();
  const url = pathToFileURL(join(out, 'index.html')).href;
  const [requests, messages]: string[][] = [[], []];
  page.on('request', (request) => requests.push(request.url()));
  page.on('console', (message) => messages.push(message.text()));
  await page.goto(url);

  await expect(page).toHaveTitle(AWKWARD);
  await expect(page.getByRole('heading', { level: 2 })).toHaveText([
    AWKWARD,
    'CON',
    '../..',
    'Цены: 価格?',
  ]);
  const first = page.getByRole('region').first();
  await expect(first.locator('.screen-note')).toHaveText(AWKWARD);
  await expect(first.locator('.written')).toHaveText([AWKWARD, 'Two lines', 'Only with a name']);
  await expect(page.locator('.pane .pin')).toHaveText(['1', '2', '4']);
  await expect(first.locator('.pane .link')).toHaveAttribute('title', AWKWARD);
  await expect(first.locator('.pane').getByText('second')).toBeVisible();
  await expect(first.locator('.pane .title')).toHaveCSS('font-weight', '700');
  expect(await first.locator('img').boundingBox()).toMatchObject({ width: 24, height: 24 });
  expect(`${await page.locator('pre').nth(1).textContent()}\n`).toBe(
    readFileSync(join(out, 'screens/02-con-design.xml'), 'utf8'),
  );

  const active = await page.locator('*').evaluateAll((elements) => {
    return elements.flatMap((element) => {
      const handlers = element.getAttributeNames().filter((name) => name.startsWith('on'));
      return element.matches('script, a:not([href^="#"])') ? [element.outerHTML] : handlers;
    });
  });
  const fetched = requests.filter((each) => !each.startsWith('data:'));
  expect({ active, fetched, messages }).toEqual({ active: [], fetched: [url], messages: [] });
  await expectAccessible(page);
});

test('a note is typed, pinned at any zoom, and kept through XML edits', async ({ app, page }) => {
  await app.openBlocks('<P>one</P><P>two</P><P>three</P>');
  const note = app.field('Note for the team');
  await note.click();
  await app.type('Whole screen');
  await app.text('three').click();
  await expect(note).toHaveValue('');
  await note.click();
  await app.type('Ask */ legal');
  const pin = app.button('Note: Ask */ legal');
  const gap = async () => {
    const [own, text] = [await pin.boundingBox(), await app.text('three').boundingBox()];
    return Math.abs(own.y - text.y);
  };
  await expect.poll(gap).toBeLessThan(4);
  await expectAccessible(page);

  const { height } = await pin.boundingBox();
  await app.field('Zoom').selectOption('200%');
  await expect.poll(async () => (await pin.boundingBox()).height).toBeGreaterThan(height);
  await app.button('Note: Whole screen').click();
  await expect(note).toHaveValue('Whole screen');
  await pin.click();
  await expect(note).toHaveValue('Ask */ legal');
  await expect.poll(gap).toBeLessThan(6);

  await app.showCode();
  await app.xmlPanel.getByText('one').click();
  await app.press('End');
  await app.type('<P>new</P>');
  await expect(app.text('new')).toBeVisible();
  await app.expectBlocks('<P>one</P><P>new</P><P>two</P><P>three</P>');
  expect((await app.download('Download TypeScript')).text).toContain(
    "// Note: Ask */ legal\n  content.ele('P').txt('three');",
  );
  await app.saved();
  await page.reload();
  await pin.click();
  await note.fill('');
  await expect(pin).toHaveCount(0);
  await expect(app.button('Note: Whole screen')).toBeVisible();
});
