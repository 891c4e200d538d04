import { randomBytes } from 'node:crypto';
import { appendFileSync, cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { App, expect, test } from '../support/app.ts';
import { runCommand } from '../support/command.ts';
import { scratchFolder } from '../support/compile.ts';
import { listen, serveSite } from '../support/site.ts';

const VERSION_1_XML = readFileSync('tests/fixtures/version-1/elements.xml', 'utf8').trimEnd();

async function storedNames(app) {
  await app.button('Designs').click();
  const names = app.page.getByRole('list', { name: 'Your designs' }).locator('.list-row .clip');
  await expect(names.first()).toBeVisible();
  return names;
}

/** Writes straight to the browser's storage, as another release would have. */
async function reloadWithRecord(app, record) {
  await app.saved();
  await app.page.evaluate(async (given) => {
    const database = await new Promise((done) => {
      indexedDB.open('research-pane-designer').onsuccess = ({ target }) => done(target.result);
    });
    const store = database.transaction('designs', 'readwrite').objectStore('designs');
    store.put({ ...given, savedAt: Date.now() + 1000 }, 'given');
    await new Promise((done) => (store.transaction.oncomplete = done));
    sessionStorage.clear();
  }, record);
  await app.page.reload();
}

async function shareLink(app, { inTry = false } = {}) {
  await app.button('Share').click();
  await app.field('Open in Try it').setChecked(inTry);
  const link = await app.field('Link').inputValue();
  await app.press('Escape');
  return link;
}

test('loses nothing to a reload or a closed tab straight after typing', async ({
  app,
  page,
  context,
  site,
}) => {
  await app.saved();
  await app.text('Search by country').click();
  await app.field('Text').fill('Typed');
  await page.reload();
  await app.text('Typed').click();
  await expect(app.text('Ana Ferreira')).toBeVisible();

  await app.field('Text').fill('Typed again');
  await page.close();
  const next = await new App(await context.newPage()).visit(site);
  await expect(next.text('Typed again')).toBeVisible();
  await expect(await storedNames(next)).toHaveText(['Contacts']);
});

test('adds, renames, duplicates and deletes designs, with undo', async ({ app }) => {
  await app.openBlocks('<P>mine</P>');
  await app.example('Shop catalogue');
  const names = await storedNames(app);
  await expect(names).toHaveText(['Shop catalogue', 'sample', 'Contacts']);
  await app.button('Rename sample').click();
  await app.field('New name').fill('Mine');
  await app.press('Enter');
  await app.button('Duplicate Mine').click();
  await app.button('Delete Mine').click();
  await expect(names).toHaveText(['Mine (copy)', 'Shop catalogue', 'Contacts']);
  await app.page.getByRole('dialog').getByRole('button', { name: 'Undo' }).click();
  await names.getByText('Mine', { exact: true }).click();
  await expect(app.text('mine')).toBeVisible();
});

test('follows another tab, and keeps both versions when they clash', async ({
  app,
  context,
  site,
}) => {
  await app.saved();
  const other = await new App(await context.newPage()).visit(site);
  await other.field('Screen name').fill('From the second');
  await expect(app.field('Screen name')).toHaveValue('From the second');

  // As if the first tab were asleep, and did not hear of the next save.
  await other.page.evaluate(() => (BroadcastChannel.prototype.postMessage = () => {}));
  await other.field('Screen name').fill('Second');
  await other.saved();
  await app.field('Screen name').fill('First');
  await expect(app.page.getByText('Both are kept')).toBeVisible();
  await expect(await storedNames(app)).toHaveText(['Contacts (copy)', 'Contacts']);
  await other.page.reload();
  await expect(other.field('Screen name')).toHaveValue('Second');
});

for (const [state, breakStorage] of Object.entries({
  full: () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  },
  blocks: () => {
    const get = () => {
      throw new DOMException('', 'SecurityError');
    };
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage'])
      Object.defineProperty(window, name, { get });
  },
})) {
  test(`says so when storage fails (${state}), offers a download and drops no design`, async ({
    app,
    page,
  }) => {
    await page.addInitScript(breakStorage);
    await page.reload();
    await app.field('Design name').fill('Unsaved');
    await expect(page.getByRole('alert')).toContainText(state);
    expect((await app.download('Download the design')).text).toContain('"name": "Unsaved"');
    await app.blank();
    await (await storedNames(app)).getByText('Unsaved').click();
    await expect(app.field('Design name')).toHaveValue('Unsaved');
  });
}

test('keeps a stored design that it cannot read, and lets it be downloaded', async ({
  app,
  page,
}) => {
  await reloadWithRecord(app, { name: 'Damaged', json: '{"format": ' });
  await expect(page.getByRole('alert')).toContainText('"Damaged" cannot be read');
  expect((await app.download('Download it')).text).toBe('{"format": ');
  await expect(await storedNames(app)).toContainText(['Damaged']);
});

test('opens a design that version 1 stored, whole', async ({ app }) => {
  const json = readFileSync('tests/fixtures/version-1/design.json', 'utf8');
  await reloadWithRecord(app, {
    name: 'Every feature',
    json,
    allowsImages: false,
    revision: 'r',
    writer: 'w',
  });
  expect((await app.download('Download XML')).text).toBe(VERSION_1_XML);
  expect((await app.download('Save JSON')).text).toBe(runCommand(['import', '-'], json).stdout);
});

test('opens the last edits that a version 1 tab left when it closed', async ({ app, page }) => {
  await app.saved();
  const json = readFileSync('tests/fixtures/version-1/design.json', 'utf8');
  await page.evaluate((text) => {
    const savedAt = Date.now() + 1000;
    const record = {
      name: 'Every feature',
      json: text,
      savedAt,
      allowsImages: false,
      revision: 'r',
      writer: 'w',
    };
    const rescue = JSON.stringify({ id: 'left', record, keepsTables: false });
    localStorage.setItem('research-pane-designer:rescue:w', rescue);
    sessionStorage.clear();
  }, json);
  await page.reload();
  await expect(app.field('Design name')).toHaveValue('Every feature');
  expect((await app.download('Download XML')).text).toBe(VERSION_1_XML);
});

test('shares a design by link, also straight into Try it on a phone', async ({ app, browser }) => {
  await app.field('Design name').fill('Shared');
  const [link, tryLink] = [await shareLink(app), await shareLink(app, { inTry: true })];
  const phone = await new App(
    await browser.newPage({ viewport: { width: 375, height: 667 } }),
  ).visit(link);
  await expect(phone.field('Design name')).toHaveValue('Shared');
  await expect(phone.text('Ana Ferreira')).toBeInViewport();

  await phone.page.goto(tryLink);
  await phone.button('Search by country').click();
  await expect(phone.field('Country:')).toBeInViewport();
  await expect(phone.button('Back')).toBeInViewport();
  await phone.page.goto(link.slice(0, -40));
  await expect(phone.page.getByRole('alert')).toContainText('cut off');
  await phone.page.close();
});

test('offers the file when the link would be too long', async ({ app }) => {
  await app.openBlocks(`<P>${randomBytes(20_000).toString('hex')}</P>`);
  await app.button('Share').click();
  expect((await app.download('Download the design')).name).toBe('sample.json');
});

test('treats an opened design as untrusted', async ({ app, page }) => {
  const requests = [];
  const images = await listen((request, response) => {
    requests.push(request.headers.referer ?? 'no referrer');
    response.writeHead(404).end();
  });
  await app.openBlocks(
    `<P>&lt;img src=x onerror=alert(1)&gt;</P><Line><Image source="${images.origin}/a.png"/></Line>` +
      '<Hyperlink url="javascript:alert(1)"><Text>bad</Text></Hyperlink><Hyperlink url="https://example.com/"><Text>good</Text></Hyperlink>',
  );
  await app.button('Try it').click();
  await expect(app.text('<img src=x onerror=alert(1)>')).toBeVisible();
  await expect(app.preview.getByRole('link')).toHaveText(['good']);
  await app.saved();
  await page.reload();
  await expect(app.preview.getByRole('img', { name: 'Image not loaded' })).toBeVisible();
  expect(requests).toEqual([]);

  await app.button('Load images').click();
  await expect.poll(() => requests).toEqual(['no referrer']);
  images.close();
});

test('runs no inline script, and asks for nothing but its own files', async ({ page, site }) => {
  const requested = [];
  page.on('request', (request) => requested.push(request.url()));
  await new App(page).visit(site);
  await page.waitForLoadState('networkidle');
  expect(requested.filter((url) => !url.startsWith(site))).toEqual([]);
  await expect(page.addScriptTag({ content: 'window.ran = true' })).rejects.toThrow(
    /Content Security Policy/,
  );
});

test('copies on a plain-http host', async ({ app, page, site }) => {
  await app.visit(site.replace('127.0.0.1', 'intranet.test'));
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  await app.button('Copy XML').click();
  await expect(page.getByText('Copied the XML')).toBeVisible();
  await app.visit(site);
  expect(await app.clipboard()).toContain('<Text>Ana Ferreira</Text>');
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('picks up a new version, and works offline with the lazy parts', async ({ page }) => {
    const folder = scratchFolder();
    cpSync('dist/app', folder, { recursive: true });
    const { url, close } = await serveSite(folder);
    const app = await new App(page).visit(url);
    await page.waitForFunction(() => navigator.serviceWorker.controller);

    appendFileSync(join(folder, 'sw.js'), '\n// A later release.');
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await Promise.all([page.waitForEvent('load'), app.button('Reload').click()]);

    close();
    await page.reload();
    await app.example('Shop catalogue');
    expect((await app.download('Download XML')).text).toContain('Browse the shop');
    await app.button('Try it').click();
    await expect(app.field('Request')).toContainText('QueryPacket');
  });
});
