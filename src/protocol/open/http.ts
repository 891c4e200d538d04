import type { Repair, Severity } from '../read/repair.ts';
import { positionFinder } from '../xml/lines.ts';
import { ReadError } from '../xml/readError.ts';
import { chunksOf } from './chunks.ts';
import { excerpt } from './listing.ts';

const FIRST_LINE = /^(?:ï»¿)?\s*(HTTP\/\d(?:\.\d)? (\d{3}).*|(?:POST|GET) \S+ HTTP\/\d.*)/;
const MAX_MESSAGES = 10;

export interface HttpBody {
  /** The chunks, or the whole body, each with the line of the message on which it starts. */
  parts: { bytes: Uint8Array; line: number }[];
  charset?: string;
  compression?: string;
}

export function isHttp(input: Uint8Array | string): boolean {
  return FIRST_LINE.test(typeof input === 'string' ? input : byteText(input.subarray(0, 4000)));
}

/** The body of a raw HTTP message that starts on line `firstLine` of its file. */
export function httpBody(message: Uint8Array, repairs: Repair[], firstLine = 1): HttpBody {
  const text = byteText(message);
  const positionAt = positionFinder(text);
  const lineAt = (offset: number): number => positionAt(offset).line + firstLine - 1;
  const list = (severity: Severity, offset: number, said: string): void => {
    const position = { line: lineAt(offset), column: 1 };
    repairs.push({ rule: 'http', severity, message: said, position });
  };

  const { start, title, status, headers, bodyStart } = lastHead(text);
  if (status && !status.startsWith('2')) {
    list('warning', start, `The reply starts with ${excerpt(title)}, which is no success.`);
  }
  const header = (name: string): string => {
    return new RegExp(`^${name}:(.*)`, 'im').exec(headers)?.[1]?.trim().toLowerCase() ?? '';
  };
  const transfer = header('transfer-encoding');
  const chunks = transfer.includes('chunked') ? chunksOf(text, bodyStart) : undefined;
  if (chunks?.doubt) list('note', chunks.doubt.offset, chunks.doubt.message);
  const afterTrailers = chunks ? text.slice(chunks.end).replace(/^([\w-]+:.*\r?\n)+/, '') : '';
  if (afterTrailers.trim() !== '') {
    const offset = text.length - afterTrailers.trimStart().length;
    list('warning', offset, `Left out ${excerpt(afterTrailers)} after the last chunk.`);
  }

  const spans = chunks?.spans ?? [{ start: bodyStart, end: text.length }];
  const codings = `${header('content-encoding')},${transfer}`.split(/[\s,]+/);
  return {
    parts: spans.map((span) => ({
      bytes: message.subarray(span.start, span.end),
      line: lineAt(span.start),
    })),
    charset: /charset\s*=\s*["']?([\w.-]+)/.exec(header('content-type'))?.[1],
    compression: codings.find((coding) => !['', 'identity', 'chunked'].includes(coding)),
  };
}

interface Head {
  start: number;
  title: string;
  status: string | undefined;
  headers: string;
  bodyStart: number;
}

/** A 100 Continue or a redirect may come first. */
function lastHead(text: string, start = 0, count = 1): Head {
  const [firstLine = '', title = '', status] = FIRST_LINE.exec(text.slice(start)) ?? [];
  const rest = text.slice(start + firstLine.length);
  const gap = /\r?\n[ \t]*\r?\n|\n(?=<)/.exec(rest);
  const headers = rest.slice(0, gap?.index);
  const bodyStart = start + firstLine.length + headers.length + (gap?.[0].length ?? 0);
  const body = text.slice(bodyStart);
  if (body.trim() === '')
    throw new ReadError(`This is an HTTP message with no body: ${title.slice(0, 80)}`);
  if (isHttp(body) && count < MAX_MESSAGES) return lastHead(text, bodyStart, count + 1);
  return { start, title, status, headers, bodyStart };
}

/** One character for each byte, so that offsets in the text count bytes. */
function byteText(bytes: Uint8Array): string {
  return new TextDecoder('latin1').decode(bytes);
}
