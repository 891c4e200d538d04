import { ReadError } from '../xml/readError.ts';
import type { MappedText } from '../xml/mappedText.ts';

const FIRST_LINE = /^\s*(HTTP\/\d(\.\d)? \d{3}.*|(POST|GET) \S+ HTTP\/\d.*)/;
const CHUNK_SIZE_LINE = /(^|\r?\n)[\da-f]{1,8}(\r?\n|$)/gi;

/** The body of a raw HTTP message. Other text comes back as it is. */
export function httpBody(source: MappedText): MappedText {
  let body = source;
  // A 100 Continue or a redirect may come first.
  for (let count = 0; count < 10; count++) {
    const firstLine = FIRST_LINE.exec(body.text);
    if (!firstLine) break;
    const afterFirstLine = body.slice(firstLine[0].length);
    const gap = /\r?\n[ \t]*\r?\n|\n(?=<)/.exec(afterFirstLine.text);
    const headers = afterFirstLine.text.slice(0, gap?.index);
    body = afterFirstLine.slice(headers.length + (gap?.[0].length ?? 0));
    if (body.text.trim() === '') {
      throw new ReadError(`This is an HTTP message with no body: ${firstLine[1]?.slice(0, 80)}`);
    }
    const isChunked = /^transfer-encoding:\s*chunked/im.test(headers);
    if (isChunked && /^[\da-f]+\r?\n/i.test(body.text)) {
      body = body.replace(CHUNK_SIZE_LINE, () => '');
    }
  }
  return body;
}
