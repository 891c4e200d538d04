import { ReadError } from '../../protocol/xml/readError.ts';
import type { Repair } from '../../protocol/read/repair.ts';
import { positionFinder } from '../../protocol/xml/lines.ts';

export const MAX_BYTES = 20 * 1024 * 1024;
const WINDOWS_DEFAULT = 'windows-1252';

export function refuseOversize(size: number): void {
  if (size <= MAX_BYTES) return;
  const megabytes = (size / 1024 / 1024).toFixed(1);
  throw new ReadError(`It is ${megabytes} MB, and the limit is 20 MB.`);
}

/** Text from bytes as Windows saves them. The bytes count for more than any declaration. */
export function decode(input: Uint8Array | string, repairs: Repair[] = []): string {
  refuseOversize(input.length);
  if (typeof input === 'string') return input.replace(/^\uFEFF+/, '');
  const head = decodeAs(WINDOWS_DEFAULT, input.subarray(0, 2000));
  refuseBinary(head);

  const wide = wideEncodingOf(input);
  if (wide) return decode(decodeAs(wide, input));
  const declared = /(?:<\?xml[^>]*encoding|^content-type:.*charset)\s*=\s*["']?([\w-]+)/im
    .exec(head)?.[1]
    ?.toLowerCase();

  const utf8 = strictUtf8(input);
  if (utf8 !== undefined) {
    if (declared?.startsWith('utf-16')) {
      const message = 'The declaration says utf-16, but the bytes are UTF-8. Read them as UTF-8.';
      repairs.push({ rule: 'encoding', severity: 'warning', message });
    }
    return decode(utf8);
  }
  if (declared && !declared.startsWith('utf')) return decodeAs(declared, input);

  const lenient = new TextDecoder().decode(input);
  if (isMostlyUtf8(lenient)) {
    const position = positionFinder(lenient)(lenient.indexOf('\uFFFD'));
    const message = `A byte in line ${position.line} is not valid UTF-8. Such bytes now read as \uFFFD.`;
    repairs.push({ rule: 'encoding', severity: 'warning', message, position });
    return lenient;
  }
  const message = 'The bytes are not UTF-8. Read them as Windows-1252; check accented letters.';
  repairs.push({ rule: 'encoding', severity: 'warning', message });
  return decodeAs(WINDOWS_DEFAULT, input).replace(/^ï»¿/, '');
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
    throw new ReadError('It is a zip or Office file, not text. Save a sheet as CSV first.');
  }
  if (head.startsWith('\x1F‹')) throw new ReadError('It is compressed with gzip. Unpack it first.');
  if (/^(‰PNG|ÿØÿ|GIF8|%PDF)/.test(head)) throw new ReadError('It is an image or PDF, not text.');
}

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  try {
    // Unless streaming, some Node versions read Windows-1252 as Latin-1 and lose € and quotes.
    const decoder = new TextDecoder(encoding);
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new ReadError(`It declares the unknown encoding ${encoding}. Save it as UTF-8.`);
  }
}
