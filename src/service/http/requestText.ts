// Reads the body of a request as text, however it is packed and encoded.
import type { IncomingMessage } from 'node:http';
import { unzipSync } from 'node:zlib';
import { Fault } from './fault.ts';

const MAX_BODY_BYTES = 1024 * 1024;
const UTF_8 = new TextDecoder('utf-8', { fatal: true });

export async function requestText(request: IncomingMessage): Promise<string> {
  // A body parser, such as those of Express, may have read and unpacked it already.
  const { body } = request as { body?: unknown };
  if (typeof body === 'string' && Buffer.byteLength(body) <= MAX_BODY_BYTES) return body;
  if (typeof body === 'string') throw tooLarge();
  const bytes = Buffer.isBuffer(body)
    ? body
    : unpacked(await bytesOf(request), request.headers['content-encoding']);
  if (bytes.length > MAX_BODY_BYTES) throw tooLarge();
  if (bytes.length === 0) throw new Fault('The request has no body.');
  return decoded(bytes, request.headers['content-type'] ?? '');
}

function tooLarge(): Fault {
  return new Fault('The request is larger than 1 MB.', 'Client', 413);
}

/** What is past the limit is read and dropped, so that the caller hears why. */
function bytesOf(request: IncomingMessage): Promise<Buffer> {
  if (request.readableEnded) return Promise.resolve(Buffer.alloc(0));
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= MAX_BODY_BYTES) chunks.push(chunk);
    });
    request.on('end', () => {
      if (size > MAX_BODY_BYTES) reject(tooLarge());
      else resolve(Buffer.concat(chunks));
    });
    request.on('error', () => reject(new Fault('The request was cut off.')));
  });
}

function unpacked(bytes: Buffer, contentEncoding = 'identity'): Buffer {
  const packing = contentEncoding.trim().toLowerCase();
  if (packing === 'identity') return bytes;
  if (!['gzip', 'x-gzip', 'deflate'].includes(packing)) {
    const message = `The Content-Encoding "${packing}" is not supported. Use gzip, or none.`;
    throw new Fault(message, 'Client', 415);
  }
  try {
    return unzipSync(bytes, { maxOutputLength: MAX_BODY_BYTES });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge();
    throw new Fault(`The Content-Encoding is ${packing}, but the body cannot be unpacked.`);
  }
}

/** The first bytes decide if they can, and otherwise the Content-Type or the XML declaration. */
function decoded(bytes: Buffer, contentType: string): string {
  const inHeader = /charset\s*=\s*"?([\w.:-]+)/i.exec(contentType)?.[1];
  const start = bytes.toString('latin1', 0, 200);
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(start)?.[1];
  // .NET often labels UTF-8 as UTF-16. Real UTF-16 shows in its first bytes.
  const labels = [inHeader, declared].filter((label) => label && !/^utf-?16/i.test(label));
  const encoding = encodingShownBy(bytes) ?? labels[0] ?? 'utf-8';
  try {
    const isUtf8 = encoding.toLowerCase() === 'utf-8';
    return (isUtf8 ? UTF_8 : new TextDecoder(encoding, { fatal: true })).decode(bytes);
  } catch (error) {
    if (error instanceof RangeError) {
      throw new Fault(`The character encoding "${encoding}" is not supported.`, 'Client', 415);
    }
    throw new Fault(`The request is not valid ${encoding}. Name its charset in the Content-Type.`);
  }
}

function encodingShownBy([first, second, third]: Buffer): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return undefined;
}
