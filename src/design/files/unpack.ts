import { Decompress, gzipSync, zlibSync } from 'fflate';
import { ReadError } from '../../protocol/xml/readError.ts';
import { MAX_BYTES } from './decode.ts';

// Deflate expands at most about a thousand times, so one step cannot run far past the limit.
const STEP_BYTES = 1024;
// An editor may have added line breaks at the end of a file.
const TRAILING_BYTE_COUNTS = [0, 1, 2, 3, 4];

/** Unpacks gzip, zlib or bare deflate. Gives nothing if the bytes are cut off or damaged. */
export function unpack(packed: Uint8Array, subject = 'It'): Uint8Array | undefined {
  const parts: Uint8Array[] = [];
  let size = 0;
  const stream = new Decompress((part) => {
    size += part.length;
    if (size > MAX_BYTES)
      throw new ReadError(`${subject} unpacks to more than the limit of 20 MB.`);
    parts.push(part);
  });
  try {
    for (let start = 0; start < packed.length; start += STEP_BYTES) {
      stream.push(packed.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= packed.length);
    }
  } catch (error) {
    if (error instanceof ReadError) throw error;
    return undefined;
  }
  const content = concatenated(parts);
  return hasChecksumOf(content, packed) ? content : undefined;
}

export function concatenated(parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

export function isGzip([first, second]: Uint8Array): boolean {
  return first === 0x1f && second === 0x8b;
}

function isZlib([first = 0, second = 0]: Uint8Array): boolean {
  return first % 16 === 8 && (first * 256 + second) % 31 === 0;
}

/** fflate writes checksums but does not test them, so the content is packed again to get one. */
function hasChecksumOf(content: Uint8Array, packed: Uint8Array): boolean {
  if (isGzip(packed)) return endsWith(packed, gzipSync(content, { level: 0 }).subarray(-8));
  if (isZlib(packed)) return endsWith(packed, zlibSync(content, { level: 0 }).subarray(-4));
  return content.length > 0;
}

function endsWith(packed: Uint8Array, checksum: Uint8Array): boolean {
  return TRAILING_BYTE_COUNTS.some((trailing) => {
    const start = packed.length - trailing - checksum.length;
    return checksum.every((byte, index) => packed[start + index] === byte);
  });
}
