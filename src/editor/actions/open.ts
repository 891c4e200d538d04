import type { Design } from '../../design/model/design.ts';
import type { Repair } from '../../protocol/read/repair.ts';
import { openFile, tableOffer } from '../../workspace/opening.ts';
import type { App } from '../app/context.ts';

export async function fetchExample(name: string): Promise<Design> {
  const response = await fetch(`examples/${name}.json`);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  // The examples are the app's own files, and the tests validate them.
  return (await response.json()) as Design;
}

export async function openFiles(app: App, files: Iterable<File>): Promise<void> {
  const { workspace } = app;
  workspace.notices.clearOutdated();
  for (const file of [...files]) {
    try {
      announceRepairs(app, await openFile(workspace, file));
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
