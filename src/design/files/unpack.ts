import { Decompress, gzipSync, zlibSync } from 'fflate';
import { ReadError } from '../../protocol/xml/readError.ts';
import { MAX_BYTES } from './decode.ts';

// Deflate expands at most about a thousand times, so one step cannot run far past the limit.
const STEP_BYTES = 1024;

/** Unpacks gzip, zlib or bare deflate. Gives nothing if the bytes are cut off or damaged. */
export function unpack(packed: Uint8Array): Uint8Array | undefined {
  const parts: Uint8Array[] = [];
  let size = 0;
  const stream = new Decompress((part) => {
    size += part.length;
    if (size > MAX_BYTES) throw new ReadError('It unpacks to more than the limit of 20 MB.');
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

/** fflate writes checksums but does not test them, so the content is packed again to get one. */
function hasChecksumOf(content: Uint8Array, packed: Uint8Array): boolean {
  const [first = 0, second = 0] = packed;
  const endsLike = (again: Uint8Array, length: number): boolean => {
    // An editor may have added a line break at the end of the file.
    return packed
      .subarray(-length - 4)
      .join()
      .includes(again.subarray(-length).join());
  };
  if (first === 0x1f && second === 0x8b) return endsLike(gzipSync(content, { level: 0 }), 8);
  const isZlib = first % 16 === 8 && (first * 256 + second) % 31 === 0;
  return isZlib ? endsLike(zlibSync(content, { level: 0 }), 4) : content.length > 0;
}
