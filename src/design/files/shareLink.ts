import { Gunzip, gzipSync, strToU8 } from 'fflate';
import { ReadError } from '../../protocol/xml/readError.ts';
import { MappedText } from '../../protocol/xml/mappedText.ts';
import type { Design } from '../model/design.ts';
import { decode, MAX_BYTES } from './decode.ts';
import { readDesignJson } from './open.ts';

// Deflate expands at most about a thousand times, so one step cannot run far past the limit.
const STEP_BYTES = 1024;
const CUT_OFF =
  'The link is cut off or damaged. Mail and chat programs sometimes shorten long links, ' +
  'so ask for the whole link or for the design file.';

/** The design as gzip in base64url, for the fragment of a link. */
export function packDesign(design: Design): string {
  const bytes = gzipSync(strToU8(JSON.stringify(design)), { level: 9, mtime: 0 });
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export function unpackDesign(packed: string): Design {
  return readDesignJson(new MappedText(decode(inflate(packed))));
}

function inflate(packed: string): Uint8Array {
  const parts: Uint8Array[] = [];
  let size = 0;
  const gunzip = new Gunzip((part) => {
    size += part.length;
    if (size > MAX_BYTES) throw new ReadError('The link unpacks to more than the limit of 20 MB.');
    parts.push(part);
  });
  try {
    const binary = atob(packed.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    for (let start = 0; start < bytes.length; start += STEP_BYTES) {
      gunzip.push(bytes.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= bytes.length);
    }
    // Gzip ends with the size of its content.
    if (new DataView(bytes.buffer).getUint32(bytes.length - 4, true) !== size) throw new Error();
  } catch (error) {
    throw error instanceof ReadError ? error : new ReadError(CUT_OFF);
  }

  const whole = new Uint8Array(size);
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
