import { App, expect, test } from '../support/app.ts';
import { serveSite } from '../support/site.ts';

async function followHelp({ page }: App, subject: string) {
  const opened = page.context().waitForEvent('page');
  await page.getByRole('link', { name: `Help on ${subject}` }).click();
  return opened;
}

test('help opens the manual at the mode, the dialog or the selected element', async ({ app }) => {
  const editing = await followHelp(app, 'editing');
  await expect(editing.getByRole('heading', { level: 1 })).toHaveText('Editing');

  await app.blank();
  await app.add('Listbox');
  const listbox = await followHelp(app, 'this element');
  await expect(listbox.getByRole('heading', { name: 'Listbox' })).toBeInViewport();

  await app.button('Try it').click();
  const trying = await followHelp(app, 'Try it');
  await expect(trying.getByRole('heading', { name: 'Try it' })).toBeInViewport();

  await app.button('Export').click();
  const exporting = await followHelp(app, 'exports');
  await expect(exporting.getByRole('heading', { level: 1 })).toHaveText('Exports');
});

test.describe('offline', () => {
  test.use({ serviceWorkers: 'allow' });

  test('the manual opens, with its style and the sample of the tutorial', async ({ page }) => {
    const { url, close } = await serveSite();
    const app = await new App(page).visit(url);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    close();

    const manual = await followHelp(app, 'rows');
    await expect(manual.getByRole('heading', { name: 'Rows' })).toBeInViewport();
    await expect(manual.getByRole('navigation')).toHaveCSS('position', 'fixed');
    await manual.getByRole('link', { name: 'Tutorial' }).click();
    const sample = await new App(manual).downloadBy(() => manual.getByText('tools.csv').click());
    expect(sample.text).toContain('007,Tenon saw');
  });
});
