import type { Position } from './readError.ts';

/** Returns a function that turns an offset in the text into a line and a column. */
export function positionFinder(text: string): (offset: number) => Position {
  const lineStarts = [0];
  const lineBreak = /\r\n?|\n/g;
  while (lineBreak.test(text)) lineStarts.push(lineBreak.lastIndex);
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
