import { usersOfScreen } from '../../design/answer/dependents.ts';
import { removeScreen } from '../../design/edits/screens.ts';
import type { Design, Screen } from '../../design/model/design.ts';
import { isEqual } from '../../design/model/plainData.ts';
import { partWithId, screensUsing } from '../../design/parts/usage.ts';
import type { OpenDesign } from '../open/openDesign.svelte.ts';

const MAX_NAMED = 3;

/** After deleting something that was in use, says which screens depend on it, and offers Undo. */
export function reportDeletion(current: OpenDesign, what: string, users: readonly Screen[]): void {
  if (users.length === 0) return;
  const list = namesOf(users);
  const sentence = users.length === 1 ? `The screen ${list} depends` : `The screens ${list} depend`;
  current.offerUndo(`Deleted ${what}. ${sentence} on it.`);
}

/** What is deleted inside a shared part goes from screens that may be out of view. */
export function reportDeletionFromPart(current: OpenDesign, before: Design): void {
  const { design, screen } = current;
  const part = design.parts?.find((each) => !isEqual(each, partWithId(before, each.id)));
  const others = part ? screensUsing(design, part.id).filter((each) => each !== screen) : [];
  if (!part || others.length === 0) return;
  current.offerUndo(
    `Deleted from the shared part "${part.name}", and so from ${namesOf(others)} too.`,
  );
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
