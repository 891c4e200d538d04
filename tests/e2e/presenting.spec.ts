import { packDesign } from '../../src/design/files/shareLink.ts';
import { App, expect, test } from '../support/app.ts';
import { expectAccessible } from '../support/axe.ts';
import { designOf, example } from '../support/designs.ts';
import { listen } from '../support/site.ts';
import { content, packet } from '../support/xml.ts';

const linkTo = (site, design) => `${site}#mode=present&design=${packDesign(design)}`;

const storageOf = (page) =>
  page.evaluate(async () => [
    ...Object.keys(localStorage),
    ...Object.keys(sessionStorage),
    ...(await indexedDB.databases()).map(({ name }) => name),
  ]);

test('a shared prototype works, reloads, and stores nothing until it is opened in the designer', async ({
  app,
  browser,
}) => {
  await app.field('Design name').fill('For the board');
  await app.button('Share').click();
  await app.button('Prototype to present').click();
  await expectAccessible(app.page);
  const link = await app.field('Link').inputValue();
  expect(link).toContain('#mode=present&design=');

  const profile = await browser.newContext();
  const page = await profile.newPage();
  const viewer = await new App(page).visit(link);
  await expect(page).toHaveTitle('For the board · Prototype');
  await viewer.button('Search by country').click();
  await viewer.field('Country:').selectOption('Sweden');
  await expect(viewer.preview).toContainText(/People in Sweden.*Anders.*Elin/s);
  const log = page.getByRole('region', { name: 'Exchange log' });
  await expect(log).toBeHidden();
  await expect(viewer.button('Designs')).toBeHidden();
  await viewer.button('Log').click();
  await expect(log.getByRole('listitem')).toHaveCount(3);
  await expect(log).toContainText('Sweden');
  await expectAccessible(page);

  await page.reload();
  await expect(viewer.button('Search by country')).toBeVisible();
  expect(page.url()).toBe(link);
  expect(await storageOf(page)).toEqual([]);

  await page.getByRole('link', { name: 'Open in the designer' }).click();
  await expect(viewer.field('Design name')).toHaveValue('For the board');
  await viewer.saved();
  await viewer.button('Designs').click();
  await expect(page.getByRole('list', { name: 'Your designs' }).getByRole('listitem')).toHaveCount(
    1,
  );
  await page.goBack();
  await expect(page).toHaveTitle('For the board · Prototype');
  await profile.close();
});

test('on a phone, the pane fills the width, and its menu inserts into the document in view', async ({
  app,
  page,
  site,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto(linkTo(site, example('catalogue')));
  await expect(app.button('Log')).toBeVisible();
  await app.button('All in Kitchen').click();
  await app.button('Enamel mug').click();
  await app.button('Actions').click();
  const button = await app.button('Actions').boundingBox();
  const menu = await page.getByRole('menu').boundingBox();
  expect(menu.y).toBeCloseTo(button.y + button.height, -1);
  expect(menu.x + menu.width).toBeLessThanOrEqual(391);
  await page.getByRole('menuitem', { name: 'Insert' }).click();
  await expect(app.field('Mock document')).toHaveValue('Enamel mug (002), €9.50');
  await expect(app.field('Mock document')).toBeInViewport({ ratio: 1 });
  await expect(app.preview).toBeInViewport({ ratio: 1 });
  expect((await app.preview.boundingBox()).width).toBeGreaterThan(360);
  await expectAccessible(page);
});

test("a prototype's remote images wait for consent", async ({ app, page, site }) => {
  const requests = [];
  const images = await listen((request, response) => {
    requests.push(request.url);
    response.writeHead(404).end();
  });
  const design = designOf(packet(content(`<Line><Image source="${images.origin}/a.png"/></Line>`)));
  await page.goto(linkTo(site, design));
  await expect(app.button('Log')).toBeVisible();
  await expect(app.preview.getByRole('img', { name: 'Image not loaded' })).toBeVisible();
  expect(requests).toEqual([]);
  await app.button('Load images').click();
  await expect.poll(() => requests).toEqual(['/a.png']);
  images.close();
});

test('a damaged link to a prototype is refused, and stores nothing', async ({ page, site }) => {
  for (const link of [
    linkTo(site, example('contacts')).slice(0, -40),
    `${site}#mode=present&des`,
  ]) {
    await page.goto('about:blank');
    await page.goto(link);
    await expect(page.getByRole('alert')).toContainText('The link is cut off or damaged.');
    expect(await storageOf(page)).toEqual([]);
  }
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Go to the designer' }).click();
  await expect(page.getByLabel('Design name')).toBeVisible();
});
