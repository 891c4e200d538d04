import type { Position } from './readError.ts';

/** Returns a function that turns an offset in the text into a line and a column. */
export function positionFinder(text: string): (offset: number) => Position {
  const lineStarts = [0];
  for (const lineBreak of text.matchAll(/\r\n?|\n/g)) {
    lineStarts.push(lineBreak.index + lineBreak[0].length);
  }
  return (offset) => {
    const line = lastAtOrBelow(lineStarts, offset);
    return { line: line + 1, column: offset - (lineStarts[line] ?? 0) + 1 };
  };
}

/** The index of the last of the rising numbers that does not exceed `limit`. */
export function lastAtOrBelow(rising: readonly number[], limit: number): number {
  let low = 0;
  let high = rising.length - 1;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((rising[middle] ?? 0) <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}
