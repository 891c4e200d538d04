// The ways in which a design, or a part of one, comes into the workspace.
import { withNewIdentity } from '../design/edits/identity.ts';
import { blankDesign } from '../design/model/create.ts';
import type { Design } from '../design/model/design.ts';
import { hasRemoteImages } from '../design/model/images.ts';
import type { Repair } from '../protocol/read/repair.ts';
import type { Target } from '../protocol/vocabulary/definition.ts';
import { insertPasted } from './actions/elements.ts';
import { insertWithImages } from './actions/images.ts';
import { mayBeFormatted, pasteFormatted } from './actions/pasting.ts';
import { goToFragment, holdsDesign } from './address.ts';
import type { NoticeAction } from './base/notices.svelte.ts';
import type { Arrival } from './open/compared.ts';
import type { Workspace } from './workspace.svelte.ts';

const PASTED = 'the pasted design';
const LOOKS_LIKE_CODE = /^\s*(\{\s*"|<[a-z?!]|&(amp;)*lt;|HTTP\/\d|```)|<\/[a-z]/i;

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

/** Opens a file or pasted text, and gives its repairs. Throws if it cannot be read. */
export async function openSource(workspace: Workspace, source: File | string): Promise<Repair[]> {
  const { notices, environment } = workspace;
  const progress = typeof source === 'string' ? 'Reading' : `Opening ${source.name}`;
  const { design, repairs, isXml } = await notices.during(
    progress,
    environment.reader.open(source),
  );
  const label = typeof source === 'string' ? PASTED : source.name;
  // It is from elsewhere, so its images wait for consent.
  if (isXml) workspace.add(design, { allowsImages: false, repairs });
  else await notices.during(progress, receive(workspace, { label, design }, repairs));
  return repairs;
}

async function receive(
  workspace: Workspace,
  given: Omit<Arrival, 'key'>,
  repairs?: Repair[],
): Promise<void> {
  const arrivals = await import('./arrivals.ts');
  await arrivals.receive(workspace, given, repairs);
}

/** A table goes into the open design, and anything else opens beside it. Gives the repairs. */
export async function openFile(workspace: Workspace, file: File): Promise<Repair[]> {
  const { current, environment } = workspace;
  const kind = /\.xml$/i.test(file.name) ? 'design' : await environment.reader.kindOf(file);
  const isTable = kind === 'table' || (kind === 'text' && current.mode === 'data');
  if (!isTable) return openSource(workspace, file);
  await current.tableLoading.load(file);
  return [];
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

/**
 * Elements, loose XML and plain text go into the open design; a whole packet or design opens
 * beside it. Gives the repairs, and throws if it cannot be read.
 */
export async function paste(workspace: Workspace, text: string, html = ''): Promise<Repair[]> {
  const { current, notices, environment } = workspace;
  if (!LOOKS_LIKE_CODE.test(text) && mayBeFormatted(text, html)) {
    await pasteFormatted(current, text, html);
    return [];
  }
  if (!LOOKS_LIKE_CODE.test(text)) {
    const lines = text.split(/[\r\n]+/).filter((line) => line.trim() !== '');
    insertPasted(
      current,
      lines.map((line) => ({ type: 'P', children: [line] })),
    );
    return [];
  }
  const pasted = await notices.during('Reading', environment.reader.pasted(text));
  const { repairs } = pasted;
  if ('design' in pasted && text.trimStart().startsWith('{')) {
    await receive(workspace, { label: PASTED, design: pasted.design }, repairs);
  } else if ('design' in pasted) {
    workspace.add(pasted.design, { allowsImages: false, repairs });
  } else {
    // Consent was given for this design's images, not for whatever the clipboard brings.
    if (pasted.elements.some(hasRemoteImages)) current.setAllowsImages(false);
    const { elements, images, parts } = pasted;
    if (images) insertWithImages(current, 'Paste', elements, images, undefined, parts);
    else insertPasted(current, elements, parts);
    current.repairs = [...current.repairs, ...repairs];
  }
  return repairs;
}

/** A DataSet is no design, but it makes a table. Of an error, a worker passes on the name only. */
export function tableOffer(
  workspace: Workspace,
  error: unknown,
  source: File | string,
): NoticeAction | undefined {
  if (!(error instanceof Error) || error.name !== 'DataSetError') return undefined;
  return { label: 'Load as a table', run: () => workspace.current.tableLoading.load(source) };
}
