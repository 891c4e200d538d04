import firstExample from '../../static/examples/contacts.json';
import type { Design } from '../design/model/design.ts';
import { openLink } from '../workspace/opening.ts';
import { loadInlineEditing } from './canvas/textEditing.ts';
import { editor } from '../workspace/open/openDesign.svelte.ts';
import { toasts } from '../workspace/base/notices.svelte.ts';
import { view } from './app/view.svelte.ts';
import { autosave, savedChannel } from '../workspace/storage/autosave.svelte.ts';
import { addDesign, followOtherTab, openStored } from '../workspace/workspace.svelte.ts';
import { replayRescues } from '../workspace/storage/rescue.ts';
import { readSetting, writeSetting } from './browser/webStorage.ts';
import { listStored } from '../workspace/storage/designStore.ts';

/** Opens a link's design, or the one last worked on, or on a first visit an example. */
export async function openFirstDesign(): Promise<void> {
  editor.onchange = () => autosave.changed();
  savedChannel.onmessage = ({ data }) => void followOtherTab(data);

  for (const name of await replayRescues()) {
    const message = `Two tabs changed the same design. Both versions are kept; one is "${name}".`;
    toasts.show({ message, isLasting: true });
  }
  // Creating the database is slow, and on a first visit there is nothing in it to wait for.
  const isFirstVisit = !readSetting('visited') && writeSetting('visited', 'yes');
  if (await openLink()) return;
  if (isFirstVisit || !(await openLatest())) await addDesign(firstExample as Design, true);
}

async function openLatest(): Promise<boolean> {
  const ids = (await listStored()).map(([id]) => id);
  const wanted = ids.find((id) => id === readSetting('open', 'sessionStorage')) ?? ids[0];
  return wanted !== undefined && openStored(wanted);
}

/** What the first frame does not need. */
export async function loadTheRest(): Promise<void> {
  await view.idle();
  void import('./code/DesignCode.svelte');
  void loadInlineEditing();
  void import('./drag/dragging.ts').then(({ enableDragging }) => enableDragging());
  if (import.meta.env.PROD) void import('./offline.ts').then(({ workOffline }) => workOffline());
}
