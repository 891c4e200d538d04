import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from '../support/app.ts';
import { runCommand } from '../support/command.ts';
import { compileAndImport } from '../support/compile.ts';
import { packetFiles, PACKETS } from '../support/packets.ts';
import { content, factsOf, form, packet, shapeOf } from '../support/xml.ts';

test('builds contacts, a country list and a document, and exports all three ways', async ({
  app,
}) => {
  await app.blank();
  for (const [name, address] of [
    ['Ann Example', '1 High St & Low Rd'],
    ['Bo Sample', '<2> Side St'],
  ]) {
    await app.add('Heading');
    await app.field('Text').fill(name);
    await app.add('Paragraph');
    await app.field('Text').fill(address);
  }
  await app.add('Rule');
  await app.add('Search link');
  await app.field('Text').fill('By country');
  await app.field('Searches for').fill('countries');
  await app.add('Listbox');
  await app.field('Id').fill('SelectCountry');
  await app.field('Option 1 text').click();
  await app.paste('Chad\nNew Zealand\tNZ\n');
  await app.button('Remove option 3').click();
  await expect(app.button('Add Form')).toBeDisabled();
  await app.add('Document');
  await app.field('Title').fill('Staff list');
  await expect(app.preview).toContainText(/Chad.*Staff list.*Ann Example.*<2> Side St/s);

  const xml = await app.download('Download XML');
  expect(xml.name).toBe('untitled-design.xml');
  expect(shapeOf(xml.text)).toBe(
    '<Form><Listbox id="SelectCountry" dropdown="true" action="requery">' +
      '<Option id="Chad" selected="true"><Text>Chad</Text></Option><Option id="NZ"><Text>New Zealand</Text></Option></Listbox></Form>' +
      '<Document><Title>Staff list</Title><Action><LinkUrl>https://example.com/</LinkUrl></Action><Description>A short description.</Description></Document>' +
      '<Content><Heading><Text>Ann Example</Text><P>1 High St &amp; Low Rd</P></Heading>' +
      '<Heading><Text>Bo Sample</Text><P>&lt;2&gt; Side St</P></Heading>' +
      '<HorizontalRule/><NewQuery query="countries"><Text>By country</Text></NewQuery></Content>',
  );

  await app.showCode();
  await app.field('Compact').check();
  const compact = (await app.download('Download XML')).text;
  expect(factsOf(compact)).toEqual(factsOf(xml.text));
  const [writer] = await compileAndImport([(await app.download('Download TypeScript')).text]);
  expect(writer.default(writer.sample)).toBe(compact);
  const json = await app.download('Save JSON');
  expect(runCommand(['export', '-', '--compact'], json.text)).toMatchObject({
    stdout: compact,
    stderr: '',
  });
});

test('exports the selected result, bare or in its SOAP reply', async ({ app }) => {
  await app.open(packet(content('<P>one</P>') + content('<P>two</P>')));
  await app.text('two').click();
  await app.showCode();
  await app.field('Selection').check();
  await app.button('Copy XML').click();
  await expect
    .poll(app.clipboard)
    .toMatch(/^<Content xmlns="[^"]+">\n {2}<P>two<\/P>\n<\/Content>$/);
  expect((await app.download('Download TypeScript')).text).toContain(
    'function appendContent(parent',
  );
  await app.field('SOAP').check();
  const { text } = await app.download('Download XML');
  expect(text).toMatch(/<QueryResult>.*ResponsePacket.*two/);
  expect(text).not.toContain('one');
});

test('draws the pane at 200 px, with presets, a handle, zoom, several widths and a PNG', async ({
  app,
  page,
}) => {
  const panes = app.preview.locator('.pane');
  await expect(panes).toHaveCSS('width', '200px');
  await app.field('Pane width').selectOption('100 px');
  await expect(panes).toHaveCSS('width', '100px');

  await app.button('Show this screen alone').click();
  await page.getByRole('slider').hover();
  const handle = await page.getByRole('slider').boundingBox();
  await page.mouse.move(handle.x + 8, handle.y + 20);
  await page.mouse.down();
  await page.mouse.move(handle.x + 68, handle.y + 20);
  await page.mouse.up();
  await expect(panes).toHaveCSS('width', '160px');

  await app.field('Zoom').selectOption('200%');
  expect((await panes.boundingBox()).width).toBe(324);
  const picture = (await app.download('Save as PNG')).bytes;
  expect([String(picture.subarray(1, 4)), picture.readUInt32BE(16)]).toEqual(['PNG', 324]);
  await app.button('Widths side by side').click();
  await expect(panes).toHaveCount(4);
});

test('draws the Form first, and copes with long words, rtl, broken images and errors', async ({
  app,
}) => {
  const blocks = `<P>${'long'.repeat(60)}</P><Line><Image source="nowhere"/></Line>`;
  await app.open(
    packet(
      content(blocks) +
        content('<P>שלום</P>').replace('<Content', '<Content rtl="true"') +
        form('<Label>first</Label>'),
    ),
  );
  const body = app.preview.locator('.body');
  await expect(body).toHaveText(/^\s*first/);
  expect(await body.evaluate((element) => element.scrollWidth)).toBe(200);
  await expect(app.text('שלום')).toHaveCSS('direction', 'rtl');
  await expect(app.preview.getByRole('img', { name: 'Broken image' })).toBeVisible();

  await app.row('Content').click();
  await expect(app.inspector.getByText('unconfirmed')).toHaveCount(0);
  await app.row('Image').click();
  await expect(app.inspector.getByText('unconfirmed')).toHaveCount(1);
  await app.selectInEnvelope('Response');
  await app.field('Status').selectOption('ERROR_SERVER');
  await expect(body).toContainText('ERROR_SERVER');
});

test("opens, draws and exports other people's responses", async ({ app }) => {
  test.skip(!PACKETS, 'PACKETS is not set');
  for (const file of packetFiles('responses')) {
    const given = readFileSync(file, 'utf8');
    await app.open(given, basename(file, '.xml'));
    const [, firstText] = /<(?:P|Title|Label|Text)>\s*([^<]*[^<\s])/.exec(given) ?? [];
    await expect(app.preview).toContainText(firstText ?? /no results|Nothing here/);
    expect(factsOf((await app.download('Download XML')).text)).toEqual(factsOf(given));
  }
});

test('refuses a bad file with the place and the cause, and leaves the design alone', async ({
  app,
  page,
}) => {
  await app.choose('bad.xml', '<Content>\n<P></Content>');
  await expect(page.getByRole('alert')).toContainText(
    'Cannot open bad.xml. Line 2, column 4: Found </Content>',
  );
  await expect(app.text('Ana Ferreira')).toBeVisible();
});

test('lists repairs and problems; a problem selects its element, and its fix can be undone', async ({
  app,
  page,
}) => {
  await app.button('Designs').click();
  await app.button('Paste XML').click();
  await app
    .field('XML to open')
    .fill(packet(content('<P>R&D</P><heading><Text>Lost</Text></heading>')));
  await app.button('Open it').click();
  await app.showCode();
  await expect(page.getByText('You can still export it')).toBeVisible();
  await expect(app.preview).toContainText('<heading>');

  await page.getByRole('tab', { name: 'Problems' }).click();
  const problems = page.getByRole('group', { name: 'Problems' });
  await expect(problems).toContainText('Escaped a bare &');
  await problems.getByText('letter case matters').click();
  await expect(app.selectedRows).toContainText('<heading>');
  await problems.getByRole('button', { name: 'Make it Heading' }).click();
  await expect(problems).toContainText('No problems found');
  await expect(app.text('Lost')).toBeVisible();
  await app.press('Control+z');
  await expect(problems).toContainText('letter case matters');
});

test('gives any element extra attributes, and refuses illegal names', async ({ app }) => {
  await app.openBlocks('<P>a</P>');
  await app.text('a').click();
  await app.inspector.getByText('Advanced').click();
  await app.button('New attribute').click();
  await app.field('Attribute 1 name').fill('lang');
  await app.press('Tab');
  await app.field('Attribute 1 name').fill('a b');
  await expect(app.inspector).toContainText('not a legal XML name');
  await app.field('Attribute 1 value').fill('"en"');
  await app.expectBlocks('<P lang="&quot;en&quot;">a</P>');
});

test('narrows to SharePoint, stays in its dialect, and draws hit markers', async ({
  app,
  page,
}) => {
  await app.blank();
  await app.field('Target').selectOption('SharePoint search');
  await expect(app.button('Add Heading')).toBeHidden();
  await app.add('Document');
  await expect(app.field('Date')).toHaveValue(/^\d{4}-/);
  await app.add('Document');
  await app.add('Properties');
  await app.field('Property 1 value').fill('a <c0>hit</c0> <ddd/>');
  await expect(app.preview.locator('strong')).toHaveText('hit');
  await expect(app.preview).toContainText('a hit …');
  const { text } = await app.download('Download XML');
  expect(text).toContain('<Count>2</Count>');
  expect(runCommand(['check', '-', '--target', 'sharepoint'], text)).toMatchObject({
    status: 0,
    stdout: '',
  });

  await app.open(readFileSync('tests/cases/replies/sharepoint-one-hit.xml'));
  await expect(page.getByLabel('Target').locator('option:checked')).toHaveText('SharePoint search');
});
