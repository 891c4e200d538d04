import { gzipSync, strToU8 } from 'fflate';
import { MappedText } from '../../protocol/xml/mappedText.ts';
import { ReadError } from '../../protocol/xml/readError.ts';
import type { Design } from '../model/design.ts';
import { storedForm } from '../parts/stored.ts';
import { decode } from './decode.ts';
import { readDesignJson } from './open.ts';
import { isGzip, unpack } from './unpack.ts';

const CUT_OFF =
  'The link is cut off or damaged. Mail and chat programs sometimes shorten long links, ' +
  'so ask for the whole link or for the design file.';

/** The design as gzip in base64url, for the fragment of a link. */
export function packDesign(design: Design): string {
  const bytes = gzipSync(strToU8(JSON.stringify(storedForm(design))), { level: 9, mtime: 0 });
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export function unpackDesign(packed: string): Design {
  const bytes = fromBase64Url(packed);
  // Other packings are refused, because bare deflate has no checksum to show damage.
  const content = bytes && isGzip(bytes) ? unpack(bytes, 'The link') : undefined;
  if (!content) throw new ReadError(CUT_OFF);
  return readDesignJson(new MappedText(decode(content)));
}

function fromBase64Url(text: string): Uint8Array | undefined {
  try {
    const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
    return Uint8Array.from(binary, (character) => character.charCodeAt(0));
  } catch {
    return undefined;
  }
}
