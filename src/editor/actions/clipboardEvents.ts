import type { App } from '../app/context.ts';
import { isTyping, pastesFiles } from '../browser/events.ts';
import { contentOf } from '../browser/clipboardContent.ts';
import { loadedActions, withActions } from './onDemand.ts';

function isForElements({ workspace, view }: App, event: ClipboardEvent): boolean {
  return (
    workspace.current.mode === 'design' &&
    !view.dialog &&
    !event.defaultPrevented &&
    !isTyping(event)
  );
}

export function onCopyOrCut(app: App, event: ClipboardEvent): void {
  if (!isForElements(app, event) || getSelection()?.toString()) return;
  const { current } = app.workspace;
  const isCut = event.type === 'cut';
  const actions = loadedActions();
  if (actions) actions.copyOrCutInto(current, event);
  // The event's clipboard cannot be written later, so this goes the way of the menu.
  else withActions(current, ({ copyOrCut }) => copyOrCut(current, isCut));
}

export function onPaste(app: App, event: ClipboardEvent): void {
  const { current } = app.workspace;
  if (!event.clipboardData) return;
  // No text box can take a file, so it does not matter where the focus is.
  const isFiles = pastesFiles(event) && !app.view.dialog && !event.defaultPrevented;
  if (!isFiles && !isForElements(app, event)) return;
  event.preventDefault();
  const content = contentOf(event.clipboardData);
  withActions(current, ({ openFiles, pasteContent }) =>
    isFiles ? openFiles(app, content.files) : pasteContent(app, content),
  );
}
