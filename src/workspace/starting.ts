// The designs that a tab starts with.
import { withNewIdentity } from '../design/edits/identity.ts';
import { blankDesign } from '../design/model/create.ts';
import type { Design } from '../design/model/design.ts';
import type { Target } from '../protocol/vocabulary/definition.ts';
import { goToFragment, holdsDesign } from './address.ts';
import { openLink } from './receiving.ts';
import type { Workspace } from './workspace.svelte.ts';

/** Opens a link's design, or the one last worked on, or on a first visit an example. */
export async function start(workspace: Workspace, example: Design, link: string): Promise<void> {
  const { settings } = workspace.environment;
  await workspace.recoverClosedTabs();
  // Creating the database is slow, and on a first visit there is nothing in it to wait for.
  const isFirstVisit = !settings.get('visited') && settings.set('visited', 'yes');
  if (await openLink(workspace, link)) return;
  if (isFirstVisit || !(await workspace.openLast())) openExample(workspace, example);
  if (!holdsDesign(link)) goToFragment(workspace.current, link);
}

export function openBlank(workspace: Workspace, target: Target): void {
  workspace.notices.clearOutdated();
  workspace.add(blankDesign(target), { allowsImages: true });
}

export function openExample(workspace: Workspace, example: Design): void {
  workspace.add(withNewIdentity(example), { allowsImages: true });
}
