/** Where a shortcut works: anywhere, outside text boxes, or only in the outline and the preview. */
export type Reach = 'anywhere' | 'notTyping' | 'surface';

/**
 * The keys of all commands. A key must be kept from the browser at once, even while the commands
 * are still loading. A test holds this list to them.
 */
export const SHORTCUTS: Record<Reach, string[]> = {
  anywhere: list(`Ctrl+Z Ctrl+Shift+Z Ctrl+Y Ctrl+O Ctrl+S Ctrl+K Ctrl+F Ctrl+H Ctrl+J`),
  notTyping: list(`Delete Backspace Alt+ArrowUp Alt+ArrowDown Alt+ArrowLeft Alt+ArrowRight / ?
    Ctrl+D Ctrl+B Ctrl+I Ctrl+U Ctrl+G Ctrl+Shift+G Ctrl+/ Ctrl+Enter Shift+Enter Shift+1 Shift+2`),
  surface: list(`Enter F2 Escape Home End Ctrl+A Shift+F10 ContextMenu
    ArrowUp ArrowDown ArrowLeft ArrowRight Shift+ArrowUp Shift+ArrowDown
    Ctrl+ArrowUp Ctrl+ArrowDown Ctrl+ArrowLeft Ctrl+ArrowRight
    Ctrl+= Ctrl++ Ctrl+- Ctrl+0 + = - Shift+0 PageUp PageDown Alt+PageUp Alt+PageDown`),
};

/** Outside Design, the other keys are left to the browser. */
export const IN_EVERY_MODE = list('Ctrl+Z Ctrl+Shift+Z Ctrl+Y Ctrl+O Ctrl+S Ctrl+K ?');

function list(keys: string): string[] {
  return keys.split(/\s+/);
}
