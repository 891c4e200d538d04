import { blankDesign } from '../design/create.ts';
import { fetchExample, openLink } from './actions/open.ts';
import { loadInlineEditing } from './inline/start.ts';
import { editor } from './state/editor.svelte.ts';
import { toasts } from './state/toasts.svelte.ts';
import { autosave, savedChannel } from './storage/autosave.svelte.ts';
import { addDesign, followOtherTab, openStored } from './storage/library.ts';
import { replayRescues } from './storage/rescue.ts';
import { readSetting } from './storage/settings.ts';
import { listStored } from './storage/shelf.ts';

/** Opens a link's design, or the one last worked on, or on a first visit an example. */
export async function openFirstDesign(): Promise<void> {
  editor.onchange = () => autosave.changed();
  savedChannel.onmessage = ({ data }) => void followOtherTab(data);
  const example = fetchExample('contacts').catch(() => blankDesign());

  for (const name of await replayRescues()) {
    const message = `Two tabs changed the same design. Both versions are kept; one is "${name}".`;
    toasts.show({ message, isLasting: true });
  }
  if (await openLink()) return;
  const ids = (await listStored()).map(([id]) => id);
  const wanted = ids.find((id) => id === readSetting('open', 'sessionStorage')) ?? ids[0];
  if (wanted === undefined || !(await openStored(wanted))) await addDesign(await example, true);
}

export function afterFirstPaint(work: () => void): void {
  requestAnimationFrame(() => setTimeout(work));
}

/** What the first frame does not need. */
export function loadTheRest(): void {
  void import('./code/DesignCode.svelte');
  void loadInlineEditing();
  void import('./drag/dragging.ts').then(({ enableDragging }) => enableDragging());
  if (import.meta.env.PROD) void import('./offline.ts').then(({ workOffline }) => workOffline());
}
