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
  const rival = route(liveScreens(design), { search: value });
  if (rival && rival.when.kind !== 'otherwise') return design;
  return setTrigger(design, index, { kind: 'searchIs', value });
}
