import { crc32, deflateSync } from 'node:zlib';

function chunk(type: string, data: Buffer) {
  const body = Buffer.concat([Buffer.from(type), data]);
  const framed = Buffer.alloc(body.length + 8);
  framed.writeUInt32BE(data.length);
  body.copy(framed, 4);
  framed.writeUInt32BE(crc32(body), body.length + 4);
  return framed;
}

/** A square of one colour. With `bytes`, a private chunk pads the file to that size. */
export function png(side: number, colour = [255, 0, 0], bytes?: number): Buffer {
  const header = Buffer.from([0, 0, 0, side, 0, 0, 0, side, 8, 2, 0, 0, 0]);
  const row = [0, ...Array(side).fill(colour).flat()];
  const pixels = deflateSync(Buffer.from(Array(side).fill(row).flat()));
  const file = (...padding: Buffer[]) =>
    Buffer.concat([
      Buffer.from('\x89PNG\r\n\x1A\n', 'latin1'),
      chunk('IHDR', header),
      ...padding,
      chunk('IDAT', pixels),
      chunk('IEND', Buffer.alloc(0)),
    ]);
  return bytes ? file(chunk('paDd', Buffer.alloc(bytes - file().length - 12))) : file();
}

export const GIF = Buffer.from(
  'R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7',
  'base64',
);
/** Only the markers of a JPEG, so no browser can draw it. */
export const HOLLOW_JPEG = Buffer.from([0xff, 0xd8, 0xff, 0xe0, 0, 2, 0xff, 0xd9]);

export const kept = (name: string, bytes: Buffer) => ({ name, base64: bytes.toString('base64') });
