import { excerpt } from './listing.ts';

export interface Span {
  start: number;
  end: number;
}

export interface Chunks {
  spans: Span[];
  /** The first place where the framing was not exact, and what was done about it. */
  doubt?: { offset: number; message: string };
  /** Where the text after the last chunk starts. */
  end: number;
}

const SIZE_LINE = /([\da-f]{1,8})[ \t]*(?:;[^\r\n]*)?(?:\r?\n|$)/iy;
const LINE_END = /\r?\n/y;
const LINE_ENDS_CHANGED =
  'The line ends were changed, as pasting does. Allowed for that in counting the chunks.';

/** Finds the data in a chunked body. `bytes` has one character for each byte. */
export function chunksOf(bytes: string, from: number): Chunks | undefined {
  let line = sizeLineAt(bytes, from);
  // Most tools have joined the chunks already, and still show the header.
  if (!line) return undefined;
  const spans: Span[] = [];
  let doubt: Chunks['doubt'];

  while (line && line.size > 0) {
    const { end: start, size, start: offset } = line;
    const counted = countedEnd(bytes, start, size);
    const end = counted ?? nearestEnd(bytes, start, size);
    if (counted === undefined) {
      const message = `The chunk size ${excerpt(bytes.slice(offset, start))} does not match its data. Took the likeliest end; check the text there.`;
      if (!doubt || doubt.message === LINE_ENDS_CHANGED) doubt = { offset, message };
    } else if (counted !== start + size || bytes[start - 2] !== '\r') {
      doubt ??= { offset, message: LINE_ENDS_CHANGED };
    }
    spans.push({ start, end });
    line = sizeLineAfter(bytes, end);
  }
  if (!line) doubt ??= { offset: bytes.length, message: 'The closing chunk of size 0 is missing.' };
  return { spans, doubt, end: line?.end ?? bytes.length };
}

function sizeLineAt(bytes: string, start: number): (Span & { size: number }) | undefined {
  SIZE_LINE.lastIndex = start;
  const digits = SIZE_LINE.exec(bytes)?.[1];
  return digits ? { start, end: SIZE_LINE.lastIndex, size: parseInt(digits, 16) } : undefined;
}

function sizeLineAfter(bytes: string, dataEnd: number): ReturnType<typeof sizeLineAt> {
  LINE_END.lastIndex = dataEnd;
  return LINE_END.test(bytes) ? sizeLineAt(bytes, LINE_END.lastIndex) : undefined;
}

/** Counts the bytes as they are, then as if every line had ended in CRLF, or in LF. */
function countedEnd(bytes: string, start: number, size: number): number | undefined {
  if (isBoundary(bytes, start + size)) return start + size;
  const endWith = (lineEndSize: number): number => {
    let end = start;
    for (let count = 0; count < size && end <= bytes.length; end++) {
      if (bytes[end] === '\r' && bytes[end + 1] === '\n') end++;
      count += bytes[end] === '\n' ? lineEndSize : 1;
    }
    return end;
  };
  const end = [endWith(2), endWith(1)].find((candidate) => isBoundary(bytes, candidate));
  const isCutAfterData =
    /^(\r?\n)?$/.test(bytes.slice(start + size)) && bytes[start + size - 1] === '>';
  return end ?? (isCutAfterData ? start + size : undefined);
}

/** The end that is nearest to the stated one and is followed by a size that could be true. */
function nearestEnd(bytes: string, start: number, size: number): number {
  const stated = start + size;
  const lineEnd = bytes[start - 2] === '\r' ? '\r\n' : '\n';
  let nearest: number | undefined;
  for (let end = bytes.indexOf(lineEnd, start); end >= 0; end = bytes.indexOf(lineEnd, end + 1)) {
    if (!isBoundary(bytes, end)) continue;
    if (nearest === undefined || end - stated < stated - nearest) nearest = end;
    if (end >= stated) break;
  }
  return nearest ?? bytes.length;
}

/** Whether a size follows that could be true: a line of text such as 2024 or face claims too much. */
function isBoundary(bytes: string, dataEnd: number): boolean {
  const next = sizeLineAfter(bytes, dataEnd);
  if (!next) return false;
  if (next.size > 0) return next.size <= (bytes.length - next.end) * 2;
  const rest = bytes.slice(next.end);
  return !rest.includes('>') || /^\r?\n\s*(HTTP\/|POST |GET )/.test(rest);
}
