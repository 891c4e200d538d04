import { baseKeymap, splitBlock, toggleMark } from 'prosemirror-commands';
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

export function keyPlugins(
  isRich: boolean,
  { stop, join, undoOrRedo, focusStyleBar }: KeyActions,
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
    Home: collapseAllToStart,
    ArrowLeft: collapseAllToStart,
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
