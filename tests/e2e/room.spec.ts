import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '../support/app.ts';
import { Finger } from '../support/finger.ts';

const WHOLLY = { ratio: 1 };
const region = ({ page }, name: string) => page.getByRole('region', { name, exact: true });
const boxOf = (app, name: string) => region(app, name).boundingBox();
const entry = (app, label: string) => app.button(new RegExp(`^Add ${label}( \\(|$)`));

test.describe('on a laptop', () => {
  test.use({ viewport: { width: 1366, height: 768 } });

  test('starts with a tall board, and the main entries and the download in view', async ({
    app,
    page,
  }) => {
    for (const label of ['Heading', 'Listbox', 'Search link', 'Document'])
      await expect(entry(app, label)).toBeInViewport(WHOLLY);
    await expect(app.button('Download XML')).toBeInViewport(WHOLLY);
    const board = await boxOf(app, 'Board');
    expect(board.height).toBeGreaterThan(640);
    expect(board.width).toBeGreaterThan(800);

    await app.openBlocks('<p/>');
    await expect(page.getByRole('tab', { name: /^Problems [1-9]/ })).toBeInViewport(WHOLLY);
    await expect(page.getByRole('tabpanel')).toBeHidden();
  });

  test('docks and closes the code by keys, and remembers that and the sizes', async ({
    app,
    page,
  }) => {
    await app.press('Control+j');
    await expect(app.xmlPanel).toBeVisible();
    const above = await boxOf(app, 'Board');
    expect((await boxOf(app, 'Code')).y).toBeGreaterThanOrEqual(above.y + above.height);

    await app.button('Dock the code at the side').press('Enter');
    await expect(app.button('Dock the code below')).toBeFocused();
    const { width } = await boxOf(app, 'Code');
    await app.field('Width of the code').press('ArrowLeft');
    expect((await boxOf(app, 'Code')).width).toBe(width + 10);
    await app.field('Width of the left panel').hover();
    await page.mouse.down();
    await page.mouse.move(300, 400);
    await page.mouse.up();
    const [board, code] = [await boxOf(app, 'Board'), await boxOf(app, 'Code')];
    expect(board.x).toBeGreaterThan(above.x + 40);
    expect(board.y + board.height).toBe(768);
    expect(code.x).toBeGreaterThanOrEqual(board.x + board.width);

    await page.reload();
    await expect(app.xmlPanel).toBeVisible();
    expect([await boxOf(app, 'Board'), await boxOf(app, 'Code')]).toEqual([board, code]);

    await app.button('Close the code panel').press('Enter');
    await page.reload();
    await expect(app.button('Open the code panel')).toBeVisible();
    await expect(page.getByRole('tabpanel')).toBeHidden();
  });

  test('starts the outline at the results, with the envelope one click away', async ({
    app,
    page,
  }) => {
    const top = page.getByRole('treeitem').first();
    await expect(top).toHaveAccessibleName('Content');
    await app.button('Envelope').click();
    await expect(top).toHaveAccessibleName('Packet');
    await app.row('Response').click();
    await expect(app.inspector).toContainText('Status');
    await app.button('Envelope').press('Enter');
    await expect(top).toHaveAccessibleName('Content');
  });
});

test.describe('at 150% zoom', () => {
  test.use({ viewport: { width: 911, height: 512 }, deviceScaleFactor: 1.5 });

  test('leaves a board to work on, and every panel at hand', async ({ app }) => {
    const board = await boxOf(app, 'Board');
    expect(Math.min(board.width, board.height)).toBeGreaterThan(360);
    for (const name of ['Download XML', 'Share', 'Envelope', 'Add Heading'])
      await expect(app.button(name)).toBeInViewport(WHOLLY);
    await app.blank();
    await app.add('Heading');
    await app.type('Hello');
    await app.press('Enter');
    await expect(app.text('Hello')).toBeInViewport(WHOLLY);
    await expect(app.row('Heading Hello')).toBeInViewport();
  });
});

for (const [width, height] of [
  [820, 1180],
  [1180, 820],
]) {
  test.describe(`on a tablet of ${width} by ${height}`, () => {
    test.use({ viewport: { width, height }, hasTouch: true, isMobile: true });

    test('adds, edits and deletes a screen by touch', async ({ app }) => {
      await app.button('New screen').tap();
      await app.page.keyboard.insertText('Extra');
      await expect(app.field('Current screen').getByRole('option')).toHaveCount(5);
      await entry(app, 'Heading').tap();
      await expect(app.row('Heading')).toBeInViewport();
      await app.button(/^Extra/).tap();
      await app.button(/^Delete .*screen/).tap();
      await expect(app.field('Current screen').getByRole('option')).toHaveCount(4);
    });

    test('drags from the palette, the outline and the board by touch', async ({ app, page }) => {
      await app.openBlocks('<P>one</P><P>two</P>');
      const finger = new Finger(page);
      const address = page.url();

      await finger.hold(entry(app, 'Rule'));
      await finger.dropOn(app.text('two'), 0.2);
      await app.expectBlocks('<P>one</P><HorizontalRule/><P>two</P>');

      await finger.hold(app.row('Paragraph two'));
      await finger.dropOn(app.row('Paragraph one'), 0.1);
      await app.expectBlocks('<P>two</P><P>one</P><HorizontalRule/>');

      await finger.hold(app.text('one'));
      await finger.dropOn(app.text('two'), 0.1);
      await app.expectBlocks('<P>one</P><P>two</P><HorizontalRule/>');

      // A swipe to the right, without holding, is the browser's gesture for Back.
      await finger.press(entry(app, 'Rule'));
      await finger.moveBy(300, 0);
      await finger.dropOn(app.text('one'), 0.1);
      await app.expectBlocks('<HorizontalRule/><P>one</P><P>two</P><HorizontalRule/>');
      expect(page.url()).toBe(address);
    });

    test('pans the board with a swipe that starts on an element', async ({ app, page }) => {
      await app.openBlocks('<P>one</P><P>two</P>');
      const finger = new Finger(page);
      const top = async () => (await app.text('one').boundingBox()).y;
      const before = await top();
      await finger.press(app.text('one'));
      await finger.moveBy(0, 160);
      await finger.lift();
      await expect.poll(top).toBeGreaterThan(before + 80);
      await expect(app.button('Undo')).toBeDisabled();
    });
  });
}

test('says when it is too narrow, and offers only looking and trying', async ({ app, page }) => {
  await app.text('Ana Ferreira').click();
  await page.setViewportSize({ width: 375, height: 667 });
  await expect(page.getByText('too narrow for editing')).toBeVisible();
  const outsidePane = page.getByRole('button').and(page.locator(':not(.pane *)'));
  await expect(outsidePane).toHaveText(['Designs', 'Screens', 'Try it', 'Try this screen']);
  await app.preview.press('Delete');
  await expect(app.text('Ana Ferreira')).toBeInViewport();

  await app.field('Current screen').selectOption('Countries');
  await app.button('Try this screen').click();
  await app.field('Country:').selectOption('Portugal');
  await expect(app.text('Bruno Teixeira')).toBeVisible();
  await app.button('Designs').click();
  await expect(page.getByRole('list', { name: 'Examples' })).toBeVisible();
  await expect(app.button('Blank design')).toBeHidden();
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`has no WCAG 2.1 AA violation in any layout, ${colorScheme}`, async ({ app, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await page.reload();
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    const audit = async (state: string) => {
      const { violations } = await new AxeBuilder({ page })
        .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'])
        .analyze();
      const found = violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
      expect.soft(found, state).toEqual([]);
    };
    await page.setViewportSize({ width: 820, height: 1180 });
    await app.button('Envelope').click();
    await audit('upright, with the code closed');
    await app.showCode();
    await app.button('Dock the code at the side').click();
    await expect(app.xmlPanel).toBeVisible();
    await audit('the code at the side');
    await page.setViewportSize({ width: 375, height: 667 });
    await expect(app.button('Try this screen')).toBeVisible();
    await audit('too narrow');
    await app.button('Designs').click();
    await expect(page.getByRole('dialog').getByText('Ana Ferreira').first()).toBeVisible();
    await audit('thumbnails');
  });
}
