import { readFileSync } from 'node:fs';
import { App, expect, test } from '../support/app.ts';

const fixture = (name) => readFileSync(`tests/fixtures/version-2/${name}`, 'utf8');

/** Runs in the page. */
async function fillStorage(stored) {
  Object.assign(localStorage, stored.localStorage);
  for (const { database, store, entries } of stored.stores) {
    const opening = indexedDB.open(database);
    opening.onupgradeneeded = () => {
      const made = opening.result.createObjectStore(store);
      for (const [key, value] of entries) made.put(value, key);
    };
    await new Promise((done) => (opening.onsuccess = done));
    opening.result.close();
  }
}

test('opens what release 0.2.0 stored: a design, a version and a deleted design', async ({
  page,
  site,
}) => {
  // A deleted design is kept for a limited time.
  await page.clock.setSystemTime(new Date('2026-12-25'));
  await page.goto(`${site}icon.svg`);
  await page.evaluate(fillStorage, JSON.parse(fixture('storage.json')));
  const app = await new App(page).visit(site);
  expect((await app.download('Save JSON')).text).toBe(fixture('design.json'));
  expect(`${(await app.download('Download XML')).text}\n`).toBe(fixture('design/walks.xml'));

  await app.field('Screen name').fill('Changed');
  await page.getByTestId('save-status').click();
  await page.getByRole('list', { name: 'Versions' }).getByText('As released').click();
  await app.button('Restore').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  expect((await app.download('Save JSON')).text).toBe(fixture('design.json'));

  await app.button('Designs').click();
  await app.button(/^Bring back.*Contacts/).click();
  await page.getByRole('list', { name: 'Your designs' }).getByText('Contacts').click();
  await expect(app.text('Ana Ferreira')).toBeVisible();
});

test('opens a link of release 0.2.0', async ({ page, site }) => {
  const app = await new App(page).visit(site + fixture('link.txt').trim());
  expect((await app.download('Save JSON')).text).toBe(fixture('design.json'));
});
