import { TextSelection } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';

/** The editable text that is drawn before or after `text` in its pane, with its element's key. */
export function textBeside(
  text: HTMLElement,
  side: -1 | 1,
): { element: HTMLElement; key: number } | undefined {
  // Styled words are edited as a part of their paragraph.
  const outermost = '[data-field]:not([data-field] *)';
  const texts = [...(text.closest('.pane')?.querySelectorAll<HTMLElement>(outermost) ?? [])];
  const index = texts.indexOf(text);
  const beyond = side > 0 ? texts.slice(index + 1) : texts.slice(0, index).reverse();
  const element = beyond.find((each) => each.getClientRects().length > 0);
  const key = element?.closest<HTMLElement>('[data-key]')?.dataset.key;
  return element && key ? { element, key: Number(key) } : undefined;
}

/** Moves the caret along its line, as near to `left` as the text allows. */
export function moveToColumn(view: EditorView, left: number): void {
  const { doc, selection, tr } = view.state;
  const { top, bottom } = view.coordsAtPos(selection.head);
  const box = view.dom.getBoundingClientRect();
  const inside = Math.min(Math.max(left, box.left + 1), box.right - 1);
  const found = view.posAtCoords({ left: inside, top: (top + bottom) / 2 });
  if (found) view.dispatch(tr.setSelection(TextSelection.near(doc.resolve(found.pos))));
}
