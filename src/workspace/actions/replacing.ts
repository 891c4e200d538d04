import { replaceText, type Match } from '../../design/search/findText.ts';
import type { OpenDesign } from '../open/openDesign.svelte.ts';

export function goToMatch(current: OpenDesign, { key, screenIndex }: Match): void {
  current.select([key], screenIndex);
}

export function replaceOne(current: OpenDesign, match: Match, replacement: string): void {
  const { screenIndex, key } = match;
  const design = replaceText(current.design, [match], replacement);
  current.edit('Replace', design, { screenIndex, keys: [key] });
}

export function replaceAll(
  current: OpenDesign,
  matches: readonly Match[],
  replacement: string,
): void {
  if (!current.edit('Replace all', replaceText(current.design, matches, replacement))) return;
  const screens = new Set(matches.map(({ screenIndex }) => screenIndex)).size;
  const what = matches.length === 1 ? 'one match' : `${matches.length} matches`;
  current.offerUndo(`Replaced ${what} on ${screens === 1 ? 'one screen' : `${screens} screens`}.`);
}
