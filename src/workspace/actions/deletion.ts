import type { Screen } from '../../design/model/design.ts';
import type { OpenDesign } from '../open/openDesign.svelte.ts';

const MAX_NAMED = 3;

/** After deleting something that was in use, says which screens depend on it, and offers Undo. */
export function reportDeletion(current: OpenDesign, what: string, users: readonly Screen[]): void {
  if (users.length === 0) return;
  const names = users.slice(0, MAX_NAMED).map(({ name }) => `"${name}"`);
  if (users.length > MAX_NAMED) names.push(`${users.length - MAX_NAMED} more`);
  const list = new Intl.ListFormat('en-GB').format(names);
  const sentence = users.length === 1 ? `The screen ${list} depends` : `The screens ${list} depend`;
  current.offerUndo(`Deleted ${what}. ${sentence} on it.`);
}
