import { baseKeymap, chainCommands, splitBlock, toggleMark } from 'prosemirror-commands';
import { keymap } from 'prosemirror-keymap';
import { TextSelection, type Command, type Plugin } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';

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

/** What the keys may ask of the editor around the text. */
export interface KeyActions {
  stop: () => void;
  join: (side: -1 | 1) => void;
  undoOrRedo: (direction: 'undo' | 'redo') => void;
  focusStyleBar: () => void;
  /** Goes on in the text before or after. Says whether there is one. */
  cross: (side: -1 | 1, keepsColumn: boolean) => boolean;
}

function caretAt(edge: 'start' | 'end', command: Command): Command {
  return (state) => {
    const { empty, from } = state.selection;
    return empty && from === (edge === 'start' ? 1 : state.doc.content.size - 1) && command(state);
  };
}

/** Just after getting the focus, ProseMirror ignores a jump to the start that the browser makes. */
const collapseAllToStart: Command = (state, dispatch) => {
  const { from, to } = state.selection;
  if (from > 1 || to < state.doc.content.size - 1) return false;
  dispatch?.(state.tr.setSelection(TextSelection.create(state.doc, 1)));
  return true;
};

/** For the same reason, since crossing into a text has just given it the focus. */
const homeInFirstLine: Command = (state, dispatch, view) => {
  if (!state.selection.empty || !view?.endOfTextblock('up')) return false;
  dispatch?.(state.tr.setSelection(TextSelection.create(state.doc, 1)));
  return true;
};

/** ProseMirror's own selects the paragraph itself, and typing over that loses the styles. */
const selectAllText: Command = (state, dispatch) => {
  const { doc, tr } = state;
  dispatch?.(tr.setSelection(TextSelection.create(doc, 1, doc.content.size - 1)));
  return true;
};

function crossing(arrow: 'up' | 'down' | 'left' | 'right', cross: KeyActions['cross']): Command {
  return (state, _, view) => {
    if (!state.selection.empty || !view?.endOfTextblock(arrow)) return false;
    if (arrow === 'up' || arrow === 'down') return cross(arrow === 'up' ? -1 : 1, true);
    const backwards = getComputedStyle(view.dom).direction === 'rtl' ? 'right' : 'left';
    return cross(arrow === backwards ? -1 : 1, false);
  };
}

export function keyPlugins(
  isRich: boolean,
  { stop, join, undoOrRedo, focusStyleBar, cross }: KeyActions,
): Plugin[] {
  const finish = doing(stop);
  const styles = Object.entries(STYLE_KEYS).map(([name, key]) => [
    `Mod-${key}`,
    styleCommand(name),
  ]);
  const always = {
    'Mod-z': doing(() => undoOrRedo('undo')),
    'Shift-Mod-z': doing(() => undoOrRedo('redo')),
    'Mod-y': doing(() => undoOrRedo('redo')),
    Home: chainCommands(collapseAllToStart, homeInFirstLine),
    'Mod-a': selectAllText,
    ArrowLeft: chainCommands(crossing('left', cross), collapseAllToStart),
    ArrowRight: crossing('right', cross),
    ArrowUp: crossing('up', cross),
    ArrowDown: crossing('down', cross),
    Escape: finish,
    'Mod-Enter': finish,
    ...Object.fromEntries(styles),
  };
  const rich = {
    Enter: splitBlock,
    'Shift-Enter': splitBlock,
    Backspace: caretAt(
      'start',
      doing(() => join(-1)),
    ),
    Delete: caretAt(
      'end',
      doing(() => join(1)),
    ),
    Tab: doing(focusStyleBar),
  };
  const plain = { Enter: finish, 'Shift-Enter': finish, Tab: finish };
  return [keymap({ ...always, ...(isRich ? rich : plain) }), keymap(baseKeymap)];
}
