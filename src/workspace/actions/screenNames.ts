import { setTrigger } from '../../design/edits/connections.ts';
import { renameScreen } from '../../design/edits/screens.ts';
import { liveScreens, screenAt, type Design } from '../../design/model/design.ts';
import { route } from '../../design/select/routing.ts';
import type { OpenDesign } from '../open/openDesign.svelte.ts';

/** The search text that a new screen starts with. */
const PLACEHOLDER_SEARCH = /^screen \d+$/;

export function typeScreenName(current: OpenDesign, name: string): void {
  const { screen, screenIndex } = current;
  current.rename('Rename screen', `name of ${screen.id}`, (start) => {
    const renamed = renameScreen(start, screenIndex, name);
    return withSearchOfName(renamed, screenIndex);
  });
}

/** A search text that nobody chose follows the name, unless that would take another screen's. */
function withSearchOfName(design: Design, index: number): Design {
  const { name, when, alternativeOf } = screenAt(design, index);
  const isPlaceholder = when.kind === 'searchIs' && PLACEHOLDER_SEARCH.test(when.value);
  if (!isPlaceholder || alternativeOf !== undefined) return design;
  const value = name.trim().toLowerCase();
  if (!isFreeSearch(design, value)) return design;
  return setTrigger(design, index, { kind: 'searchIs', value });
}

export function isFreeSearch(design: Design, search: string): boolean {
  const rival = route(liveScreens(design), { search });
  return !rival || rival.when.kind === 'otherwise';
}

/** For a screen that is about to be added. */
export function placeholderSearch({ screens }: Design): string {
  const taken = screens.map(({ when }) => ('value' in when ? when.value.toLowerCase() : ''));
  let number = screens.length + 1;
  while (taken.includes(`screen ${number}`)) number++;
  return `screen ${number}`;
}
