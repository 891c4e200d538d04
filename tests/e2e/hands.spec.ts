import AxeBuilder from '@axe-core/playwright';
import { expect, test, type App } from '../support/app.ts';

const ABC = '<P>a</P><P>b</P><P>c</P>';
const RULE = '<HorizontalRule/>';

const item = ({ page }: App, name: string) =>
  page.getByRole('menuitem', { name: new RegExp(`^\\s*${name}`) }).first();
const insertMenu = ({ page }: App) => page.getByRole('dialog', { name: 'Insert' });
const option = ({ page }: App, name: string) => page.getByRole('option', { name, exact: true });
const rightClick = { button: 'right' } as const;

test.describe('the right-click menu', () => {
  test('duplicates, cuts, pastes and deletes, on the board and in the outline', async ({ app }) => {
    await app.openBlocks(ABC);
    await app.text('a').click(rightClick);
    await expect(item(app, 'Duplicate')).toContainText('Ctrl+D');
    await item(app, 'Duplicate').click();
    await app.row('Paragraph b').click(rightClick);
    await item(app, 'Cut').click();
    await app.expectBlocks('<P>a</P><P>a</P><P>c</P>');
    await app.text('c').click(rightClick);
    await item(app, 'Paste').click();
    await app.expectBlocks('<P>a</P><P>a</P><P>c</P><P>b</P>');
    await app.text('c').click(rightClick);
    await item(app, 'Delete').click();
    await app.expectBlocks('<P>a</P><P>a</P><P>b</P>');
  });

  test('works by keys, holds back the shortcuts, and gives the focus back', async ({
    app,
    page,
  }) => {
    await app.openBlocks(ABC);
    await app.row('Paragraph b').click();
    await app.press('ContextMenu');
    await expect(page.getByRole('menu').locator(':scope:focus-within')).toBeVisible();
    await app.press('Delete', 'Escape');
    await expect(page.getByRole('tree')).toBeFocused();
    await app.expectBlocks(ABC);
    await app.text('c').click();
    await app.press('Shift+F10');
    await expect(page.getByRole('menu').locator(':scope:focus-within')).toBeVisible();
    await app.press('End', 'Enter');
    await app.expectBlocks('<P>a</P><P>b</P>');
  });

  test('repeats with data, moves to a screen, and has the screen commands', async ({
    app,
    page,
  }) => {
    await app.openBlocks(`${ABC}${RULE}<Heading><Text>h</Text></Heading>`);
    const name = page
      .getByRole('region', { name: 'Board' })
      .getByRole('button', { name: /^Results/ });
    await name.click(rightClick);
    await item(app, 'Add a screen').click();
    await name.click();
    await app.text('h').click(rightClick);
    await item(app, 'Move to screen').click();
    await item(app, 'Screen 2').click();
    await app.expectBlocks('<Heading><Text>h</Text></Heading>');
    await name.click();
    await app.text('b').click(rightClick);
    await item(app, 'Repeat with data').click();
    await expect(page.getByText('The 3 elements are now one repeat')).toBeVisible();
    await name.click(rightClick);
    await item(app, 'Delete the screen').click();
    await expect(name).toBeHidden();
  });

  test.describe('by touch', () => {
    test.use({ hasTouch: true });

    test('opens on a long press', async ({ app, page, context }) => {
      await app.openBlocks(ABC);
      const { x, y } = await app.text('b').boundingBox();
      const browser = await context.newCDPSession(page);
      await browser.send('Input.dispatchTouchEvent', {
        type: 'touchStart',
        touchPoints: [{ x: x + 3, y: y + 5 }],
      });
      // The length of the press is the gesture.
      await page.waitForTimeout(900);
      await browser.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
      await item(app, 'Delete').tap();
      await app.expectBlocks('<P>a</P><P>c</P>');
    });
  });
});

test.describe('the insert menu', () => {
  test('opens by a slash at the selection, with what fits there', async ({ app }) => {
    await app.openBlocks(ABC);
    await app.text('a').click();
    await app.press('/');
    await expect(option(app, 'Heading')).toBeVisible();
    await expect(option(app, 'Listbox')).toBeHidden();
    await app.press('Escape');
    await app.type('/head\n');
    await app.type('Title');
    await app.expectBlocks('<P>a</P><Heading><Text>Title</Text></Heading><P>b</P><P>c</P>');
  });

  test('knows elements by other names, as the palette and the commands do', async ({
    app,
    page,
  }) => {
    await app.openBlocks('<P>One</P>');
    await app.text('One').click();
    await app.type('/text');
    await expect(page.getByRole('dialog').getByRole('option', { selected: true })).toContainText(
      'Paragraph',
    );
    await app.press('Escape');
    await app.field('Search elements').click();
    await app.type('divider');
    await app.press('Enter');
    await app.expectBlocks('<P>One</P><HorizontalRule/>');
    await app.findCommand('dropdown');
    await expect(page.getByRole('dialog').getByRole('option')).toHaveText(['Add Listbox']);
  });

  test('replaces an empty paragraph, and leaves any other slash as text', async ({ app, page }) => {
    await app.openBlocks('<P>a</P>');
    await app.text('a').dblclick();
    await expect(page.getByRole('textbox', { name: 'Text in place' })).toBeFocused();
    await app.type('x/y\n/usr');
    await expect(option(app, 'Write “/usr” as text')).toHaveAttribute('aria-selected', 'true');
    await app.type('\n/bin\n/rule');
    await expect(option(app, 'Rule HorizontalRule')).toHaveAttribute('aria-selected', 'true');
    await app.press('Enter');
    await app.expectBlocks(`<P>x/y</P><P>/usr/bin</P>${RULE}`);
  });

  test('opens by the plus in an empty screen, and between blocks', async ({ app, page }) => {
    await app.blank();
    await app.button('Insert here').click();
    await option(app, 'Nothing found').click();
    await expect(app.text('Nothing found')).toBeVisible();

    await app.openBlocks(ABC);
    await app.text('b').hover({ position: { x: 2, y: 1 } });
    const plus = await app.button('Insert here').boundingBox();
    await page.mouse.move(plus.x + 9, plus.y + 9, { steps: 5 });
    await page.mouse.down();
    await page.mouse.up();
    await option(app, 'Rule HorizontalRule').click();
    await app.expectBlocks(`<P>a</P>${RULE}<P>b</P><P>c</P>`);
  });
});

test('a pattern from the palette shows and takes the columns of the screen', async ({ app }) => {
  await app.example('Shop catalogue');
  await app.button('Patterns').click();
  await expect(app.button('Add Contact card').locator('.pane')).toContainText('Ana Silva');
  await expect(app.button('Add Product').locator('.pane')).not.toContainText('Oak desk');
  await app.button('Add Product').press('Enter');
  await expect(app.row('Heading {{name}}')).toHaveAttribute('aria-selected', 'true');
});

test('finds across screens, and replaces one or all', async ({ app, page }) => {
  await app.openBlocks('<P>Oak, oak</P><P>o<Char bold="true">ak</Char>s</P>');
  await page
    .getByRole('region', { name: 'Board' })
    .getByRole('button', { name: /^Results/ })
    .click(rightClick);
  await item(app, 'Duplicate the screen').click();
  await app.press('Control+f');
  await expect(app.field('Find')).toBeFocused();
  await app.type('oak');
  const bar = page.getByRole('search', { name: 'Find and replace' });
  await expect(bar.getByRole('status')).toHaveText('6 matches');
  await expect(bar.getByRole('group')).toHaveCount(2);
  await expect(bar).toContainText('takes the style of its first letter');
  await app.button('Match case').press('Enter');
  await bar.getByRole('group').first().getByRole('button').first().click();
  await expect(bar.getByRole('status')).toHaveText('1 of 4');

  await app.press('Control+h');
  await app.type('red oak\n');
  await expect(bar.getByRole('status')).toHaveText('2 of 4');
  const once = '<P>Oak, red oak</P><P>o<Char bold="true">ak</Char>s</P>';
  await app.expectBlocks(once);
  await app.field('Replace with').fill('elm');
  await app.press('Control+Enter');
  await expect(bar.getByRole('status')).toHaveText('No matches');
  await app.expectBlocks('<P>Oak, red elm</P><P>elms</P>');
  await app.press('Escape', 'Control+z');
  await app.expectBlocks(once);
});

test('pastes cells, an address and rich text, and loads nothing', async ({ app, page, site }) => {
  const requests: string[] = [];
  page.on('request', (request) => request.url().includes('bait') && requests.push(request.url()));
  await app.openBlocks('<P>a</P>');
  await app.text('a').click();
  await app.paste('x\t1\t2');
  await expect(app.button('Load as data')).toBeVisible();
  await app.paste('https://example.com/');
  await expect(app.text('https://example.com/')).toBeVisible();
  await app.text('a').dblclick();
  await expect(page.getByRole('textbox', { name: 'Text in place' })).toBeFocused();
  await app.paste(
    'See this',
    `<link rel="stylesheet" href="${site}bait.css"><p><b>See</b> <a href="https://example.com/b">this</a></p>` +
      `<img src="${site}bait.png"><iframe src="${site}bait.html"></iframe>`,
  );
  await app.expectBlocks(
    '<P>a</P><Line><Char bold="true">See</Char><Hyperlink url="https://example.com/b"><Text>this</Text></Hyperlink></Line>' +
      `<Image source="${site}bait.png"/><Tabular><Record><Name>x</Name><Value>1 · 2</Value></Record></Tabular>` +
      '<Hyperlink url="https://example.com/"><Text>https://example.com/</Text></Hyperlink>',
  );
  expect(requests).toEqual([]);
});

for (const colorScheme of ['light', 'dark'] as const) {
  test.describe(colorScheme, () => {
    test.use({ colorScheme });

    test('the menus, the patterns and find pass axe', async ({ app, page }) => {
      test.slow();
      const audit = async (state: string) => {
        const { violations } = await new AxeBuilder({ page })
          .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'])
          .analyze();
        const faults = violations.map(
          ({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
        );
        expect.soft(faults, state).toEqual([]);
      };
      await app.openBlocks('<P>a</P><P>b<Char bold="true">c</Char></P>');
      await app.button('Patterns').click();
      await app.text('a').click(rightClick);
      await item(app, 'Duplicate').hover();
      await audit('the right-click menu and the patterns');
      await item(app, 'Insert here').click();
      await expect(insertMenu(app)).toBeVisible();
      await audit('the insert menu');
      await app.press('Escape', 'Control+f');
      await app.field('Find').fill('bc');
      await app.press('Enter');
      await audit('find and replace');
    });
  });
}
