import { httpBody, type HttpBody } from '../../protocol/open/http.ts';
import type { Repair } from '../../protocol/read/repair.ts';
import { lastAtOrBelow, positionFinder } from '../../protocol/xml/lines.ts';
import { MappedText } from '../../protocol/xml/mappedText.ts';
import { ReadError } from '../../protocol/xml/readError.ts';
import { decodeBytes, type Decoded } from './decode.ts';
import type { EncodingFault } from './encodingFaults.ts';
import { concatenated, unpack } from './unpack.ts';

const UNPACKABLE = ['gzip', 'x-gzip', 'deflate'];

/** Text that knows its places in the file, and what was wrong with the bytes that it came from. */
export interface DecodedSource {
  source: MappedText;
  faults: EncodingFault[];
}

/** The body of a raw HTTP message, given as its bytes or as text that was decoded before. */
export function httpText(message: Uint8Array | MappedText, repairs: Repair[]): DecodedSource {
  const isText = message instanceof MappedText;
  const body = isText
    ? httpBody(new TextEncoder().encode(message.text), repairs, message.positionAt(0).line)
    : httpBody(message, repairs);
  const bytes = concatenated(body.parts.map((part) => part.bytes));

  // Most tools have unpacked the body already, and still show the header.
  if (body.compression && !looksLikeText(bytes)) {
    const { text, faults } = decodeBytes(unpacked(bytes, body, isText, repairs), body.charset);
    return { source: new MappedText(text), faults };
  }
  const decoded: Decoded = isText
    ? { text: new TextDecoder().decode(bytes), encoding: 'utf-8', faults: [] }
    : decodeBytes(bytes, body.charset);
  return { source: placed(decoded, body), faults: decoded.faults };
}

function looksLikeText(bytes: Uint8Array): boolean {
  const start = new TextDecoder().decode(bytes.subarray(0, 64));
  return /^\s*(<|\{\s*"|&lt;)[\t\r\n -~]{8}/.test(start);
}

function unpacked(
  bytes: Uint8Array,
  { compression = '', parts }: HttpBody,
  isText: boolean,
  repairs: Repair[],
): Uint8Array {
  const position = { line: parts[0]?.line ?? 1, column: 1 };
  const refuse = (rest: string): never => {
    throw new ReadError(
      `The HTTP body is compressed with ${compression.slice(0, 20)}${rest}`,
      position,
    );
  };
  if (!UNPACKABLE.includes(compression)) refuse('. Unpack it first, or ask the server for gzip.');
  if (isText) refuse(', which does not survive as text. Save the raw reply and open that file.');
  const content = unpack(bytes) ?? refuse(', and is cut off or damaged.');
  const message = `Unpacked the ${compression} body. Other lines and columns count in the unpacked text.`;
  repairs.push({ rule: 'http', severity: 'note', message });
  return content;
}

/** Each part starts a line of the message, wherever it falls in the joined text. */
function placed({ text, encoding }: Decoded, { parts }: HttpBody): MappedText {
  const decoder = new TextDecoder(encoding);
  const starts = [0];
  for (const { bytes } of parts.slice(0, -1)) {
    starts.push((starts.at(-1) ?? 0) + decoder.decode(bytes, { stream: true }).length);
  }
  const inText = positionFinder(text);
  return new MappedText(text, (offset) => {
    const index = lastAtOrBelow(starts, offset);
    const start = starts[index] ?? 0;
    const { line, column } = inText(offset);
    const linesIn = line - inText(start).line;
    return {
      line: (parts[index]?.line ?? 1) + linesIn,
      column: linesIn === 0 ? offset - start + 1 : column,
    };
  });
}
