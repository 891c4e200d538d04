import { expect, test, type App } from '../support/app.ts';
import { designWith, inContent, inForm, PEOPLE, screenOf } from '../support/templates.ts';

const is = (value) => ({ when: { kind: 'searchIs', value } });
const SERVICE = designWith(
  [
    screenOf('Help', inContent('<P>Read me</P>'), is('help')),
    screenOf(
      'Start',
      inContent('<P>Hello {{name}}</P><NewQuery query="help"><Text>More</Text></NewQuery>'),
      {
        rows: {
          table: 'People',
          filters: [{ column: 'name', test: 'contains', value: { query: 'search' } }],
        },
      },
    ),
    screenOf('About', inForm('<Button id="Go"><Text>Send</Text></Button>'), is('about')),
  ],
  { tables: [PEOPLE] },
);

const board = (app: App) => app.page.getByRole('region', { name: 'Board' });
const onBoard = (app: App, text: string) => board(app).getByText(text, { exact: true });
const card = (app: App, name: string) => app.page.locator(`[data-screen="${name}"]`);
const wires = (app: App) =>
  app.page
    .locator('[data-wire]')
    .evaluateAll((paths) => paths.map((path) => path.dataset.wire).sort());
const saved = async (app: App) =>
  JSON.parse((await app.downloadBy(() => app.press('Control+s'))).text);
const middleOf = async (locator) => {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
};
const leftToRight = (app: App) =>
  app.page.locator('[data-screen]').evaluateAll((cards) => {
    const sorted = cards.sort((a, b) => a.getBoundingClientRect().x - b.getBoundingClientRect().x);
    return sorted.map((each) => each.querySelector('.title').textContent);
  });

async function pull(app: App, [x, y], to) {
  const { mouse } = app.page;
  await mouse.move(x, y);
  await mouse.down();
  await mouse.move(to[0], to[1], { steps: 5 });
  await mouse.up();
}

test.use({ viewport: { width: 1700, height: 1000 } });

test.beforeEach(async ({ app }) => {
  await app.choose('service.json', JSON.stringify(SERVICE));
  await expect(onBoard(app, 'Send')).toBeVisible();
  await expect(onBoard(app, 'More')).toBeVisible();
});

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
  await app.field('Sample search of Start').fill('bo');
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
  expect(await saved(app)).toEqual(before);
});
