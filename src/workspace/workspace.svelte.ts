import { blankDesign } from '../design/model/create.ts';
import type { Design } from '../design/model/design.ts';
import type { Repair } from '../protocol/read/repair.ts';
import { newGuid } from '../protocol/vocabulary/simpleTypes.ts';
import { download } from '../editor/browser/transfer.ts';
import { fileStem } from '../design/model/names.ts';
import { editor } from './open/openDesign.svelte.ts';
import { messageOf, toasts } from './base/notices.svelte.ts';
import { view } from '../editor/app/view.svelte.ts';
import { reader } from '../editor/workers/clients.ts';
import { autosave, savedChannel } from './storage/autosave.svelte.ts';
import { recordOf, storableJson } from './storage/records.ts';
import { copyName } from './storage/rescue.ts';
import { deleteStored, listStored, readStored, writeStored, type StoredDesign } from './storage/designStore.ts';

async function leaveCurrent(): Promise<void> {
  while (!autosave.isClean) await autosave.flush();
}

function show(design: Design, repairs: readonly Repair[]): void {
  editor.load(design);
  view.repairs = repairs;
  view.tableIndex = 0;
}

/** Opens a design as a new entry in the list. What was open stays there too. */
export async function addDesign(
  design: Design,
  allowsImages: boolean,
  repairs: Repair[] = [],
): Promise<void> {
  await leaveCurrent();
  show(design, repairs);
  autosave.track(newGuid(), allowsImages);
}

/** Says whether it could be read. */
export async function openStored(id: string): Promise<boolean> {
  await leaveCurrent();
  const { record, design } = await readOrReport(id);
  if (!record || !design) return false;
  await leaveCurrent();
  show(design, []);
  autosave.track(id, record.allowsImages, record.revision);
  return true;
}

export function downloadStored({ name, json }: StoredDesign): void {
  download(json, `${fileStem(name)}.json`, 'application/json');
}

/** Gives neither when the design is gone or cannot be read. */
async function readOrReport(id: string): Promise<{ record?: StoredDesign; design?: Design }> {
  const record = await readStored(id);
  if (!record) return {};
  try {
    return { record, design: await reader().stored(record.json) };
  } catch (error) {
    toasts.show({
      message: `The stored design "${record.name}" cannot be read, and is kept as it is. ${messageOf(error)}`,
      isError: true,
      action: { label: 'Download it', run: () => downloadStored(record) },
    });
    return {};
  }
}

export async function renameStored(id: string, name: string): Promise<void> {
  if (id === autosave.id) {
    editor.edit('Rename design', { ...editor.design, name });
    return autosave.flush();
  }
  const { record, design } = await readOrReport(id);
  if (!record || !design) return;
  const renamed = {
    ...recordOf(name, storableJson({ ...design, name }), record.allowsImages),
    savedAt: record.savedAt,
  };
  await writeStored(id, renamed, record.revision);
  savedChannel.postMessage(id);
}

export async function duplicateStored(id: string): Promise<void> {
  await leaveCurrent();
  const { record, design } = await readOrReport(id);
  if (!record || !design) return;
  const name = copyName(design.name);
  await writeStored(
    newGuid(),
    recordOf(name, storableJson({ ...design, name }), record.allowsImages),
  );
}

/** Gives back a function that restores it. */
export async function removeStored(id: string): Promise<() => Promise<void>> {
  await leaveCurrent();
  const record = await readStored(id);
  if (id === autosave.id) {
    const other = (await listStored()).find(([otherId]) => otherId !== id);
    if (!other || !(await openStored(other[0]))) await addDesign(blankDesign(), true);
    await leaveCurrent();
  }
  await deleteStored(id);
  return async () => {
    if (record) await writeStored(id, record);
  };
}

/** Takes over what another tab saved, unless this tab has changes of its own. */
export async function followOtherTab(id: unknown): Promise<void> {
  if (id !== autosave.id || autosave.status !== 'saved') return;
  const before = editor.design;
  const { record, design } = await readOrReport(id);
  if (!record || !design || editor.design !== before || !autosave.isClean) return;
  editor.load(design, editor.screenIndex);
  autosave.track(id, record.allowsImages, record.revision);
  toasts.show({ message: 'Updated with changes from another tab.' });
}
