import type { App } from '../app/context.ts';
import { isTyping, startsText, targetOf } from '../browser/events.ts';
import { withActions } from './onDemand.ts';
import { IN_EVERY_MODE, SHORTCUTS, type Reach } from './shortcuts.ts';

const REACHES = Object.keys(SHORTCUTS) as Reach[];

/** Such as `Ctrl+Shift+Z`. */
export function keysOf({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  // Shift+1 is named after its key, whatever sign the layout has there.
  const isShiftedDigit = shiftKey && !ctrlKey && !metaKey && !altKey && /^Digit[012]$/.test(code);
  if (isShiftedDigit && !/\d/.test(key)) return `Shift+${code.at(-1)}`;
  // On a Cyrillic or Greek layout, Ctrl+Z is still the key where Z would be.
  const isOtherScript = /^[^\0-\u024F]$/.test(key) && code.startsWith('Key');
  const name = isOtherScript ? code.slice(3) : key.length === 1 ? key.toUpperCase() : key;
  // Whether / or ? needs Shift depends on the layout.
  const isShifted = shiftKey && /^[A-Z]/.test(name);
  return [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', isShifted && 'Shift', name]
    .filter(Boolean)
    .join('+');
}

function isInReach(reach: Reach, event: KeyboardEvent): boolean {
  if (reach === 'anywhere') return true;
  if (isTyping(event)) return false;
  const target = targetOf(event);
  // Typing over the selection has begun, and its editor is still loading.
  if (target instanceof HTMLTextAreaElement && target.value !== '' && startsText(event))
    return false;
  return reach === 'notTyping' || target === document.body || !!target?.closest('[data-surface]');
}

export function onKeydown(app: App, event: KeyboardEvent): void {
  const { workspace, view, panels } = app;
  // Autofill sends key events that have no key.
  if (event.defaultPrevented || event.isComposing || !event.key) return;
  const keys = keysOf(event);
  const isUndoKey = /^Ctrl\+(Shift\+)?[ZY]$/.test(keys);
  // A box that holds no part of the design keeps the browser's own undo.
  if (isUndoKey && targetOf(event)?.closest('[data-own-undo]')) return;
  if (view.dialog && !isUndoKey && keys !== 'Ctrl+S') return;

  const reach = REACHES.find((each) => SHORTCUTS[each].includes(keys));
  if (reach && isInReach(reach, event)) {
    const { current } = workspace;
    // Even when the command cannot run, Alt+← must not leave the page.
    if (current.mode === 'design' || IN_EVERY_MODE.includes(keys)) event.preventDefault();
    // A key that had to wait must not land in another design.
    withActions(
      current,
      ({ runShortcut }) => workspace.current === current && runShortcut(app, keys),
    );
  } else if (startsText(event) && targetOf(event)?.matches('[data-surface]')) {
    // The preview takes the text, and replaces that of the selection, as a spreadsheet would.
    panels.shown.preview?.focus();
  }
}
