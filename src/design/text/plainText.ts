import { difference } from './difference.ts';
import type { Run } from './richText.ts';

export function plainTextOf(runs: Run[]): string {
  return runs.map((run) => ('text' in run ? run.text : '')).join('');
}

/**
 * Applies an edit made in a plain text box, keeping the styles of the text around it.
 * `styles` are for text that has none around it.
 */
export function withPlainText(runs: Run[], text: string, styles: readonly string[]): Run[] {
  const { from, to, insert } = difference(plainTextOf(runs), text);
  let start = 0;
  let isInserted = false;
  const edited = runs.map((run) => {
    if ('kept' in run) return run;
    const end = start + run.text.length;
    const takesInsert = !isInserted && (from < end || (from === end && from === to));
    const before = run.text.slice(0, Math.max(from - start, 0));
    const after = run.text.slice(Math.max(to - start, 0));
    isInserted ||= takesInsert;
    start = end;
    return { ...run, text: before + (takesInsert ? insert : '') + after };
  });
  return isInserted ? edited : [{ text: insert, styles }, ...edited];
}
