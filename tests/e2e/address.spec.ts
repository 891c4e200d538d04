import { expect, test } from '../support/app.ts';
import { form, packet } from '../support/xml.ts';

const screenShown = (app) => app.field('Current screen').locator('option:checked');
const entries = (page) => page.evaluate(() => history.length);

test('keeps the screen and the mode over Back, Forward and a reload', async ({ app, page }) => {
  await app.field('Current screen').selectOption('Countries');
  await app.button('Try it').click();
  await expect(page).toHaveURL(/#mode=try&screen=\w+$/);
  await app.saved();
  await page.reload();
  await expect(app.button('Try it')).toHaveAttribute('aria-pressed', 'true');
  await expect(app.field('Country:')).toBeVisible();

  await page.goBack();
  await expect(screenShown(app)).toHaveText('Countries');
  await page.goBack();
  await expect(screenShown(app)).toHaveText('People');
  await page.goForward();
  await expect(screenShown(app)).toHaveText('Countries');
});

test('makes one entry of clicks to and fro between screens', async ({ app, page }) => {
  const before = await entries(page);
  const board = page.getByRole('region', { name: 'Board' });
  for (const text of ['Hana Dvořák', 'Bruno Teixeira', 'Try a part of', 'Choose a country'])
    await board.getByText(text).click();
  await expect(screenShown(app)).toHaveText('Countries');
  expect(await entries(page)).toBe(before + 1);
  await page.goBack();
  await expect(screenShown(app)).toHaveText('People');
});

test('goes back to the design that was open before, with its edits', async ({ app, page }) => {
  await app.field('Design name').fill('Mine');
  await app.blank();
  await page.goBack();
  await expect(app.field('Design name')).toHaveValue('Mine');
  await page.goForward();
  await expect(app.field('Design name')).toHaveValue('Untitled design');
});

test("takes a link's design out of the address, and leaves its mode", async ({
  app,
  page,
  site,
}) => {
  await app.button('Share').click();
  const [, packed] = (await app.field('Link').inputValue()).split('design=');
  await page.goto('about:blank');
  await page.goto(`${site}#mode=try&design=${packed}`);
  await expect(app.button('Start searching')).toBeVisible();
  await expect(page).toHaveURL(`${site}#mode=try`);

  await page.goto(`${site}#mode=nonsense&screen=gone`);
  await expect(screenShown(app)).toHaveText('People');
  await expect(page).toHaveURL(site);
});

test('in Try it, arrows move in a drop-down, Enter sends, and Back keeps the choice', async ({
  app,
  page,
}) => {
  await app.field('Current screen').selectOption('Countries');
  await app.button('Try it').click();
  const log = page.getByRole('region', { name: 'Exchange log' }).getByRole('listitem');
  const chosen = app.field('Country:').locator('option:checked');
  await app.field('Country:').focus();
  await app.press('ArrowDown', 'ArrowDown');
  expect(
    await app.field('Country:').evaluate((list: HTMLSelectElement) => list.selectedIndex),
  ).toBe(2);
  await app.type('Por');
  await expect(chosen).toHaveText('Portugal');
  await expect(log).toHaveCount(1);

  await app.press('Enter');
  await expect(app.text('Bruno Teixeira')).toBeVisible();
  await expect(log).toHaveCount(2);
  await app.button('Back').click();
  await expect(chosen).toHaveText('Portugal');
});

test('in Try it, arrows move among radio buttons, and Back keeps typed text', async ({
  app,
  page,
}) => {
  const options = ['a', 'b', 'c'].map((id) => `<Option id="${id}"><Text>${id}</Text></Option>`);
  const radios = `<RadioGroup id="Pick" action="requery">${options.join('')}</RadioGroup>`;
  await app.open(packet(form(`<Edit id="Name"/>${radios}`)));
  await app.button('Try it').click();
  const log = page.getByRole('region', { name: 'Exchange log' }).getByRole('listitem');
  const name = app.preview.getByRole('textbox', { name: 'Name' });
  await name.fill('Ana');
  await app.press('Tab', 'ArrowDown', 'ArrowDown');
  await expect(log).toHaveCount(1);
  await app.press('Enter');
  await expect(log).toHaveCount(2);
  await expect(name).toHaveValue('');

  await app.button('Back').click();
  await expect(name).toHaveValue('Ana');
  await expect(app.preview.getByRole('radio', { name: 'c' })).toBeChecked();
});

test('in Try it, the log can be hidden, and stays so over a reload', async ({ app, page }) => {
  const log = page.getByRole('region', { name: 'Exchange log' });
  await app.button('Try it').click();
  await expect(log).toBeVisible();
  await app.button('Hide the log').click();
  await page.reload();
  await expect(app.button('Show the log')).toBeVisible();
  await expect(log).toBeHidden();
  await app.button('Show the log').press('Enter');
  await expect(log).toBeVisible();
});
