import firstExample from '../../static/examples/contacts.json';
import type { Design } from '../design/model/design.ts';
import { start } from '../workspace/starting.ts';
import { Workspace } from '../workspace/workspace.svelte.ts';
import { loadActions, withActions } from './actions/onDemand.ts';
import type { App } from './app/context.ts';
import { Panels } from './app/panels.ts';
import { View } from './app/view.svelte.ts';
import { browserEnvironment } from './browser/environment.ts';
import { browserHistory } from './browser/history.ts';
import { reportNotLoaded } from './browser/notLoaded.ts';
import { Dragging } from './drag/dragging.ts';
import { Workers } from './workers/clients.ts';

/** Puts the app together, with its first design open. */
export async function createApp(): Promise<App> {
  const workers = new Workers();
  // This file's built name holds a hash of all that it imports, the reader included.
  const build = import.meta.env.PROD ? import.meta.url : String(Date.now());
  const environment = browserEnvironment(workers, build);
  const workspace: Workspace = new Workspace(environment, (record) => {
    withActions(workspace.current, ({ downloadRecord }) => downloadRecord(record));
  });
  workers.onerror = () => reportNotLoaded(workspace.notices);
  await start(workspace, firstExample as Design, browserHistory.read().fragment);

  const view = new View(environment.settings);
  return { workspace, view, workers, panels: new Panels(), dragging: new Dragging(workspace) };
}

/** What the first frame does not need. */
export async function loadTheRest({ workspace, dragging }: App): Promise<void> {
  await workspace.notices.idle();
  await loadActions();
  void dragging.load();
  if (!import.meta.env.PROD) return;

  const { workOffline } = await import('./browser/offline.ts');
  await workOffline((takeUpdate) => {
    const run = (): Promise<void> => workspace.saveAll().then(takeUpdate);
    workspace.notices.show({
      message: 'A new version is ready.',
      isLasting: true,
      action: { label: 'Reload', run },
    });
  });
}
