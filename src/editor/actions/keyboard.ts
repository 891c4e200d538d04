import { typeOverSelection } from '../canvas/textEditing.ts';
import { view } from '../app/view.svelte.ts';
import { COMMANDS, type Reach } from './commands.ts';
import { isTyping, targetOf } from '../browser/events.ts';

const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);
const ARROWS: Record<string, string> = {
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
};

/** A shortcut as people should read it. */
export function keysLabel(keys: string): string {
  const label = keys.replace(/Arrow\w+/, (name) => ARROWS[name] ?? name);
  return IS_APPLE ? label.replace('Ctrl', '⌘').replace('Alt', '⌥') : label;
}

function keysOf({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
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
  return reach === 'notTyping' || target === document.body || !!target?.closest('[data-surface]');
}

export function onKeydown(event: KeyboardEvent): void {
  // Autofill sends key events that have no key.
  if (event.defaultPrevented || event.isComposing || !event.key) return;
  const keys = keysOf(event);
  const isUndoKey = /^Ctrl\+(Shift\+)?[ZY]$/.test(keys);
  // A box that holds no part of the design keeps the browser's own undo.
  if (isUndoKey && targetOf(event)?.closest('[data-own-undo]')) return;
  if (view.dialog && !isUndoKey && keys !== 'Ctrl+S') return;

  const command = Object.values(COMMANDS)
    .flat()
    .find(
      ({ keys: bound, reach = 'anywhere' }) => bound?.includes(keys) && isInReach(reach, event),
    );
  const isCharacter = /^\S$/u.test(event.key) && !/Ctrl|Alt/.test(keys);
  if (!command && isCharacter && targetOf(event)?.matches('[data-surface]')) typeOverSelection();
  if (!command) return;
  // Even when the command cannot run, Alt+← must not leave the page.
  if (view.mode === 'design' || !command.isEnabled) event.preventDefault();
  if (command.isEnabled?.() ?? true) command.run();
}
