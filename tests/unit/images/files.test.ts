import { describe, expect, it } from 'vitest';
import { readPasted } from '../../../src/design/files/clipboard.ts';
import { elementsToJson } from '../../../src/design/files/designJson.ts';
import { isMeantAsImage, readImage } from '../../../src/design/files/imageFile.ts';
import { blankDesign } from '../../../src/design/model/create.ts';
import { designOf, example, reopened } from '../../support/designs.ts';
import { GIF, HOLLOW_JPEG, kept, png } from '../../support/images.ts';

const MB = 1024 * 1024;
const read = (name, bytes) => readImage(new File([bytes], name));

describe('a file from disk', () => {
  it.each([
    ['Logo.PNG', png(1), 'logo.png'],
    ['photo.png', HOLLOW_JPEG, 'photo.jpg'],
    ['reply.xml', GIF, 'reply.gif'],
    ['../..\\Café "menu" #1.v2.png', png(1), 'cafe-menu-1-v2.png'],
    ['写真.png', png(1), 'image.png'],
    ['NUL.png', png(1), 'nul-design.png'],
    [`${'a'.repeat(300)}.png`, png(1, undefined, MB), `${'a'.repeat(60)}.png`],
  ])('is kept whole, under a safe name: %#', async (given, bytes, name) => {
    const image = await read(given, bytes);
    expect(image).toEqual(kept(name, bytes));
    expect(reopened({ ...blankDesign(), images: [image] }).images).toEqual([image]);
  });

  it.each([
    [
      'It is 1.1 MB, and an image may be up to 1 MB. Save a smaller copy.',
      png(1, undefined, MB + 1),
    ],
    ['It is empty.', ''],
    ['The PNG is cut off.', png(8).subarray(0, 40)],
    ['The JPEG is cut off.', HOLLOW_JPEG.subarray(0, 6)],
    ['It is a WebP image. Save it as PNG, JPEG or GIF.', 'RIFF1234WEBPVP8 '],
    ['It is an SVG drawing. Save it as PNG, JPEG or GIF.', '<?xml version="1.0"?>\n<svg ></svg>'],
    ['Its content is not a PNG, JPEG or GIF image.', '<script>alert(1)</script>'],
  ])('is refused: %s', async (reason, bytes) => {
    await expect(read('a.png', bytes)).rejects.toMatchObject({ reason });
  });

  it('is told from XML and tables', () => {
    const isImage = (name, text) => isMeantAsImage(Buffer.from(text), name);
    expect(isImage('a.xml', GIF)).toBe(true);
    expect(isImage('a.jpeg', 'text')).toBe(true);
    expect(isImage('a.csv', 'BMI,age\n21,30')).toBe(false);
    expect(isImage('a.xml', '<Custom><svg ></svg></Custom>')).toBe(false);
  });
});

describe('a design file', () => {
  const open = (...images) => designOf(JSON.stringify({ ...blankDesign(), images }));

  it.each([
    [kept('../a.png', png(1)), /needs a file name of small letters.*images\[0\]\.name/],
    [kept('con.png', png(1)), /needs a file name/],
    [kept('a.html', png(1)), /needs a file name/],
    [
      { name: 'a.png', base64: '%%' },
      /"a.png" cannot be used. It is not valid base64.*images\[0\]/,
    ],
    [kept('a.png', GIF), /It is a GIF, so its name must end in .gif/],
    [kept('a.png', Buffer.from('<html>')), /not a PNG, JPEG or GIF/],
    [kept('a.png', png(1, undefined, MB + 1)), /up to 1 MB/],
  ])('is refused with a bad image, as are copied elements: %#', (image, message) => {
    expect(() => open(image)).toThrow(message);
    expect(() => readPasted(elementsToJson([], [image]))).toThrow(message);
  });

  it('is refused with two images of one name', () => {
    expect(() => open(kept('a.png', png(1)), kept('a.png', png(2)))).toThrow('is used twice');
  });

  it('keeps the address of its images', () => {
    const design = example('contacts');
    const service = { ...design.service, imageBaseUrl: 'https://example.com/' };
    expect(reopened({ ...design, service }).service).toEqual(service);
  });
});
