// Files and pasted text, which bring a design or a part of one into the workspace.
import { hasRemoteImages } from '../design/model/images.ts';
import type { Repair } from '../protocol/read/repair.ts';
import { insertPasted } from './actions/elements.ts';
import { insertWithImages } from './actions/images.ts';
import { mayBeFormatted, pasteFormatted } from './actions/pasting.ts';
import type { NoticeAction } from './base/notices.svelte.ts';
import { TableLoading } from './open/tableLoading.svelte.ts';
import { prepareToShow } from './preparing.ts';
import { receive } from './receiving.ts';
import type { Workspace } from './workspace.svelte.ts';

const PASTED = 'the pasted design';
const LOOKS_LIKE_CODE = /^\s*(\{\s*"|<[a-z?!]|&(amp;)*lt;|HTTP\/\d|```)|<\/[a-z]/i;

/** Opens a file or pasted text, and gives its repairs. Throws if it cannot be read. */
export async function openSource(workspace: Workspace, source: File | string): Promise<Repair[]> {
  const { notices, environment } = workspace;
  const progress = typeof source === 'string' ? 'Reading' : `Opening ${source.name}`;
  const { design, repairs, isXml } = await notices.during(
    progress,
    environment.reader.open(source),
  );
  await notices.during(progress, prepareToShow(design, environment.clock));
  const label = typeof source === 'string' ? PASTED : source.name;
  // It is from elsewhere, so its images wait for consent.
  if (isXml) workspace.add(design, { allowsImages: false, repairs });
  else await notices.during(progress, receive(workspace, { label, design }, repairs));
  return repairs;
}

/** A table goes into the open design, and anything else opens beside it. Gives the repairs. */
export async function openFile(workspace: Workspace, file: File): Promise<Repair[]> {
  const { current, notices, environment } = workspace;
  const kind = /\.xml$/i.test(file.name)
    ? 'design'
    : await notices.during(`Opening ${file.name}`, environment.reader.kindOf(file));
  const isTable = kind === 'table' || (kind === 'text' && current.mode === 'data');
  if (!isTable) return openSource(workspace, file);
  await current.feature(TableLoading).load(file);
  return [];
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
  return {
    label: 'Load as a table',
    run: () => workspace.current.feature(TableLoading).load(source),
  };
}
