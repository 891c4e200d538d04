import { createStore, get, set } from 'idb-keyval';
import type { Settings } from '../../workspace/base/environment.ts';
import type { Disk, KnownFile } from '../../workspace/base/disk.ts';

const HAS_FILES = 'has files';
const DESIGN_FILES = { description: 'Design', accept: { 'application/json': ['.json'] } };

export function browserDisk(settings: Settings): Disk {
  const store = createStore('research-pane-designer-files', 'files');
  return {
    chooseFile: (suggestedName) =>
      unlessCancelled(
        window.showSaveFilePicker?.({
          suggestedName,
          types: [DESIGN_FILES],
          excludeAcceptAllOption: true,
        }),
      ),
    async remember(key, file) {
      await set(key, file, store);
      settings.set(HAS_FILES, 'yes');
    },
    // Asking would create the database, which most visitors never need.
    recall: async (key) => (settings.get(HAS_FILES) ? get<KnownFile>(key, store) : undefined),
  };
}

export async function chooseFilesToOpen(): Promise<FileSystemFileHandle[]> {
  return (await unlessCancelled(window.showOpenFilePicker?.({ multiple: true }))) ?? [];
}

async function unlessCancelled<Choice>(asking?: Promise<Choice>): Promise<Choice | undefined> {
  try {
    return await asking;
  } catch (error) {
    if (error instanceof DOMException && error.name === 'AbortError') return undefined;
    throw error;
  }
}
