import { isGuid } from '../../protocol/vocabulary/simpleTypes.ts';
import type { Design } from '../model/design.ts';
import { difference } from '../text/difference.ts';

export type ChangeKind = 'added' | 'removed' | 'moved' | 'changed';

/** Where to mark a change. Without a key it is about the screen itself. */
export interface Mark {
  screen: string;
  key?: number;
}

/** One difference between an earlier and a later design. */
export interface Change {
  /** The same for the same difference, while the earlier design is edited elsewhere. */
  id: string;
  kind: ChangeKind;
  /** The screen, table or setting that it is in. */
  place: string;
  words: string;
  before?: Mark;
  after?: Mark;
  /** Makes the change, and no other, in the earlier design. */
  apply: (design: Design) => Design;
  /** For a rename: makes it together with all that follows from it. */
  applyWithFollowers?: (design: Design) => Design;
  isTrigger?: boolean;
}

const LONGEST_QUOTE = 60;
const GUID_START = '{01234567'.length;

export function inQuotes(text: string): string {
  const line = text.replace(/\s+/g, ' ');
  return `'${line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}…` : line}'`;
}

/** Long texts are quoted from shortly before their first difference. */
export function became(before: string, after: string): string {
  const { from } = difference(before, after);
  // The first group of digits is enough to tell two GUIDs apart.
  if (isGuid(before) && isGuid(after) && from < GUID_START) {
    return `'${before.slice(0, GUID_START)}…' became '${after.slice(0, GUID_START)}…'`;
  }
  const start = from > LONGEST_QUOTE - 10 ? from - 15 : 0;
  const quote = (text: string): string => inQuotes(start > 0 ? `…${text.slice(start)}` : text);
  return `${quote(before)} became ${quote(after)}`;
}

/** What happened to one setting, which may be absent on either side. */
export function settingWords(
  name: string,
  before: string | undefined,
  after: string | undefined,
): string {
  if (before === undefined) return `${name} was set to ${inQuotes(after ?? '')}`;
  if (after === undefined) return `${name} ${inQuotes(before)} was removed`;
  return `${name} ${became(before, after)}`;
}
