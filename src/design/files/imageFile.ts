import { ReadError } from '../../protocol/xml/readError.ts';
import type { KeptImage } from '../model/design.ts';
import { fileStem } from '../model/fileStem.ts';
import { FORMATS } from './imageFormats.ts';

const MAX_IMAGE_BYTES = 1024 * 1024;
/** Enough of a file's start to tell its format. */
export const HEAD_BYTES = 512;
export const IMAGE_NAME =
  /^(?!(con|prn|aux|nul|com\d|lpt\d)\.)[a-z\d][a-z\d-]{0,79}\.(png|jpg|gif)$/;

type Format = (typeof FORMATS)[number];

const OTHER_FORMATS: [description: string, start: RegExp][] = [
  ['a WebP image', /^RIFF[^]{4}WEBP/],
  ['an AVIF image', /^[^]{4}ftypavi[fs]/],
  ['a HEIC image', /^[^]{4}ftyp(hei[cx]|mif1)/],
  ['a BMP image', /^BM[^]{4}\0{4}/],
  ['a TIFF image', /^(II\*\0|MM\0\*)/],
  ['a Photoshop file', /^8BPS\0/],
  ['an SVG drawing', /^[^<]{0,8}(<[?!][^>]*>\s*)*<svg[\s>]/],
];
const IMAGE_EXTENSION = /\.(png|jpe?g|gif|webp|avif|hei[cf]|bmp|tiff?|psd|svg|ico)$/i;

/** One character for each byte, as `btoa` takes them. */
function binaryOf(bytes: Uint8Array): string {
  const CHUNK = 8192;
  let binary = '';
  for (let at = 0; at < bytes.length; at += CHUNK)
    binary += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return binary;
}

function formatOf(binary: string): Format | undefined {
  return FORMATS.find(({ start }) => start.some((mark) => binary.startsWith(mark)));
}

function otherFormatOf(binary: string): string | undefined {
  return OTHER_FORMATS.find(([, start]) => start.test(binary))?.[0];
}

/** Whether the file is meant as an image, even if it is one that must be refused. */
export function isMeantAsImage(head: Uint8Array, fileName: string): boolean {
  const binary = binaryOf(head);
  return !!formatOf(binary) || !!otherFormatOf(binary) || IMAGE_EXTENSION.test(fileName);
}

/** `binary` is the whole file, or the start of one that is too large. */
function contentFault(binary: string, size: number): string | undefined {
  if (size === 0) return 'It is empty.';
  const format = formatOf(binary);
  if (!format) {
    const other = otherFormatOf(binary.slice(0, HEAD_BYTES));
    return other
      ? `It is ${other}. Save it as PNG, JPEG or GIF.`
      : 'Its content is not a PNG, JPEG or GIF image.';
  }
  if (size > MAX_IMAGE_BYTES) {
    const megabytes = Math.ceil((size / MAX_IMAGE_BYTES) * 10) / 10;
    return `It is ${megabytes} MB, and an image may be up to 1 MB. Save a smaller copy.`;
  }
  return binary.includes(format.end) ? undefined : `The ${format.label} is cut off.`;
}

/** Judges the file by its bytes. Throws a ReadError. */
export async function readImage(file: File): Promise<KeptImage> {
  const wanted = file.size > MAX_IMAGE_BYTES ? file.slice(0, HEAD_BYTES) : file;
  const binary = binaryOf(new Uint8Array(await wanted.arrayBuffer()));
  const fault = contentFault(binary, file.size);
  if (fault) throw new ReadError(fault);
  return { name: `${imageStem(file.name)}.${formatOf(binary)?.extension}`, base64: btoa(binary) };
}

/** ASCII only, so that it is the same in an address and on every disk. */
function imageStem(fileName: string): string {
  const withoutAccents = fileName
    .replace(/\.\w*$/, '')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '');
  const words = withoutAccents.match(/[a-z\d]+/gi) ?? ['image'];
  return fileStem(words.join(' '));
}

/** What is wrong with an image that a design file or the clipboard holds, if anything. */
export function keptImageFault({ name, base64 }: KeptImage): string | undefined {
  let binary: string;
  try {
    binary = atob(base64);
  } catch {
    return 'It is not valid base64.';
  }
  const fault = contentFault(binary, binary.length);
  const format = formatOf(binary);
  if (fault || !format || name.endsWith(`.${format.extension}`)) return fault;
  return `It is a ${format.label}, so its name must end in .${format.extension}.`;
}
