import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '../support/app.ts';
import { designWith, inContent, screenOf } from '../support/templates.ts';

const DESIGN = designWith([
  screenOf('One', inContent('<P>Intro</P><P>Call us</P><P>Legal</P>')),
  screenOf('Two', inContent('<P>Other</P>'), { when: { kind: 'searchIs', value: 'two' } }),
]);

/** On any screen. */
const onBoard = (page, text: string) =>
  page.locator('[data-panes]').getByText(text, { exact: true });

async function openDesign(app) {
  await app.choose('test.json', JSON.stringify(DESIGN));
  await expect(app.field('Design name')).toHaveValue('Test');
}

async function makeFooter(app) {
  await openDesign(app);
  await app.text('Call us').click();
  await app.text('Legal').click({ modifiers: ['Shift'] });
  await app.button('Make a shared part').click();
  await expect(app.field('Name of the shared part')).toBeFocused();
  await app.type('Footer');
  await app.press('Enter');
}

test('a part is dragged to another screen, changed once, kept over a reload and detached', async ({
  app,
  page,
}) => {
  await makeFooter(app);
  await app.drag(app.button('Add shared part Footer'), onBoard(page, 'Other'), 0.9);
  await expect(app.inspector).toContainText('Part of Footer, used on 2 screens');
  await expect(page.locator('[data-shared]')).toHaveText(['Call us', 'Legal', 'Call us', 'Legal']);
  await expect(app.preview.locator('[data-selected]')).toHaveText(['Call us', 'Legal']);
  await expect(app.row('Legal, Part of Footer')).toBeVisible();

  await app.text('Legal').dblclick();
  await app.press('Control+a');
  await app.type('Terms');
  await app.press('Escape');
  await expect(onBoard(page, 'Terms')).toHaveCount(2);
  await app.expectBlocks('<P>Other</P><P>Call us</P><P>Terms</P>');

  await app.saved();
  await page.reload();
  await onBoard(page, 'Terms').last().click();
  await app.button('Detach from Footer').click();
  await expect(page.locator('[data-shared]')).toHaveCount(2);
  await app.press('Delete');
  await expect(onBoard(page, 'Terms')).toHaveCount(1);
});

test('a part is made, used, refused inside itself, detached and deleted from the keyboard', async ({
  app,
  page,
}) => {
  const run = async (command: string) => {
    await app.press('Control+k');
    await expect(page.getByPlaceholder('Type a command')).toBeFocused();
    await app.type(command);
    await app.press('Enter');
    await expect(page.getByRole('dialog')).toBeHidden();
  };
  await openDesign(app);
  await app.press('Shift+Enter', 'End', 'Shift+ArrowUp', 'Control+g');
  await expect(app.field('Name of the shared part')).toBeFocused();
  await app.type('Footer');
  await app.press('Enter', 'PageDown');
  await run('Add shared part Footer');
  await app.expectBlocks('<P>Other</P><P>Call us</P><P>Legal</P>');

  await app.press('ArrowUp');
  await expect(app.selectedRows).toHaveText(/Call us/);
  await run('Add shared part Footer');
  await expect(page.getByText('The shared part "Footer" cannot contain itself.')).toBeVisible();

  await app.press('Control+Shift+g');
  await expect(app.button('Add shared part Footer')).toContainText('on 1 screen');
  await app.button('Delete shared part Footer').press('Enter');
  await expect(page.getByText('Its elements stay in "One".')).toBeVisible();
  await expect(onBoard(page, 'Legal')).toHaveCount(2);
  await expect(page.locator('[data-shared]')).toHaveCount(0);
});

test('find replaces in every use of a part, and deleting in one says where else it went', async ({
  app,
  page,
}) => {
  await makeFooter(app);
  await app.drag(app.button('Add shared part Footer'), onBoard(page, 'Other'), 0.9);
  await app.press('Control+h');
  await page.getByLabel('Find', { exact: true }).and(page.locator('input')).fill('Legal');
  await app.field('Replace with').fill('Legal notes');
  await app.button('Replace all').click();
  await expect(onBoard(page, 'Legal notes')).toHaveCount(2);

  await app.text('Call us').click();
  await app.press('Delete');
  await expect(
    page.getByText('Deleted from the shared part "Footer", and so from "One" too.'),
  ).toBeVisible();
  await expect(onBoard(page, 'Call us')).toHaveCount(0);
  await page.locator('[data-toasts]').getByRole('button', { name: 'Undo' }).last().click();
  await expect(onBoard(page, 'Call us')).toHaveCount(2);
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`parts pass axe in the ${colorScheme} theme`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    await page.reload();
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    await makeFooter(app);
    const { violations } = await new AxeBuilder({ page })
      .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'])
      .analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  });
}
