import { elementsToJson } from '../../design/files/designJson.ts';
import { imagesIn } from '../../design/model/images.ts';
import { isTyping, pastesFiles } from '../browser/events.ts';
import { movable, remove } from '../../workspace/actions/elements.ts';
import type { OpenDesign } from '../../workspace/open/openDesign.svelte.ts';
import { paste, tableOffer } from '../../workspace/opening.ts';
import type { App } from '../app/context.ts';
import { copyText } from '../browser/transfer.ts';
import { keysLabel } from '../words/keysLabel.ts';
import type { Command } from './commands.ts';
import { announceRepairs, openFiles } from './open.ts';

export function selectionAsText(current: OpenDesign): string {
  const nodes = movable(current).map(({ node }) => node);
  return elementsToJson(nodes, imagesIn(current.design, nodes), current.design.parts);
}

function isForElements({ workspace, view }: App, event: ClipboardEvent): boolean {
  return (
    workspace.current.mode === 'design' &&
    !view.dialog &&
    !event.defaultPrevented &&
    !isTyping(event)
  );
}

export function onCopyOrCut(app: App, event: ClipboardEvent): void {
  const { current } = app.workspace;
  if (!isForElements(app, event) || movable(current).length === 0 || getSelection()?.toString())
    return;
  event.preventDefault();
  event.clipboardData?.setData('text/plain', selectionAsText(current));
  if (event.type === 'cut') remove(current, 'Cut');
}

export async function onPaste(app: App, event: ClipboardEvent): Promise<void> {
  // No text box can take a file, so it does not matter where the focus is.
  if (pastesFiles(event) && !app.view.dialog && !event.defaultPrevented) {
    event.preventDefault();
    return openFiles(app, event.clipboardData?.files ?? []);
  }
  if (!isForElements(app, event) || !event.clipboardData) return;
  event.preventDefault();
  await pasteData(app, event.clipboardData);
}

export async function pasteData(app: App, data: DataTransfer): Promise<void> {
  const text = data.getData('text/plain');
  if (text === '') return openFiles(app, data.files);

  const { workspace } = app;
  workspace.notices.clearOutdated();
  try {
    announceRepairs(app, await paste(workspace, text, data.getData('text/html')));
  } catch (error) {
    workspace.notices.fail('Cannot paste', error, tableOffer(workspace, error, text));
  }
}

/** For the menus. The keys need none of this, since they come as events with the clipboard in them. */
export function clipboardCommands(app: App): Command[] {
  const { current, notices } = app.workspace;
  const isDesigning = (): boolean => current.mode === 'design';
  const hasElements = (): boolean => isDesigning() && movable(current).length > 0;
  const copy = (): Promise<boolean> => copyText(notices, selectionAsText(current), 'the selection');
  const cut = async (): Promise<void> => {
    const { keys } = current;
    if ((await copy()) && current.keys === keys) remove(current, 'Cut');
  };
  const pasteClipboard = async (): Promise<void> => {
    const data = await readClipboard().catch(() => undefined);
    if (data) return pasteData(app, data);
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
