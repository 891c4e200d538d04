import { expect, test } from '../support/app.ts';

const HEADING = '<Heading><Text>H</Text></Heading>';
const inHeading = (blocks) => HEADING.replace('</Heading>', `${blocks}</Heading>`);

test('drags from the palette into an empty pane, the preview and the outline', async ({ app }) => {
  await app.blank();
  await app.drag(app.button('Add Heading'), app.preview.getByText('Nothing here yet'));
  await app.drag(app.button('Add Rule (HorizontalRule)'), app.text('Heading'), 0.1);
  await app.drag(app.button('Add Paragraph (P)'), app.row('Heading'));
  await app.expectBlocks(
    '<HorizontalRule/><Heading><Text>Heading</Text><P>Paragraph text</P></Heading>',
  );
});

test('reorders and re-nests in the preview and in the outline', async ({ app }) => {
  await app.openBlocks(`<P>a</P><P>b</P>${HEADING}`);
  await app.drag(app.text('a'), app.text('b'), 0.9);
  await app.expectBlocks(`<P>b</P><P>a</P>${HEADING}`);
  await app.drag(app.text('b'), app.text('H'), 0.6);
  await app.expectBlocks(`<P>a</P>${inHeading('<P>b</P>')}`);
  await app.drag(app.row('Paragraph a'), app.row('Paragraph b'), 0.9);
  await app.expectBlocks(inHeading('<P>b</P><P>a</P>'));
  await app.drag(app.row('Paragraph a'), app.row('Heading'), 0.1);
  await app.expectBlocks(`<P>a</P>${inHeading('<P>b</P>')}`);
});

test('makes only legal drops', async ({ app, page }) => {
  await app.openBlocks(inHeading('<P>a</P>'));
  await app.drag(app.row('Heading'), app.row('Paragraph a'));
  await app.drag(app.button('Add Label'), app.text('a'));
  await app.hold(app.button('Add Form'), app.text('a'));
  await expect(page.locator('.drop-mark')).toBeHidden();
  await page.mouse.up();
  await app.expectShape(
    `<Form><Label>Label</Label></Form><Content>${inHeading('<P>a</P>')}</Content>`,
  );
});

test('scrolls while dragging near an edge', async ({ app, page }) => {
  await app.openBlocks(Array.from({ length: 80 }, (_, index) => `<P>p${index}</P>`).join(''));
  const board = page.getByRole('region', { name: 'Board' });
  const scrolled = () => board.evaluate((element) => element.scrollTop);
  const before = await scrolled();
  await app.hold(app.text('p0'), board, 0.98);
  await expect.poll(scrolled).toBeGreaterThan(before + 100);
  await page.mouse.up();
  await expect(app.preview.locator('.body')).toHaveText(/^\s*p1\D/);
});

test('opens a file that is dropped on the window', async ({ app }) => {
  await app.drop('dropped.xml', '<P>dropped</P>');
  await expect(app.text('dropped')).toBeVisible();
});
