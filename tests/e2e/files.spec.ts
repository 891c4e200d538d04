import { designToJson } from '../../src/design/files/designJson.ts';
import { expect, test } from '../support/app.ts';
import { expectAccessible } from '../support/axe.ts';
import { example } from '../support/designs.ts';
import { content, packet } from '../support/xml.ts';

const SHOP = example('catalogue');
const named = (name: string) => designToJson({ ...SHOP, name });

/** The pickers and drops give real handles, of the origin-private file system. */
test.beforeEach(async ({ app, page }) => {
  await page.addInitScript(() => {
    const handleOf = async (name) =>
      (await navigator.storage.getDirectory()).getFileHandle(name, { create: true });
    Object.assign(window, {
      handleOf,
      showOpenFilePicker: async () => [await handleOf(sessionStorage.toOpen)],
      showSaveFilePicker: ({ suggestedName }) => {
        sessionStorage.timesAsked = Number(sessionStorage.timesAsked ?? 0) + 1;
        return handleOf(suggestedName);
      },
    });
    DataTransferItem.prototype.getAsFileSystemHandle = function () {
      return handleOf(this.getAsFile().name);
    };
  });
  await page.reload();
  await expect(app.preview).toBeVisible();
});

const write = (page, name, text) =>
  page.evaluate(
    async ([name, text]) => {
      const stream = await (await window.handleOf(name)).createWritable();
      await stream.write(text);
      await stream.close();
    },
    [name, text],
  );
const read = (page, name) =>
  page.evaluate(async (name) => (await (await window.handleOf(name)).getFile()).text(), name);
const timesAsked = (page) => page.evaluate(() => Number(sessionStorage.timesAsked ?? 0));

async function openInPlace(app, name, text) {
  await write(app.page, name, text);
  await app.page.evaluate((name) => (sessionStorage.toOpen = name), name);
  await app.press('Control+o');
}

test('Ctrl+S saves back to the opened file, even after a reload', async ({ app, page }) => {
  await openInPlace(app, 'shop.json', named('Shop'));
  await expect(page).toHaveTitle(/^shop.json \(up to date\)/);
  await app.field('Design name').fill('Market');
  await expect(page).toHaveTitle(/^• shop.json \(unsaved changes\)/);
  await app.press('Control+s');
  await expect(page).toHaveTitle(/^shop.json \(up to date\)/);
  expect(await read(page, 'shop.json')).toBe(named('Market'));
  expect((await app.download('Save JSON')).text).toBe(named('Market'));

  await app.saved();
  await page.reload();
  await expect(page).toHaveTitle(/^shop.json \(up to date\)/);
  await app.field('Design name').fill('Stall');
  await app.press('Control+s');
  await expect.poll(() => read(page, 'shop.json')).toBe(named('Stall'));
  expect(await timesAsked(page)).toBe(0);
});

test('a dropped file that changed on disk is compared, and overwritten only when told', async ({
  app,
  page,
}) => {
  await write(page, 'shop.json', named('Shop'));
  const dataTransfer = await page.evaluateHandle(async () => {
    const transfer = new DataTransfer();
    transfer.items.add(await (await window.handleOf('shop.json')).getFile());
    return transfer;
  });
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await expect(page).toHaveTitle(/^shop.json \(up to date\)/);
  await app.field('Design name').fill('Mine');
  await write(page, 'shop.json', named('Theirs'));

  await app.press('Control+s');
  await expect(page.getByRole('dialog', { name: 'The file has changed' })).toBeVisible();
  await expect(page).toHaveTitle(/^• shop.json \(changed on disk\)/);
  await expectAccessible(page);
  await app.button('Compare').click();
  await expect(page.getByRole('region', { name: 'Changes' })).toContainText(/Mine.*Theirs/);
  await app.press('Escape');
  expect(await read(page, 'shop.json')).toBe(named('Theirs'));

  await app.press('Control+s');
  await app.button('Overwrite').click();
  await expect(page).toHaveTitle(/^shop.json \(up to date\)/);
  expect(await read(page, 'shop.json')).toBe(named('Mine'));
});

test('opened XML is left alone, and its design asks once where to go', async ({ app, page }) => {
  const xml = packet(content('<P>Hello</P>'));
  await openInPlace(app, 'reply.xml', xml);
  await expect(app.field('Design name')).toHaveValue('reply');
  await app.press('Control+s');
  await expect(page).toHaveTitle(/^reply.json \(up to date\)/);
  await app.field('Design name').fill('Greeting');
  await app.press('Control+s');
  await expect.poll(() => read(page, 'reply.json')).toContain('"name": "Greeting"');
  expect(await timesAsked(page)).toBe(1);
  expect(await read(page, 'reply.xml')).toBe(xml);
});
