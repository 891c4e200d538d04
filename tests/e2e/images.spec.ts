import { unzipSync } from 'fflate';
import { writeFileSync } from 'node:fs';
import { App, expect, test } from '../support/app.ts';
import { expectAccessible } from '../support/axe.ts';
import { GIF, HOLLOW_JPEG, png } from '../support/images.ts';

/** Drags files from the disk, as the system would. */
async function drop({ page }, files: Record<string, Buffer>, target, fraction = 0.5) {
  const paths = Object.entries(files).map(([name, bytes]) => {
    writeFileSync(test.info().outputPath(name), bytes);
    return test.info().outputPath(name);
  });
  const box = await target.boundingBox();
  const point = { x: box.x + 5, y: box.y + box.height * fraction };
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: paths, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await browser.send('Input.dispatchDragEvent', { type, ...point, data });
}

/** The real widths of the pictures that have loaded in the pane. */
function expectPictures({ page }, widths: number[]) {
  const read = () =>
    page.locator('.pane img').evaluateAll((all) => all.map((each) => each.naturalWidth));
  return expect.poll(read).toEqual(widths);
}

test('takes images that are dropped between blocks, on an image or on the board', async ({
  app,
  page,
}) => {
  await app.openBlocks('<P>one</P><P>two</P>');
  await drop(app, { 'My Logo.png': png(30) }, app.text('two'), 0.1);
  await expectPictures(app, [30]);
  await app.expectBlocks('<P>one</P><Image source="images/my-logo.png"/><P>two</P>');

  await drop(app, { 'b.png': png(40), 'c.gif': GIF }, app.preview.locator('img'));
  await expectPictures(app, [40, 1]);
  await drop(app, { 'same.png': png(40) }, page.getByRole('region', { name: 'Board' }));
  await expectPictures(app, [40, 1, 40]);
  const { images } = JSON.parse((await app.downloadBy(() => app.press('Control+s'))).text);
  expect(images.map(({ name }) => name)).toEqual(['b.png', 'c.gif']);

  await app.press('Control+z', 'Control+z', 'Control+z');
  await expectPictures(app, [30]);
});

test('takes a pasted image, and carries it to another design and over a reload', async ({
  app,
  page,
}) => {
  await app.openBlocks('<P>one</P>');
  await app.text('one').dblclick();
  await expect(app.field('Text in place')).toBeFocused();
  await page.evaluate(
    (bytes) => {
      const blob = new Blob([Uint8Array.from(bytes)], { type: 'image/png' });
      return navigator.clipboard.write([new ClipboardItem({ 'image/png': blob })]);
    },
    [...png(24)],
  );
  await app.press('Control+v');
  await expectPictures(app, [24]);
  await app.expectBlocks('<P>one</P><Image source="images/image.png"/>');
  await app.press('Control+c');
  await app.blank();
  await expectPictures(app, []);
  await app.press('Control+v');
  await expectPictures(app, [24]);
  await app.saved();
  await page.reload();
  await expect(app.field('Design name')).toHaveValue('Untitled design');
  await expectPictures(app, [24]);
});

test('picks an image and gives it an address by keyboard, for the XML and the service', async ({
  app,
  page,
}) => {
  await app.blank();
  await app.add('Image');
  const jpeg = await page.screenshot({ type: 'jpeg', clip: { x: 0, y: 0, width: 50, height: 50 } });
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    app.button('Choose an image').press('Enter'),
  ]);
  await chooser.setFiles({ name: 'photo.png', mimeType: 'image/png', buffer: jpeg });
  await expectPictures(app, [50]);
  await expect(app.inspector.getByRole('button', { name: 'Set the address' })).toBeVisible();
  await expectAccessible(page);

  await app.inspector.getByRole('button', { name: 'Set the address' }).press('Enter');
  await expect(app.field('Web address of your images')).toBeFocused();
  await app.type('https://example.com/pane');
  await expectAccessible(page);
  await app.button('Go to Export').click();
  const files = unzipSync((await app.download('Download service')).bytes);
  expect(Buffer.from(files['untitled-design-service/images/photo.jpg'])).toEqual(jpeg);
  await app.press('Escape');
  await expect(app.button('Set the address')).toHaveCount(0);
  await app.expectBlocks('<Image source="https://example.com/pane/images/photo.jpg"/>');

  await app.showCode();
  await app.xmlPanel.getByText('photo.jpg').click();
  await app.press('End');
  await app.type('<P>new</P>');
  await expect(app.text('new')).toBeVisible();
  await expect(app.preview.locator('img')).toHaveAttribute('src', /^blob:/);
  await expectPictures(app, [50]);
});

test('shows an image in the PNG, in Try it and through a link', async ({ app, page, browser }) => {
  await app.openBlocks('<P>one</P>');
  await app.choose('green.png', png(20, [1, 200, 3]));
  await expectPictures(app, [20]);
  await app.findCommand('preview as PNG');
  const { bytes } = await app.downloadBy(() => app.press('Enter'));
  const greenPixels = await page.evaluate(
    async (file) => {
      const picture = await createImageBitmap(new Blob([Uint8Array.from(file)]));
      const context = new OffscreenCanvas(picture.width, picture.height).getContext('2d');
      context.drawImage(picture, 0, 0);
      const { data } = context.getImageData(0, 0, picture.width, picture.height);
      return new Uint32Array(data.buffer).filter((pixel) => pixel === 0xff03c801).length;
    },
    [...bytes],
  );
  // The PNG has twice the scale.
  expect(greenPixels).toBe(40 * 40);

  // A screenshot does not shrink in a link, as a plain square would.
  await app.choose('photo.png', await page.screenshot());
  await expectPictures(app, [20, 1440]);
  await app.button('Share').click();
  await expect(page.getByText('most mail and chat programs cut off')).toBeVisible();
  const link = await app.field('Link').inputValue();
  const other = await new App(await browser.newPage()).visit(link);
  await expectPictures(other, [20, 1440]);
  await other.button('Try it').click();
  await other.field('Search for:').fill('x');
  await other.press('Enter');
  await expectPictures(other, [20, 1440]);
  await other.page.close();
});

test('refuses other files, names the cause and changes nothing', async ({ app, page }) => {
  await app.openBlocks('<P>one</P>');
  for (const [name, bytes, message] of [
    ['big.png', png(1, undefined, 1_500_000), 'Cannot add big.png. It is 1.5 MB'],
    ['a.svg', Buffer.from('<svg ></svg>'), 'Cannot add a.svg. It is an SVG drawing.'],
    ['a.jpg', HOLLOW_JPEG, 'Cannot add a.jpg. It is damaged'],
    ['a.pdf', Buffer.from('%PDF-1.7'), 'Cannot open a.pdf. It is a PDF'],
  ] as const) {
    await drop(app, { [name]: bytes }, app.text('one'));
    await expect(page.getByText(message)).toBeVisible();
  }
  await expect(app.field('Design name')).toHaveValue('sample');
  await app.expectBlocks('<P>one</P>');
});

test('sends no image data to a worker after typing', async ({ app, page }) => {
  await app.openBlocks('<P>one</P>');
  for (const side of [1, 2, 3]) await app.choose('a.png', png(side, undefined, 1_000_000));
  await app.showCode();
  await expect(app.xmlPanel).toContainText('images/a-3.png');
  await app.saved();
  const sent = await page.evaluateHandle(() => {
    const messages = [];
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, ...rest) {
      messages.push(JSON.stringify(message));
      postMessage.call(this, message, ...rest);
    };
    return messages;
  });
  await app.text('one').click();
  await app.type('typed');
  await expect(app.xmlPanel).toContainText('typed');
  await app.saved();
  const all = (await sent.jsonValue()).join();
  expect(all).toContain('typed');
  expect(all).not.toContain('base64');
  await page.reload();
  await expectPictures(app, [1, 2, 3]);
});
