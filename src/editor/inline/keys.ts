import { baseKeymap, splitBlock, toggleMark } from 'prosemirror-commands';
import { keymap } from 'prosemirror-keymap';
import type { Command, Plugin } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import { editor } from '../state/editor.svelte.ts';

export const STYLE_KEYS: Record<string, string> = {
  bold: 'b',
  italic: 'i',
  underline: 'u',
  superscript: '.',
  subscript: ',',
};

/** Marks a change of style, which is an undo step of its own. */
export const STYLING = 'styling';

/** In plain text it does nothing, and still keeps the browser from making it bold. */
export function styleCommand(name: string): Command {
  return (state, dispatch) => {
    const type = state.schema.marks[name];
    if (type)
      toggleMark(type)(state, (transaction) => dispatch?.(transaction.setMeta(STYLING, true)));
    return true;
  };
}

function focusStyleBar(): boolean {
  document.querySelector<HTMLElement>('[data-style-bar] button')?.focus();
  return true;
}

export function pasteAsOneLine(view: EditorView, clipboard: DataTransfer | null): boolean {
  const text = clipboard?.getData('text/plain').replace(/[\r\n]+/g, ' ') ?? '';
  view.dispatch(view.state.tr.insertText(text).setMeta('paste', true));
  return true;
}

function doing(action: () => void): Command {
  return () => {
    action();
    return true;
  };
}

function atStart(command: Command): Command {
  return (state) => state.selection.empty && state.selection.from === 1 && command(state);
}

export function keyPlugins(isRich: boolean, stop: () => void, joinBack: () => void): Plugin[] {
  const finish = doing(stop);
  const enter = isRich ? splitBlock : finish;
  const styles = Object.entries(STYLE_KEYS).map(([name, key]) => [
    `Mod-${key}`,
    styleCommand(name),
  ]);
  const keys = {
    'Mod-z': doing(() => editor.undo()),
    'Shift-Mod-z': doing(() => editor.redo()),
    'Mod-y': doing(() => editor.redo()),
    Backspace: isRich ? atStart(doing(joinBack)) : () => false,
    Escape: finish,
    Enter: enter,
    'Shift-Enter': enter,
    'Mod-Enter': finish,
    Tab: isRich ? focusStyleBar : finish,
    ...Object.fromEntries(styles),
  };
  return [keymap(keys), keymap(baseKeymap)];
}
