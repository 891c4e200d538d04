import { blankDesign } from '../design/model/create.ts';
import type { Design } from '../design/model/design.ts';
import type { Repair } from '../protocol/read/repair.ts';
import type { Target } from '../protocol/vocabulary/definition.ts';
import { toasts, type Toast } from './base/notices.svelte.ts';
import { view } from '../editor/app/view.svelte.ts';
import { addDesign, openStored } from './workspace.svelte.ts';
import { listStored } from './storage/designStore.ts';
import { reader } from '../editor/workers/clients.ts';

export const FILE_INPUT_ID = 'open-file';

export function chooseFile(): void {
  document.getElementById(FILE_INPUT_ID)?.click();
}

export async function newDesign(target: Target): Promise<void> {
  toasts.clearLasting();
  await addDesign(blankDesign(target), true);
  view.mode = 'design';
}

export async function fetchExample(name: string): Promise<Design> {
  const response = await fetch(`examples/${name}.json`);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  // The examples are the app's own files, and the tests validate them.
  return (await response.json()) as Design;
}

export async function openFiles(files: Iterable<File>): Promise<void> {
  toasts.clearLasting();
  for (const file of [...files]) {
    try {
      const opening = reader()
        .open(file)
        .then(({ design, repairs }) => addForeign(design, repairs));
      await view.whileShowing(`Opening ${file.name}`, opening);
    } catch (error) {
      toasts.fail(`Cannot open ${file.name}`, error, tableOffer(error, file));
    }
  }
}

/** A DataSet is no design, but it makes a table. Of an error, a worker passes on the name only. */
export function tableOffer(error: unknown, source: File | string): Toast['action'] {
  if (!(error instanceof Error) || error.name !== 'DataSetError') return undefined;
  const load = async (): Promise<void> => {
    view.dialog = undefined;
    await (await import('./open/tableLoading.svelte.ts')).tableLoading.load(source);
  };
  return { label: 'Load as a table', run: () => void load() };
}

/** A design from elsewhere: its images wait for consent. */
export async function addForeign(design: Design, repairs: Repair[]): Promise<void> {
  await addDesign(design, false, repairs);
  view.mode = 'design';
  announceRepairs(repairs);
}

export function announceRepairs({ length }: Repair[]): void {
  if (length === 0 || view.codeTab === 'problems') return;
  toasts.show({
    message: `Read with ${length} ${length === 1 ? 'repair' : 'repairs'}.`,
    action: { label: 'Show', run: () => (view.codeTab = 'problems') },
  });
}

/** Opens the design in the address, if there is one, and says whether it did. */
export async function openLink(): Promise<boolean> {
  const parameters = new URLSearchParams(location.hash.slice(1));
  const packed = parameters.get('design');
  if (packed === null) return false;
  try {
    const design = await view.whileShowing('Opening the link', reader().unpack(packed));
    const json = JSON.stringify(design);
    const same = (await listStored()).find(([, stored]) => stored.json === json);
    if (!same || !(await openStored(same[0]))) await addDesign(design, false);
    view.mode = parameters.get('mode') === 'try' ? 'try' : 'design';
    return true;
  } catch (error) {
    toasts.fail('Cannot open the link', error);
    return false;
  } finally {
    // Otherwise a reload would bring back the link's version instead of the edited one.
    history.replaceState(null, '', location.pathname + location.search);
  }
}
