import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { App, expect, test } from '../support/app.ts';

const NAMED_IN_PAGE = readFileSync('dist/app/index.html', 'utf8').match(/assets\/[^"]+/g);

test.use({ serviceWorkers: 'block' });

/** Starts again with only the files that the page names. Gives what lets the others through. */
async function startWithoutTheRest(page: Page) {
  let release: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/assets/*', async (route) => {
    if (!NAMED_IN_PAGE.some((path) => route.request().url().endsWith(path))) await released;
    await route.continue();
  });
  await page.reload({ waitUntil: 'commit' });
  await expect(new App(page).preview).toBeVisible();
  return release;
}

/** Waits until the stored design is known to be sound, which follows its save. */
async function checked(app: App) {
  await app.saved();
  const isChecked = () => {
    const prefix = 'research-pane-designer:';
    const key = sessionStorage.getItem(`${prefix}open`);
    return localStorage.getItem(`${prefix}checked:${key}`);
  };
  await app.page.waitForFunction(isChecked);
}

test.describe('with only the files that the page names', () => {
  let release: () => void;
  test.beforeEach(async ({ app, page }) => {
    await app.openBlocks('<P>one</P><P>two</P><P>three</P>');
    await checked(app);
    release = await startWithoutTheRest(page);
  });

  test('a stored design opens, and can be added to, renamed and undone', async ({ app }) => {
    await app.text('one').click();
    await app.add('Heading');
    await expect(app.selectedRows).toHaveAccessibleName(/^Heading/);
    await app.field('Design name').fill('Other');
    await app.button('Undo').click();
    await expect(app.field('Design name')).toHaveValue('sample');
    release();
  });

  test('keys wait, and act in order on what was selected then', async ({ app, page }) => {
    await app.text('one').click();
    await app.press('ArrowDown', 'Control+d', 'Alt+ArrowDown');
    await app.text('one').click();
    await app.press('Delete');
    await app.text('two').click();
    await expect(page.getByRole('status').filter({ hasText: 'Loading' })).toBeVisible();
    release();
    await app.expectBlocks('<P>two</P><P>three</P><P>two</P>');
    await expect(app.selectedRows).toHaveAccessibleName('Paragraph two');
  });

  test('typing, a paste and a download wait too', async ({ app, page }) => {
    await app.text('three').click();
    await app.paste('pasted');
    await app.button('Download XML').click();
    await app.text('one').click();
    await app.type('typed');
    const downloading = page.waitForEvent('download');
    release();
    expect(readFileSync(await (await downloading).path(), 'utf8')).toContain('<P>pasted</P>');
    await app.expectBlocks('<P>typed</P><P>two</P><P>three</P><P>pasted</P>');
  });

  test('a chosen file waits', async ({ app }) => {
    await app.choose('early.xml', '<P>early</P>');
    release();
    await expect(app.text('early')).toBeVisible();
  });
});

test('an action whose code does not load says so', async ({ app, page }) => {
  await checked(app);
  await page.route('**/laterActions-*.js', (route) => route.abort());
  await page.reload();
  await app.button('Download XML').click();
  await expect(page.getByRole('alert').filter({ hasText: 'A part of the app' })).toBeVisible();
});
