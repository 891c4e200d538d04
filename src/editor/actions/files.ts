// Editing files in place. Loaded on demand, and only where the browser can do it.
import { DesignFiles } from '../../workspace/designFiles.svelte.ts';
import type { App } from '../app/context.ts';
import { browserDisk, chooseFilesToOpen } from '../browser/disk.ts';
import { saveJson } from './exports.ts';
import { openFiles } from './open.ts';

const filesOfTab = new WeakMap<App['workspace'], DesignFiles>();

export function filesOf({ workspace, view }: App): DesignFiles {
  let files = filesOfTab.get(workspace);
  if (!files) {
    files = new DesignFiles(workspace, browserDisk(workspace.environment.settings), {
      onclash: () => (view.dialog = 'FileChanged'),
      download: saveJson,
    });
    filesOfTab.set(workspace, files);
  }
  return files;
}

export async function chooseAndOpen(app: App): Promise<void> {
  // A page in a frame, or under a policy, has a picker that it may not show.
  const handles = await chooseFilesToOpen().catch(() => app.panels.shown.fileChooser?.open());
  if (!handles?.length) return;
  try {
    await openInPlace(app, await Promise.all(handles.map((handle) => handle.getFile())), handles);
  } catch (error) {
    app.workspace.notices.fail('Cannot open the file', error);
  }
}

/** A file that comes without a handle, as out of a mail or an archive, opens all the same. */
export function openInPlace(app: App, files: File[], handles: unknown[]): Promise<void> {
  return openFiles(app, files, undefined, async (file) => {
    const handle = handles[files.indexOf(file)];
    if (handle instanceof FileSystemFileHandle) await filesOf(app).opened(handle, file);
  });
}
