const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);
const ARROWS: Record<string, string> = {
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
};

/** A shortcut as people should read it. */
export function keysLabel(keys: string): string {
  const label = keys
    .replace('ContextMenu', 'Menu')
    .replace(/Arrow\w+/, (name) => ARROWS[name] ?? name);
  return IS_APPLE ? label.replace('Ctrl', '⌘').replace('Alt', '⌥') : label;
}
