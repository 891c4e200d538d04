import { expect, test } from '../support/app.ts';

const listOf = (page, name: string) => page.getByRole('list', { name });

test('shows the top of the first screen of each example and design', async ({ app, page }) => {
  const paragraphs = Array.from({ length: 500 }, (_, index) => `<P>Line ${index}</P>`);
  await app.openBlocks(paragraphs.join(''));
  await app.button('Designs').click();
  await expect(listOf(page, 'Examples').locator('.pane')).toHaveCount(5);
  const cards = listOf(page, 'Your designs').getByRole('listitem');
  await expect(cards).toContainText(['Line 0', 'Ana Ferreira']);
  await expect(cards.first()).not.toContainText('Line 100');

  await cards.last().getByRole('button').first().press('Enter');
  await expect(app.field('Design name')).toHaveValue('Contacts');
});

test('of 200 designs, draws only those that come into view', async ({ app, page }) => {
  await app.saved();
  await page.evaluate(async () => {
    const done = (request: IDBRequest) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = (await done(indexedDB.open('research-pane-designer'))) as IDBDatabase;
    const store = database.transaction('designs', 'readwrite').objectStore('designs');
    const [record] = (await done(store.getAll())) as object[];
    for (let savedAt = 2; savedAt < 200; savedAt++) store.put({ ...record, savedAt }, `${savedAt}`);
    await done(store.put({ ...record, json: '{', savedAt: 1 }, 'damaged'));
  });
  await app.button('Designs').click();
  const cards = listOf(page, 'Your designs').getByRole('listitem');
  await expect(cards).toHaveCount(200);
  await expect(cards.first()).toContainText('Ana Ferreira');
  await cards.last().scrollIntoViewIfNeeded();
  await expect(cards.last()).toContainText('No preview');
  await expect(cards.nth(198)).toContainText('Ana Ferreira');
  expect(await cards.locator('.pane').count()).toBeLessThan(45);
});
