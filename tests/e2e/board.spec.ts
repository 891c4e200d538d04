import { expect, test } from '../support/app.ts';
import { expectAccessible } from '../support/axe.ts';
import {
  card,
  leftToRight,
  middleOf,
  onBoard,
  openService,
  pull,
  saved,
  wires,
} from '../support/board.ts';

test.use({ viewport: { width: 1700, height: 1000 } });

test.beforeEach(({ app }) => openService(app));

test('shows the screens by their flow, each editable where it stands', async ({ app }) => {
  expect(await leftToRight(app)).toEqual(['Start', 'Help', 'About']);
  expect(await wires(app)).toEqual(['Start Help']);
  await onBoard(app, 'More').dblclick();
  await app.press('Control+a');
  await app.type('Details');
  await onBoard(app, 'Read me').click();
  await expect(app.preview).toHaveCount(1);
  await expect(app.preview).toContainText('Read me');
  await expect(card(app, 'Start')).toContainText('Details');
});

test('pans and zooms by mouse, wheel and keys', async ({ app, page }) => {
  const text = onBoard(app, 'Read me');
  const [x, y] = await middleOf(text);
  const expectAt = (...point) =>
    expect
      .poll(async () => (await middleOf(text)).map((at, axis) => Math.abs(at - point[axis]) < 3))
      .toEqual([true, true]);
  await page.mouse.move(x, y);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -100);
  await page.keyboard.up('Control');
  await expect(app.field('Zoom').locator('option:checked')).toHaveText('127%');
  await expectAt(x, y);

  await page.mouse.wheel(30, 40);
  await expectAt(x - 30, y - 40);
  await page.keyboard.down(' ');
  await pull(app, [x - 30, y - 40], [x + 70, y]);
  await page.keyboard.up(' ');
  await expectAt(x + 70, y);
  await expect(app.selectedRows).toHaveCount(0);

  await app.preview.focus();
  await app.press('Control+ArrowRight');
  await expectAt(x - 50, y);
  await app.press('Shift+Digit0', 'Control+=', 'Control+=', 'Control+=', 'Control+=');
  await expect(app.field('Zoom').locator('option:checked')).toHaveText('300%');
  await app.press('Shift+Digit1');
  for (const name of ['Start', 'Help', 'About'])
    await expect(card(app, name)).toBeInViewport({ ratio: 1 });
  await app.press('PageUp', 'Shift+Digit2');
  await expect(app.preview).toContainText('Hello Ana');
  await expect(card(app, 'Start')).toBeInViewport({ ratio: 1 });
  expect((await card(app, 'Start').boundingBox()).width).toBeGreaterThan(300);
});

test('leads a link to the screen that it is dragged to, or to a new one', async ({ app, page }) => {
  const port = page.locator('[data-port]');
  await pull(app, await middleOf(port), await middleOf(card(app, 'About')));
  await expect(app.field('Searches for')).toHaveValue('about');
  await expect.poll(() => wires(app)).toEqual(['Start About']);
  expect(await leftToRight(app)).toEqual(['Start', 'Help', 'About']);

  await app.field('Searches for').fill('news');
  const [x, y] = await middleOf(port);
  await pull(app, [x, y], [x + 20, y + 290]);
  await expect(app.field('Screen name')).toHaveValue('news');
  expect(await leftToRight(app)).toEqual(['Start', 'news', 'Help', 'About']);
});

test('sets the trigger from "Leads to", and keeps links when a trigger is typed', async ({
  app,
}) => {
  await card(app, 'Help').getByRole('button').click();
  await app.field('Search text to match').fill('');
  await app.field('Search text to match').pressSequentially('about us');
  await onBoard(app, 'More').click();
  await expect(app.field('Searches for')).toHaveValue('about us');

  await app.field('Leads to').selectOption('About');
  await onBoard(app, 'Send').click();
  await app.field('Leads to').selectOption('Help');
  await expect.poll(() => wires(app)).toEqual(['About Help', 'Start About']);
  expect((await saved(app)).screens[0].when).toEqual({ kind: 'control', value: 'Go' });
});

test('drags an element to another screen', async ({ app }) => {
  await app.drag(onBoard(app, 'More'), onBoard(app, 'Read me'), 0.8);
  await app.expectBlocks('<P>Read me</P><NewQuery query="help"><Text>More</Text></NewQuery>');
  await expect(card(app, 'Start')).not.toContainText('More');
  await app.press('Control+z');
  await expect(card(app, 'Start')).toContainText('More');
});

test('reorders screens, and keeps an alternative beside its original', async ({ app, page }) => {
  await pull(
    app,
    await middleOf(card(app, 'About').locator('.name')),
    await middleOf(card(app, 'Start')),
  );
  await expect.poll(() => leftToRight(app)).toEqual(['About', 'Start', 'Help']);
  await app.button('Duplicate screen').click();
  await expect.poll(() => leftToRight(app)).toEqual(['About', 'About 2', 'Start', 'Help']);
  await expect(app.inspector).toContainText('An alternative to About');
  await app.preview.focus();
  await app.press('Alt+PageDown');
  await expect.poll(() => leftToRight(app)).toEqual(['Start', 'About', 'About 2', 'Help']);

  await app.button('Show this screen alone').click();
  await expect(page.locator('.pane')).toHaveCount(1);
});

test('takes the sample query from the pane, and previews awkward text', async ({ app }) => {
  await app.field('Sample search of Start').click();
  await app.press('Control+a');
  await app.type('bo');
  await expect(app.preview).toContainText('Hello Bo');
  await expect(app.field('Search text to preview with')).toHaveValue('bo');
  const before = await saved(app);

  const paragraph = app.preview.locator('[data-field]').first();
  await app.field('Text to preview').selectOption('Long text');
  await expect(paragraph).toHaveText(/^Hello\s+Donaudampfschifffahrtsgesellschaft Hello Bo Donau/);
  await app.field('Text to preview').selectOption('Empty fields');
  await expect(paragraph).toHaveText('Hello');
  await app.field('Text to preview').selectOption('Right to left');
  await expect(paragraph).toHaveText(/^\p{Script=Arabic}{5} \p{Script=Arabic}{2}$/u);
  await expect(paragraph).toHaveCSS('direction', 'rtl');
  await expectAccessible(app.page);
  expect(await saved(app)).toEqual(before);
});

test('zooms by plus and minus with text selected, and fits from outside the board', async ({
  app,
}) => {
  const zoom = app.field('Zoom').locator('option:checked');
  await onBoard(app, 'Read me').click();
  await app.press('-', '-');
  await expect(zoom).toHaveText('50%');
  await app.press('+');
  await expect(zoom).toHaveText('75%');
  await app.expectBlocks('<P>Read me</P>');

  await app.button('Designs').focus();
  await app.press('Shift+Digit2');
  await expect(zoom).toHaveText('200%');
});

test('selects a link by its wire, and marks one that leads back to its own screen', async ({
  app,
  page,
}) => {
  const [x, y] = await middleOf(page.locator('[data-port]'));
  await page.mouse.click(x + 16, y + 2);
  await expect(app.selectedRows).toHaveText(/More/);
  await expect(page.locator('[data-loop]')).toHaveCount(0);
  await app.field('Leads to').selectOption('Start');
  await expect(page.locator('[data-loop]')).toHaveCount(1);
  await expectAccessible(page);
});

test('connects screens from the keyboard, and arranges them by their flow on request', async ({
  app,
}) => {
  await app.press('PageUp', 'End');
  await expect(app.selectedRows).toHaveText(/More/);
  await app.press('Control+Enter');
  const list = app.field('Leads to');
  await expect(async () => {
    await app.press('Tab');
    await expect(list).toBeFocused({ timeout: 100 });
  }).toPass({ intervals: [0] });
  await app.press('A');
  await expect.poll(() => wires(app)).toEqual(['Start About']);
  await app.findCommand('arrange');
  await app.press('Enter');
  await expect.poll(() => leftToRight(app)).toEqual(['Start', 'About', 'Help']);
});

test('copies an element that is dragged with Alt', async ({ app, page }) => {
  await app.hold(onBoard(app, 'More'), onBoard(app, 'Read me'), 0.8);
  await page.keyboard.down('Alt');
  await page.mouse.move(...(await middleOf(card(app, 'Help'))), { steps: 3 });
  await page.mouse.up();
  await page.keyboard.up('Alt');
  await app.expectBlocks('<P>Read me</P><NewQuery query="help"><Text>More</Text></NewQuery>');
  await expect(card(app, 'Start')).toContainText('More');
});

test('renames, duplicates and deletes a screen by its name', async ({ app }) => {
  const name = card(app, 'About').locator('.name');
  await name.dblclick();
  await expect(app.field('Screen name')).toBeFocused();
  await app.type('Us');
  await app.press('Enter');
  await expect(app.preview).toBeFocused();
  await name.click();
  await app.press('Control+d');
  await expect.poll(() => leftToRight(app)).toEqual(['Start', 'Help', 'Us', 'Us 2']);
  await expect(app.button(/^Us 2/)).toBeFocused();
  await card(app, 'Help').locator('.name').click();
  await app.press('Delete');
  await expect.poll(() => leftToRight(app)).toEqual(['Start', 'Us', 'Us 2']);
  // The focus has left the name, so a second press deletes nothing more.
  await app.press('Delete');
  await name.press('F2');
  await expect(app.field('Screen name')).toHaveValue('Us');
  await expect(app.field('Screen name')).toBeFocused();
  expect(await leftToRight(app)).toEqual(['Start', 'Us', 'Us 2']);
});

test('drops a screen between two others, where a line shows', async ({ app, page }) => {
  const help = await card(app, 'Help').boundingBox();
  await card(app, 'Start').locator('.name').hover();
  await page.mouse.down();
  await page.mouse.move(help.x + help.width + 20, help.y + 100, { steps: 4 });
  const [lineX] = await middleOf(page.locator('.landing'));
  expect(Math.round(lineX - help.x - help.width)).toBe(32);
  await page.mouse.up();
  await expect.poll(() => leftToRight(app)).toEqual(['Help', 'Start', 'About']);
  await expect(app.field('Current screen').locator('option')).toHaveText([
    'Help',
    'Start',
    'About',
  ]);
});

test('keeps the current screen in view when the board narrows or a key goes to it', async ({
  app,
  page,
}) => {
  await onBoard(app, 'Send').click();
  await page.setViewportSize({ width: 1000, height: 1000 });
  await expect(card(app, 'About')).toBeInViewport({ ratio: 1 });
  // With the pointer at rest on the board.
  await page.mouse.move(500, 800);
  await app.press('PageUp');
  await expect(card(app, 'Help')).toBeInViewport({ ratio: 1 });
  await app.press('PageUp');
  await expect(card(app, 'Start')).toBeInViewport({ ratio: 1 });
});

test('passes axe far out, alone and at several widths, which it names', async ({ app, page }) => {
  await app.field('Zoom').selectOption('25%');
  await expectAccessible(page);
  await app.button('Show this screen alone').click();
  await expectAccessible(page);
  await app.button('Widths side by side').click();
  await expect(app.preview).toContainText(/100 px\s*150 px\s*200 px\s*300 px/);
  await expectAccessible(page);
});

test('lets the keyboard skip the palette and the outline', async ({ app }) => {
  await app.button('Elements').focus();
  await app.press('Shift+Tab');
  await expect(app.button('Skip to the board')).toBeInViewport();
  await app.press('Enter');
  await expect(app.preview).toBeFocused();
  await expect(app.button('Skip to the board')).not.toBeInViewport();
});

test('takes a sign as text when more follows, and zooms back', async ({ app }) => {
  for (const [before, typed] of [
    ['Read me', '+351 555'],
    ['+351 555', '- a - b'],
  ]) {
    await onBoard(app, before).click();
    await app.type(typed);
    await app.press('Escape');
    await app.expectBlocks(`<P>${typed}</P>`);
    await expect(app.field('Zoom').locator('option:checked')).toHaveText('100%');
  }
});

test('moves no screen when more are added, and keeps the current one in a lower window', async ({
  app,
  page,
}) => {
  const places = () =>
    page.locator('[data-screen]').evaluateAll((cards) => cards.map((each) => each.style.translate));
  for (let count = 3; count < 8; count++) await app.button('New screen').click();
  await expect(page.locator('[data-screen]')).toHaveCount(8);
  const before = await places();
  await app.button('New screen').click();
  await expect(page.locator('[data-screen]')).toHaveCount(9);
  expect((await places()).slice(0, 8)).toEqual(before);

  await app.field('Zoom').selectOption('Fit all');
  await app.field('Zoom').selectOption('100%');
  await app.preview.scrollIntoViewIfNeeded();
  await page.setViewportSize({ width: 1700, height: 500 });
  await expect(app.button(/^Screen 9/)).toBeInViewport({ ratio: 1 });
});

test('keeps the height of its bar at 150% zoom, whatever the screen is called', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 911, height: 512 });
  const top = async () => (await page.getByRole('region', { name: 'Board' }).boundingBox()).y;
  const before = await top();
  await app.field('Screen name').fill('A screen with a very long name indeed');
  await expect(app.field('Current screen')).toContainText('indeed');
  expect(await top()).toBe(before);
});
