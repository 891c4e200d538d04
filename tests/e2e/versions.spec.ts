import { App, expect, test } from '../support/app.ts';
import { expectAccessible } from '../support/axe.ts';

const saveFile = async (app) => (await app.downloadBy(() => app.press('Control+s'))).text;
const listOf = (app, name) =>
  app.page.getByRole('list', { name, exact: true }).getByRole('listitem');
const showVersions = (app) => app.page.getByTestId('save-status').click();

async function expectDesigns(app, names) {
  await app.button('Designs').click();
  await expect(listOf(app, 'Your designs').locator('.list-row .clip')).toHaveText(names);
  await app.press('Escape');
}

test('passes a file back and forth between two profiles', async ({ app, page, browser, site }) => {
  const profile = await browser.newContext();
  // Without the picker, Ctrl+S downloads.
  await profile.addInitScript(() => delete window.showSaveFilePicker);
  const colleague = await new App(await profile.newPage()).visit(site);
  await app.field('Design name').fill('Team');
  await colleague.choose('team.json', await saveFile(app));
  await expect(colleague.field('Design name')).toHaveValue('Team');
  await colleague.field('Screen name').fill('Staff');
  const changed = await saveFile(colleague);

  await app.choose('team.json', changed);
  await expect(listOf(app, 'Changes')).toHaveText([/People.*Staff/]);
  await expectAccessible(page);
  await app.button('Compare').click();
  await expect(page.getByText('1 change from This design to team.json')).toBeVisible();
  await app.press('Escape');
  await app.button('Replace').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(app.field('Screen name')).toHaveValue('Staff');
  await showVersions(app);
  await expect(listOf(app, 'Versions').first()).toContainText('Before “Replace with team.json”');
  await app.press('Escape');

  // An identical one just opens.
  await colleague.blank();
  await colleague.choose('team.json', await saveFile(app));
  await expect(colleague.field('Design name')).toHaveValue('Team');
  await expectDesigns(colleague, ['Untitled design', 'Team', 'Contacts']);

  await app.field('Screen name').fill('Everyone');
  await colleague.choose('team.json', await saveFile(app));
  await colleague.button('Keep both').click();
  await expect(colleague.field('Screen name')).toHaveValue('Everyone');
  await expectDesigns(colleague, ['Team (copy)', 'Untitled design', 'Team', 'Contacts']);
  await profile.close();

  // Closing the question changes nothing, and taking over all changes answers it.
  await app.choose('team.json', changed);
  await expect(app.button('Replace')).toBeVisible();
  await app.press('Escape');
  await expect(app.field('Screen name')).toHaveValue('Everyone');
  await app.choose('team.json', changed);
  await app.button('Compare').click();
  await app.button('Take over all').click();
  await app.button('Close').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await expectDesigns(app, ['Team']);
});

test('previews, compares and restores a version after a reload', async ({ app, page }) => {
  await app.openBlocks('<P>Monday</P>');
  await showVersions(app);
  await expect(page.getByText('No versions yet')).toBeVisible();
  await app.field('Name for a new version').fill('<b>Agreed</b>');
  await app.press('Enter');
  await expect(listOf(app, 'Versions')).toHaveText([/<b>Agreed<\/b>/]);
  await app.press('Escape');
  await app.field('Screen name').fill('Emptied');
  await app.text('Monday').click();
  await app.press('Delete');
  await app.saved();
  await page.reload();

  await showVersions(app);
  await expect(listOf(app, 'Versions')).toHaveText([/Before “Delete/, /Agreed/]);
  await listOf(app, 'Versions').last().click();
  await expect(page.getByRole('region', { name: 'Chosen version' })).toContainText('Monday');
  await expectAccessible(page);
  await app.field('Version to compare with').selectOption({ index: 1 });
  await app.button('Compare').click();
  await expect(page.getByText(/1 change from <b>Agreed.* to Before “Delete/)).toBeVisible();
  await app.press('Escape');

  await showVersions(app);
  await listOf(app, 'Versions').last().click();
  await app.button('Restore').click();
  await expect(app.text('Monday')).toBeVisible();
  await expect(app.field('Screen name')).toHaveValue('Results');
  await expect(page.getByRole('dialog')).toBeHidden();
  await app.press('Control+z');
  await expect(app.field('Screen name')).toHaveValue('Emptied');
  await expect(app.text('Monday')).toBeHidden();
});

test('brings a deleted design back after a reload, beside a tab of an earlier release', async ({
  app,
  page,
  context,
  site,
}) => {
  await app.saved();
  // Like the first release, it holds version 1 of the database open and never gives way.
  const earlier = await context.newPage();
  await earlier.goto(`${site}design.schema.json`);
  await earlier.evaluate(() => {
    return new Promise<void>((done, fail) => {
      const request = indexedDB.open('research-pane-designer', 1);
      request.onsuccess = () => done(void (window.held = request.result));
      request.onerror = () => fail(request.error);
    });
  });
  await page.bringToFront();
  await app.button('Designs').click();
  await app.button('Delete Contacts').click();
  await expect(page.getByText('Deleted “Contacts”.')).toBeVisible();
  await app.saved();
  await page.reload();

  await app.button('Designs').click();
  await expect(listOf(app, 'Deleted designs')).toHaveText([/Contacts/]);
  await expectAccessible(page);
  await app.button('Bring back Contacts').click();
  await listOf(app, 'Your designs').locator('.title', { hasText: 'Contacts' }).click();
  await expect(app.text('Ana Ferreira')).toBeVisible();
});

test('asks about each of several files in turn, on a plain-http host', async ({
  app,
  page,
  site,
}) => {
  await app.visit(site.replace('127.0.0.1', 'intranet.test'));
  const contacts = await saveFile(app);
  await app.blank();
  const files = [contacts, await saveFile(app)].map((text, index) => ({
    name: `${index}.json`,
    mimeType: 'application/json',
    buffer: Buffer.from(JSON.stringify({ ...JSON.parse(text), name: `Theirs ${index}` })),
  }));
  await app.field('File to open').setInputFiles(files);
  await expect(page.getByRole('dialog')).toContainText('0.json differs from your Contacts');
  await app.button('Replace').click();
  await expect(page.getByRole('dialog')).toContainText('1.json differs from your Untitled design');
  await app.button('Keep both').click();
  await expectDesigns(app, ['Theirs 1', 'Theirs 0', 'Untitled design']);
});
