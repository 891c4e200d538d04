// A design from a file or a link, which the browser may have already.
import { newId } from '../design/model/ids.ts';
import type { Repair } from '../protocol/read/repair.ts';
import { goToFragment } from './address.ts';
import type { Arrival } from './open/compared.ts';
import { areAlike, findKnown } from './storage/knownDesigns.ts';
import { copyName } from './storage/records.ts';
import { replaceDesign } from './versions.ts';
import type { Workspace } from './workspace.svelte.ts';

/** Adds a new design, and opens a known one. If the copy differs, it waits in `arrivals`. */
export async function receive(
  workspace: Workspace,
  given: Omit<Arrival, 'key'>,
  repairs: readonly Repair[] = [],
): Promise<void> {
  const { design } = given;
  const known = await findKnown(design, await workspace.list(), workspace.environment.reader);
  const same = known.find((each) => areAlike(each.design, design));
  const key = (same ?? known[0])?.key;
  if (key === undefined || !(await workspace.open(key))) {
    // It is from elsewhere, so its images wait for consent.
    workspace.add(design, { allowsImages: false, repairs });
  } else if (!same) {
    workspace.arrivals = [...workspace.arrivals, { ...given, key }];
  }
}

export function dismissArrival(workspace: Workspace, arrival: Arrival): void {
  workspace.arrivals = workspace.arrivals.filter((other) => other !== arrival);
}

/** Throws, and leaves the question open, if the stored design cannot be kept as a version. */
export async function replaceWithArrival(workspace: Workspace, arrival: Arrival): Promise<void> {
  // Another tab may have deleted it meanwhile.
  if (!(await workspace.open(arrival.key))) return keepBoth(workspace, arrival);
  const { label, design } = arrival;
  const message = 'Replaced. What you had is kept as a version.';
  await replaceDesign(workspace.current, design, `Replace with ${label}`, message);
  finish(workspace, arrival);
}

/** The copy gets an id and a name of its own. Its GUIDs stay, so that its XML does. */
export async function keepBoth(workspace: Workspace, arrival: Arrival): Promise<void> {
  const taken = new Set((await workspace.list()).map(({ record }) => record.name));
  let { name } = arrival.design;
  while (taken.has(name)) name = copyName(name);
  workspace.add({ ...arrival.design, id: newId(), name }, { allowsImages: false });
  finish(workspace, arrival);
}

function finish(workspace: Workspace, arrival: Arrival): void {
  dismissArrival(workspace, arrival);
  if (arrival.fragment) goToFragment(workspace.current, arrival.fragment);
}
