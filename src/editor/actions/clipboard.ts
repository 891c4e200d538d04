import { elementsToJson } from '../../design/files/designJson.ts';
import { imagesIn } from '../../design/model/images.ts';
import type { App } from '../app/context.ts';
import { isTyping, pastesFiles } from '../browser/events.ts';
import { movable, remove } from '../../workspace/actions/elements.ts';
import type { OpenDesign } from '../../workspace/open/openDesign.svelte.ts';
import { paste, tableOffer } from '../../workspace/opening.ts';
import { announceRepairs, openFiles } from './open.ts';

export function selectionAsText(current: OpenDesign): string {
  const nodes = movable(current).map(({ node }) => node);
  return elementsToJson(nodes, imagesIn(current.design, nodes));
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
  const text = event.clipboardData.getData('text/plain');
  if (text === '') return;

  const { workspace } = app;
  workspace.notices.clearOutdated();
  try {
    announceRepairs(app, await paste(workspace, text));
  } catch (error) {
    workspace.notices.fail('Cannot paste', error, tableOffer(workspace, error, text));
  }
}
