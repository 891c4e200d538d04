import { expect, test } from '../support/app.ts';
import { designWith, inContent, screenOf } from '../support/templates.ts';

const product = (blocks: string) =>
  JSON.stringify(designWith([screenOf('Product', inContent(blocks))]));
const heading = (text: string) => `<Heading><Text>${text}</Text></Heading>`;

test('compares with a file, marks both panes, and takes over single changes', async ({
  app,
  page,
}) => {
  await app.choose('mine.json', product(`${heading('Price')}<P>old</P><HorizontalRule/>`));
  await expect(app.text('Price')).toBeVisible();
  const chooser = page.waitForEvent('filechooser');
  await app.findCommand('Compare with a file');
  await app.press('Enter');
  const theirs = product(`${heading('Our price')}<HorizontalRule/><P>new</P>`);
  await (
    await chooser
  ).setFiles({ name: 'theirs.json', mimeType: 'text/plain', buffer: Buffer.from(theirs) });

  const changes = page.getByRole('region', { name: 'Changes' });
  await expect(changes.getByRole('listitem')).toContainText([
    "Product: Heading text 'Price' became 'Our price'",
    "Product: Paragraph 'new' was added",
    "Product: Paragraph 'old' was removed",
  ]);
  const marked = (side: string, kind: string) =>
    page.getByRole('figure', { name: side }).locator(`[data-change=${kind}]`);
  await expect(marked('This design', 'removed')).toHaveText('old');
  await expect(marked('theirs.json', 'added')).toHaveText('new');
  await expect(marked('theirs.json', 'changed')).toHaveText('Our price');

  await changes.getByRole('button', { name: /^Take over: Heading/ }).click();
  await app.press('Enter');
  await expect(changes.getByRole('listitem')).toHaveCount(1);
  await app.press('Escape');
  await app.expectBlocks(`${heading('Our price')}<P>old</P><HorizontalRule/><P>new</P>`);
  await app.press('Control+z');
  await app.expectBlocks(`${heading('Our price')}<P>old</P><HorizontalRule/>`);
});
