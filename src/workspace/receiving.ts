// Designs from elsewhere, which may be copies of stored ones.
import type { Repair } from '../protocol/read/repair.ts';
import { goToFragment } from './address.ts';
import type { Arrival } from './open/compared.ts';
import type { Workspace } from './workspace.svelte.ts';

export async function receive(
  workspace: Workspace,
  given: Omit<Arrival, 'key'>,
  repairs?: Repair[],
): Promise<void> {
  const arrivals = await import('./arrivals.ts');
  await arrivals.receive(workspace, given, repairs);
}

/** `fragment` is what follows the # of an address. Says whether it held a design that opened. */
export async function openLink(workspace: Workspace, fragment: string): Promise<boolean> {
  const { notices, environment } = workspace;
  const parameters = new URLSearchParams(fragment);
  const packed = parameters.get('design');
  if (packed === null) return false;
  try {
    const design = await notices.during('Opening the link', environment.reader.unpack(packed));
    await receive(workspace, { label: 'the link', design, fragment });
    goToFragment(workspace.current, fragment);
    return true;
  } catch (error) {
    notices.fail('Cannot open the link', error);
    return false;
  }
}
