import type { Pasted } from '../../design/files/clipboard.ts';
import { elementsToJson } from '../../design/files/designJson.ts';
import { hasRemoteImages } from '../../design/model/images.ts';
import { toasts } from '../../workspace/base/notices.svelte.ts';
import { view } from '../app/view.svelte.ts';
import { autosave } from '../../workspace/storage/autosave.svelte.ts';
import { reader } from '../workers/clients.ts';
import { insertPasted, movable, remove } from '../../workspace/actions/elements.ts';
import { isTyping } from '../browser/events.ts';
import { addForeign, announceRepairs, openFiles, tableOffer } from '../../workspace/opening.ts';

const LOOKS_LIKE_CODE = /^\s*(\{\s*"|<[a-z?!]|&(amp;)*lt;|HTTP\/\d|```)|<\/[a-z]/i;

export function selectionAsText(): string {
  return elementsToJson(movable().map(({ node }) => node));
}

function isForElements(event: ClipboardEvent): boolean {
  return view.mode === 'design' && !view.dialog && !event.defaultPrevented && !isTyping(event);
}

export function onCopyOrCut(event: ClipboardEvent): void {
  if (!isForElements(event) || movable().length === 0 || getSelection()?.toString()) return;
  event.preventDefault();
  event.clipboardData?.setData('text/plain', selectionAsText());
  if (event.type === 'cut') remove('Cut');
}

export function onPaste(event: ClipboardEvent): void {
  if (!isForElements(event) || !event.clipboardData) return;
  event.preventDefault();
  const text = event.clipboardData.getData('text/plain');
  if (text === '') void openFiles(event.clipboardData.files);
  else
    pasteText(text).catch((error: unknown) =>
      toasts.fail('Cannot paste', error, tableOffer(error, text)),
    );
}

/** Elements and loose XML go into the open design; a whole packet or design opens beside it. */
async function pasteText(text: string): Promise<void> {
  toasts.clearLasting();
  if (!LOOKS_LIKE_CODE.test(text)) {
    const lines = text.split(/[\r\n]+/).filter((line) => line.trim() !== '');
    insertPasted(lines.map((line) => ({ type: 'P', children: [line] })));
    return;
  }
  const pasted = await view.whileShowing<Pasted>('Reading', reader().pasted(text));
  if ('design' in pasted) return addForeign(pasted.design, pasted.repairs);

  // Consent was given for this design's images, not for whatever the clipboard brings.
  if (pasted.elements.some(hasRemoteImages)) autosave.setAllowsImages(false);
  insertPasted(pasted.elements);
  view.repairs = [...view.repairs, ...pasted.repairs];
  announceRepairs(pasted.repairs);
}
