import { trimSpace } from '../read/readValues.ts';
import type { Repair } from '../read/repair.ts';
import type { MappedText } from '../xml/mappedText.ts';

export const NOT_WELL_FORMED = 'The XML was not well-formed, so the pane would show nothing.';

const MAX_LISTED = 1000;
const MAX_EXCERPT = 60;

export type Lister = (text: MappedText, offset: number, repair: Repair) => void;

/** Lists only so many repairs of each kind, so that a flood of notes cannot hide an error. */
export function listerFor(repairs: Repair[]): Lister {
  const counts = new Map<string, number>();
  return (text, offset, repair) => {
    const kind = `${repair.rule} ${repair.severity}`;
    const count = (counts.get(kind) ?? 0) + 1;
    counts.set(kind, count);
    if (count > MAX_LISTED) return;
    const more = count === MAX_LISTED ? ' Any more of this kind are not listed.' : '';
    repairs.push({ ...repair, message: repair.message + more, position: text.positionAt(offset) });
  };
}

/** The start of a text, in quotes and on one line, for a message. */
export function excerpt(text: string): string {
  const trimmed = trimSpace(text);
  if (trimmed === '\uFEFF') return 'a byte order mark';
  const start = trimmed.slice(0, MAX_EXCERPT).replace(/[ \t\r\n]+/g, ' ');
  return `"${start}${trimmed.length > MAX_EXCERPT ? '…' : ''}"`;
}
