import { usersOfScreen } from '../../design/answer/dependents.ts';
import { removeScreen } from '../../design/edits/screens.ts';
import type { Screen } from '../../design/model/design.ts';
import type { OpenDesign } from '../open/openDesign.svelte.ts';

const MAX_NAMED = 3;

/** After deleting something that was in use, says which screens depend on it, and offers Undo. */
export function reportDeletion(current: OpenDesign, what: string, users: readonly Screen[]): void {
  if (users.length === 0) return;
  const list = namesOf(users);
  const sentence = users.length === 1 ? `The screen ${list} depends` : `The screens ${list} depend`;
  current.offerUndo(`Deleted ${what}. ${sentence} on it.`);
}

export function namesOf(things: readonly { name: string }[]): string {
  const names = things.slice(0, MAX_NAMED).map(({ name }) => `"${name}"`);
  if (things.length > MAX_NAMED) names.push(`${things.length - MAX_NAMED} more`);
  return new Intl.ListFormat('en-GB').format(names);
}

export function deleteScreen(current: OpenDesign): void {
  const { design, screen, screenIndex } = current;
  const place = { screenIndex: Math.max(screenIndex - 1, 0), keys: [] };
  if (!current.edit('Delete screen', removeScreen(design, screenIndex), place)) return;
  reportDeletion(current, `the screen "${screen.name}"`, usersOfScreen(design, screen));
}
