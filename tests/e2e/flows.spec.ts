import { unzipSync } from 'fflate';
import { expect, test } from '../support/app.ts';
import { runCommand } from '../support/command.ts';
import { PACKETS, packetText } from '../support/packets.ts';
import { factsOf } from '../support/xml.ts';

async function search(app, text) {
  await app.field('Search for:').fill(text);
  await app.press('Enter');
}

async function logged(app, side) {
  await app.page.evaluate(() => navigator.clipboard.writeText(''));
  await app.button(`Copy ${side}`).click();
  await expect.poll(app.clipboard).not.toBe('');
  return app.clipboard();
}

async function chooseSweden(app) {
  await app.button('Try it').click();
  await app.button('Search by country').click();
  await app.field('Country:').selectOption('Sweden');
  await expect(app.preview).toContainText(/People in Sweden.*Anders.*Elin/s);
}

test('walks the contacts flow', async ({ app }) => {
  await chooseSweden(app);
  const request = await logged(app, 'request');
  expect(request).toMatch(
    /<Action>SelectCountry<\/Action>\s*<Parameters>\s*<SelectCountry>Sweden</,
  );
  expect(await logged(app, 'response')).toContain(/<QueryId>.*<\/QueryId>/.exec(request)[0]);

  await app.button('Elin Sjöberg').click();
  await expect(app.text('Data analyst')).toBeHidden();
  await app.button('Back').click();
  await expect(app.field('Country:')).toBeVisible();
  await app.button('Forward').click();
  await expect(app.text('Logistics lead')).toBeVisible();
  await search(app, 'zzz');
  await expect(app.preview).toContainText('Nobody matches zzz.');
  await search(app, 'chloe');
  await expect(app.text('Chloé Moreau')).toBeVisible();
});

test("logs a requery in the shape of Microsoft's samples", async ({ app }) => {
  test.skip(!PACKETS, 'PACKETS is not set');
  await chooseSweden(app);
  const tagsOf = (xml) => factsOf(xml).filter((fact) => fact.startsWith('<'));
  const ours = tagsOf(await logged(app, 'request'));
  const requery = tagsOf(packetText('requests/sdk-requery-context-fragment.xml')).slice(2, 5);
  const at = ours.indexOf('<urn:Microsoft.Search.Query Requery') + 1;
  expect(ours.slice(at, at + 3)).toEqual(requery);

  const inQueryNamespace = (tags) =>
    tags.filter((tag) => tag.startsWith('<urn:Microsoft.Search.Query '));
  expect(inQueryNamespace(ours)).toEqual(
    inQueryNamespace(tagsOf(packetText('requests/sdk-word-query.xml'))),
  );
});

test('walks the catalogue flow', async ({ app }) => {
  await app.example('Shop catalogue');
  await app.button('Try it').click();
  await app.button('All in Kitchen').click();
  await app.button('Next').click();
  await expect(app.preview).toContainText('5–6 of 6');
  expect(await logged(app, 'request')).toContain('<StartAt>5</StartAt>');
  await app.button('Previous').click();
  await app.button('Enamel mug').click();
  await app.button('Actions').click();
  await app.page.getByRole('menuitem', { name: 'Insert' }).click();
  await expect(app.field('Mock document')).toHaveValue('Enamel mug (002), €9.50');
  await app.button('Design').click();
  await app.button('Try it').click();
  await expect(app.field('Mock document')).toHaveValue('Enamel mug (002), €9.50');
  await app.button('Actions').click();
  await app.page.getByRole('menuitem', { name: 'Copy' }).click();
  await expect.poll(app.clipboard).toBe('Enamel mug (002), €9.50');

  await app.button('Advanced search').click();
  await app.field('Name or description:').fill('torch');
  await app.field('Category:').selectOption('Light');
  await app.button('Find products').click();
  await expect(app.preview).toContainText(/Products found: 1\s+Light\s+Head torch/);
  await expect(app.field('Name or description:')).toHaveValue('torch');
  await expect(app.field('Category:')).toHaveValue('Light');
  expect(await logged(app, 'request')).toMatch(
    /<Words>torch<\/Words>\s*<Category>Light<\/Category>.*<InStock>false<\/InStock>\s*<\/Parameters>/s,
  );
});

test('builds a two-screen flow from a CSV', async ({ app, page }) => {
  await app.blank();
  await app.button('Data').click();
  await app.choose(
    'Tools.csv',
    Buffer.from('Stock list\n\nCode;Désignation\n007;Saw\n008;Plane\n', 'latin1'),
    'Table file',
  );
  await expect(app.field('Code, row 1')).toHaveValue('007');
  await app.button('Design').click();

  await app.add('Search link');
  await app.field('Repeat').selectOption('For each row');
  await app.field('Text').fill('');
  await app.field('Insert a field').first().click();
  await app.page.getByRole('listbox', { name: 'Fields' }).getByText('Désignation').click();
  await app.field('Searches for').fill('tool:{{Code}}');
  await app.text('Plane').click();
  await expect(app.field('Text')).toHaveValue('{{Désignation}}');

  await app.button('Create its screen').click();
  await expect(app.field('Search text to match')).toHaveValue('tool:');
  await expect(app.field('Search text to preview with')).toHaveValue('tool:007');
  await app.add('Paragraph');
  await app.field('Text').fill('{{Désignation}} is {{Code}}, not {{!braces}}');

  await expect(page.locator('[data-wire]')).toHaveCount(1);
  await app.button('Try it').click();
  await search(app, 'anything');
  await app.button('Plane').click();
  await expect(app.preview).toContainText('Plane is 008, not {{braces}}');
  expect(runCommand(['check', '-'], (await app.download('Save JSON')).text)).toMatchObject({
    status: 0,
    stdout: '',
  });
});

test('edits a table in the grid, and asks about an ambiguous file', async ({ app, page }) => {
  await app.button('Data').click();
  await app.field('first, row 1').click();
  await app.paste('Dana\tOne\tPilot\nDan\tTwo\tCook');
  await app.field('Name of column 3').fill('job');
  await app.button('Design').click();
  await expect(app.preview).toContainText(/Dana One\s+Pilot.*Dan Two\s+Cook/s);

  await app.button('Data').click();
  await app.choose('odd.csv', 'a;b,c\n1;2,3', 'Table file');
  await page.getByRole('button', { name: 'Split at semicolons' }).click();
  await expect(app.field('b,c, row 1')).toHaveValue('2,3');
});

test('loads 50,000 rows, keeps them over a reload, and draws only the first of them', async ({
  app,
}) => {
  await app.button('Data').click();
  const rows = Array.from({ length: 50_000 }, (_, index) => `Anna,${index},Role`);
  const [chooser] = await Promise.all([
    app.page.waitForEvent('filechooser'),
    app.button('Replace from a file').click(),
  ]);
  await chooser.setFiles({
    name: 'big.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(['first,last,role', ...rows].join('\n')),
  });
  await expect(app.field('last, row 1')).toHaveValue('0');
  await app.saved();
  await app.field('Design name').fill('Large');
  await app.page.reload();
  await expect(app.field('Design name')).toHaveValue('Large');
  await app.button('Try it').click();
  await expect(app.preview).toContainText('first 300 of 50,000');
  await search(app, '49999');
  await expect(app.text('Anna 49999')).toBeVisible();
});

test('sets up the service, and downloads it', async ({ app, page }) => {
  await app.serviceSettings();
  await app.field('Service name').fill('R&D people');
  await app.field('Service id').fill(await app.field('Provider id').inputValue());
  await expect(page.getByRole('alert')).toContainText('must differ');
  await app.button('Make a new id').last().click();
  const id = await app.field('Service id').inputValue();
  await app.button('Go to Export').click();
  await app.button('Copy registration XML').click();
  await expect
    .poll(app.clipboard)
    .toContain(`<Id>${id}</Id>\n          <Name>R&amp;D people</Name>`);

  const files = unzipSync((await app.download('Download service')).bytes);
  expect(Buffer.from(files['contacts-service/src/settings.ts']).toString()).toContain(id);
  expect(Object.keys(files).filter((name) => name.includes('/writers/'))).toHaveLength(4);
  await app.press('Escape');
  const { screens } = JSON.parse((await app.download('Save JSON')).text);
  expect(screens.map(({ packet }) => packet.children[0].domain)).toEqual([id, id, id, id]);
});
