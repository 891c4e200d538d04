import { elementsToJson } from '../../design/files/designJson.ts';
import { imagesIn } from '../../design/model/imageUses.ts';
import { contentOf, type ClipboardContent } from '../browser/clipboardContent.ts';
import { movable, remove } from '../../workspace/actions/elements.ts';
import type { OpenDesign } from '../../workspace/open/openDesign.svelte.ts';
import { paste, tableOffer } from '../../workspace/opening.ts';
import type { App } from '../app/context.ts';
import { copyText } from '../browser/transfer.ts';
import { keysLabel } from '../words/keysLabel.ts';
import type { Command } from './commands.ts';
import { announceRepairs, openFiles } from './open.ts';

function selectionAsText(current: OpenDesign): string {
  const nodes = movable(current).map(({ node }) => node);
  return elementsToJson(nodes, imagesIn(current.design, nodes), current.design.parts);
}

export function copyOrCutInto(current: OpenDesign, event: ClipboardEvent): void {
  if (movable(current).length === 0) return;
  event.preventDefault();
  event.clipboardData?.setData('text/plain', selectionAsText(current));
  if (event.type === 'cut') remove(current, 'Cut');
}

/** Without an event to write into. */
export async function copyOrCut(current: OpenDesign, isCut: boolean): Promise<void> {
  if (movable(current).length === 0) return;
  const { keys, notices } = current;
  const isCopied = await copyText(notices, selectionAsText(current), 'the selection');
  if (isCut && isCopied && current.keys === keys) remove(current, 'Cut');
}

export async function pasteContent(
  app: App,
  { text, html, files }: ClipboardContent,
): Promise<void> {
  if (text === '') return openFiles(app, files);

  const { workspace } = app;
  workspace.notices.clearOutdated();
  try {
    announceRepairs(app, await paste(workspace, text, html));
  } catch (error) {
    workspace.notices.fail('Cannot paste', error, tableOffer(workspace, error, text));
  }
}

/** For the menus. The keys need none of this, since they come as events with the clipboard in them. */
export function clipboardCommands(app: App): Command[] {
  const { current, notices } = app.workspace;
  const isDesigning = (): boolean => current.mode === 'design';
  const hasElements = (): boolean => isDesigning() && movable(current).length > 0;
  const copy = (): Promise<void> => copyOrCut(current, false);
  const cut = (): Promise<void> => copyOrCut(current, true);
  const pasteClipboard = async (): Promise<void> => {
    const data = await readClipboard().catch(() => undefined);
    if (data) return pasteContent(app, contentOf(data));
    notices.fail('Cannot paste', `The browser allows it only by ${keysLabel('Ctrl+V')}.`);
  };
  const menu = 'clipboard';
  return [
    { label: 'Cut', nativeKeys: 'Ctrl+X', menu, isEnabled: hasElements, run: cut },
    { label: 'Copy', nativeKeys: 'Ctrl+C', menu, isEnabled: hasElements, run: copy },
    { label: 'Paste', nativeKeys: 'Ctrl+V', menu, isEnabled: isDesigning, run: pasteClipboard },
  ];
}

/** Fails without the user's leave, and on plain http. */
async function readClipboard(): Promise<DataTransfer> {
  const data = new DataTransfer();
  for (const item of await navigator.clipboard.read()) {
    for (const type of item.types) {
      const blob = await item.getType(type);
      if (type.startsWith('text/')) data.setData(type, await blob.text());
      else data.items.add(new File([blob], `pasted.${type.split('/')[1]}`, { type }));
    }
  }
  return data;
}
