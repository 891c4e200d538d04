import { encodingNamed } from '../../protocol/open/declaration.ts';
import { ReadError } from '../../protocol/xml/readError.ts';
import type { Repair } from '../../protocol/read/repair.ts';
import { positionFinder } from '../../protocol/xml/lines.ts';
import { encodingFaults, isValidIn, type EncodingFault } from './encodingFaults.ts';

export const MAX_BYTES = 20 * 1024 * 1024;
export const WINDOWS_DEFAULT = 'windows-1252';
const DECLARED = /^(?:ï»¿)?[^<"'`]*<\?xml[^<>]*\sencoding\s*=\s*["'“”]?([\w.-]+)/i;

export interface Decoded {
  text: string;
  encoding: string;
  faults: EncodingFault[];
}

export function refuseOversize(size: number): void {
  if (size <= MAX_BYTES) return;
  const megabytes = (size / 1024 / 1024).toFixed(1);
  throw new ReadError(`It is ${megabytes} MB, and the limit is 20 MB.`);
}

/** Text from bytes as Windows saves them. The bytes count for more than any declaration. */
export function decode(input: Uint8Array | string, repairs: Repair[] = []): string {
  refuseOversize(input.length);
  if (typeof input === 'string') return input.replace(/^\uFEFF+/, '');
  const { text, faults } = decodeBytes(input);
  for (const { message, offset } of faults) {
    const position = positionFinder(text)(offset);
    repairs.push({ rule: 'encoding', severity: 'warning', message, position });
  }
  return text;
}

/** `charset` is the one that an HTTP header gives. */
export function decodeBytes(bytes: Uint8Array, charset?: string): Decoded {
  const wide = wideEncodingOf(bytes);
  const head = decodeAs(wide ?? WINDOWS_DEFAULT, bytes.subarray(0, 2000));
  refuseBinary(head);
  const hasMark = wide ? bytes[0] === 0xff || bytes[0] === 0xfe : head.startsWith('ï»¿');
  const declared = DECLARED.exec(head)?.[1]?.toLowerCase();
  const encoding = wide ?? narrowEncodingOf(bytes, [charset, declared]);
  const unmarked = hasMark && !wide ? bytes.subarray(3) : bytes;
  const text = decodeAs(encoding, unmarked).replace(/^\uFEFF+/, '');

  const faults = encodingFaults({ bytes, text, encoding, hasMark, charset, declared });
  if (/^(\uFEFF|ï»¿ï»¿)/.test(head)) {
    faults.push({ message: 'Removed a second byte order mark.', breaksXml: true, offset: 0 });
  }
  return { text, encoding, faults };
}

function narrowEncodingOf(bytes: Uint8Array, labels: (string | undefined)[]): string {
  const codePage = labels.find((label) => label && !/^(utf|ucs|unicode)/.test(label));
  const named = codePage && encodingNamed(codePage);
  // Its bytes are all ASCII, so they would pass for UTF-8.
  if (named === 'iso-2022-jp') return named;
  if (isValidIn('utf-8', bytes)) return 'utf-8';
  if (named) return named;
  if (codePage)
    throw new ReadError(`It declares the unknown encoding ${codePage}. Save it as UTF-8.`);
  return isMostlyUtf8(new TextDecoder().decode(bytes)) ? 'utf-8' : WINDOWS_DEFAULT;
}

/** Text in a code page is almost never valid UTF-8 by chance. */
function isMostlyUtf8(lenient: string): boolean {
  const beyondAscii = lenient.replace(/[\0-\x7F]+/g, '');
  return beyondAscii.replaceAll('\uFFFD', '').length * 2 >= beyondAscii.length;
}

function wideEncodingOf([first, second, third, fourth]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe && third === 0 && fourth === 0) {
    throw new ReadError('It is UTF-32. Save it as UTF-8 or UTF-16.');
  }
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}

function refuseBinary(head: string): void {
  if (head.startsWith('PK\x03\x04') || head.startsWith('ÐÏ\x11à')) {
    throw new ReadError('It is a zip or Office file, not XML or a design.');
  }
  if (head.startsWith('\x1F‹')) throw new ReadError('It is compressed with gzip. Unpack it first.');
  if (/^(‰PNG|ÿØÿ|GIF8)/.test(head)) throw new ReadError('It is an image, not text.');
  if (head.startsWith('%PDF')) throw new ReadError('It is a PDF, not text.');
}

export function decodeAs(encoding: string, bytes: Uint8Array): string {
  // Unless streaming, some Node versions read Windows-1252 as Latin-1 and lose € and quotes.
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
