import type { Design } from '../../design/model/design.ts';
import type { App } from '../app/context.ts';
import type { Repair } from '../../protocol/read/repair.ts';
import { openFile, tableOffer } from '../../workspace/opening.ts';
import { addImageFile, isImageFile, type ImageTarget } from './images.ts';

export async function fetchExample(name: string): Promise<Design> {
  const response = await fetch(`examples/${name}.json`);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  // The examples are the app's own files, and the tests validate them.
  return (await response.json()) as Design;
}

/** An image goes into the open design, at `target` if the files were dropped on a screen. */
export async function openFiles(
  app: App,
  files: Iterable<File>,
  target?: ImageTarget,
  afterEach?: (file: File) => Promise<void>,
): Promise<void> {
  const { workspace } = app;
  workspace.notices.clearOutdated();
  for (const [index, file] of [...files].entries()) {
    try {
      const isImage = await workspace.notices.during(`Opening ${file.name}`, isImageFile(file));
      // Further images follow the first, which is then selected.
      if (isImage) await addImageFile(app, file, index === 0 ? target : undefined);
      else announceRepairs(app, await openFile(workspace, file));
      await afterEach?.(file);
    } catch (error) {
      workspace.notices.fail(`Cannot open ${file.name}`, error, tableOffer(workspace, error, file));
    }
  }
}

export function announceRepairs({ workspace, view }: App, { length }: Repair[]): void {
  if (length === 0 || view.shownCodeTab === 'problems') return;
  const action = { label: 'Show', run: () => view.showCode('problems') };
  workspace.notices.show({
    message: `Read with ${length} ${length === 1 ? 'repair' : 'repairs'}.`,
    action: view.layout.isTooNarrow ? undefined : action,
  });
}
