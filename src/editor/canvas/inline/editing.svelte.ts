import type { Node } from 'prosemirror-model';
import { AllSelection, EditorState, TextSelection, type Transaction } from 'prosemirror-state';
import { EditorView } from 'prosemirror-view';
import { flushSync, mount, unmount } from 'svelte';
import { keyOf } from '../../../protocol/packet/identity.ts';
import type { PacketNode } from '../../../protocol/packet/node.ts';
import { locateKey, type Located } from '../../../protocol/packet/walk.ts';
import { drawn } from '../marks.ts';
import { editor } from '../../../workspace/open/openDesign.svelte.ts';
import { joinParagraphs, readText, writeText } from './commit.ts';
import { keyPlugins, pasteAsOneLine, styleCommand, STYLING } from './keys.ts';
import { richSchema, tidyPastedHtml, withoutEmptyParagraphs } from './schema.ts';
import StyleBar from './StyleBar.svelte';

interface Session {
  view: EditorView;
  element: HTMLElement;
  field: string;
  /** The element as this editor last saw or wrote it. */
  node: PacketNode;
  bar?: object;
}

/** ProseMirror, laid in place of one text of the preview. Each keystroke goes to the design. */
export class InlineEditing {
  activeStyles = $state.raw<string[]>([]);
  #session: Session | undefined;

  /** With no `caret`, all the text is selected. */
  start(at: Located, element: HTMLElement, caret?: number): void {
    this.stop();
    editor.select([keyOf(at.node)]);
    const field = element.dataset.field ?? '';
    const doc = readText(at.node, field);
    const host = document.createElement('div');
    element.after(host);
    element.toggleAttribute('data-editing', true);

    const view = new EditorView(
      { mount: host },
      {
        state: this.#stateFor(doc, caret),
        attributes: { role: 'textbox', 'aria-label': 'Text in place' },
        transformPastedHTML: tidyPastedHtml,
        transformPasted: withoutEmptyParagraphs,
        handlePaste: (target, { clipboardData }) =>
          field !== 'children' && pasteAsOneLine(target, clipboardData),
        dispatchTransaction: (transaction) => this.#dispatch(transaction),
      },
    );
    host.addEventListener('focusout', (event) => this.leave(event));
    const props = { editing: this, anchor: host };
    const bar =
      field === 'children' ? mount(StyleBar, { target: document.body, props }) : undefined;
    this.#session = { view, element, field, node: at.node, bar };
    this.#showStyles(view.state);
    view.focus();
  }

  stop(refocus = false): void {
    const session = this.#session;
    if (!session) return;
    this.#session = undefined;
    const { view, element, bar } = session;
    if (refocus)
      document.querySelector<HTMLElement>('[data-surface=preview]')?.focus({ preventScroll: true });
    view.destroy();
    view.dom.remove();
    element.removeAttribute('data-editing');
    if (bar) void unmount(bar);
    editor.endTyping();
  }

  /** Focus may go to the style bar, or to another window, without ending the edit. */
  leave({ relatedTarget }: FocusEvent): void {
    const staysNear =
      relatedTarget instanceof Element && relatedTarget.closest('[data-style-bar], .ProseMirror');
    const session = this.#session;
    // Later, because the browser also fires this while Svelte is removing the element.
    if (!staysNear && document.hasFocus())
      queueMicrotask(() => this.#session === session && this.stop());
  }

  /** Catches up with undo, or with any other change from outside. */
  follow(): void {
    const session = this.#session;
    if (!session) return;
    const { single } = editor;
    if (!single || keyOf(single.node) !== keyOf(session.node) || !session.element.isConnected) {
      this.stop(session.view.hasFocus() || document.activeElement === document.body);
    } else if (single.node !== session.node) {
      session.node = single.node;
      const caret = session.view.state.selection.head - 1;
      session.view.updateState(this.#stateFor(readText(single.node, session.field), caret));
    }
  }

  toggleStyle(name: string): void {
    const view = this.#session?.view;
    if (view) styleCommand(name)(view.state, view.dispatch);
    view?.focus();
  }

  #stateFor(doc: Node, caret: number | undefined): EditorState {
    const end = doc.content.size - 1;
    const head = caret === undefined ? end : Math.min(caret + 1, end);
    const selection = TextSelection.create(doc, caret === undefined ? 1 : head, head);
    const plugins = keyPlugins(doc.type.schema === richSchema, {
      stop: () => this.stop(true),
      join: (side) => this.#join(side),
      travel: (direction) => this.#travel(direction),
    });
    return EditorState.create({ doc, selection, plugins });
  }

  #dispatch(transaction: Transaction): void {
    const session = this.#session;
    if (!session) return;
    const state = session.view.state.apply(transaction);
    session.view.updateState(state);
    this.#showStyles(state);
    const at = transaction.docChanged && locateKey(editor.screen.packet, keyOf(session.node));
    if (!at) return;

    const isTyping =
      !transaction.getMeta('paste') && !transaction.getMeta(STYLING) && state.doc.childCount === 1;
    const { $head: head } = state.selection;
    const caretIn = state.selection instanceof AllSelection ? 0 : head.index(0);
    session.node = writeText(at, session.field, state.doc, caretIn, isTyping);
    if (state.doc.childCount > 1) this.#goOnInSelection(session, keyOf(at.node), head.parentOffset);
  }

  #join(side: -1 | 1): void {
    const session = this.#session;
    const seam = editor.single && joinParagraphs(editor.single, side);
    if (session && seam !== undefined) this.#goOnInSelection(session, keyOf(session.node), seam);
  }

  /** Undoing a split or a join selects another paragraph, and the caret goes along. */
  #travel(direction: 'undo' | 'redo'): void {
    const session = this.#session;
    editor[direction]();
    const node = editor.single?.node;
    if (session?.field !== 'children' || node?.type !== 'P' || keyOf(node) === keyOf(session.node))
      return;
    this.#goOnInSelection(session, keyOf(session.node), Infinity);
  }

  /** After a split or a join, editing goes on in the newly selected paragraph, in the same copy. */
  #goOnInSelection({ element }: Session, leftKey: number, caret: number): void {
    const copy = drawn(leftKey).findIndex((each) => each.contains(element));
    this.stop(true);
    flushSync();
    const { single } = editor;
    const copies = single ? drawn(keyOf(single.node)) : [];
    const next = (copies[copy] ?? copies[0])?.querySelector<HTMLElement>('[data-field]');
    if (single && next) this.start(single, next, caret);
  }

  #showStyles({ selection, storedMarks, doc, schema }: EditorState): void {
    const { from, to, empty, $from: start } = selection;
    const active = Object.values(schema.marks).filter((type) => {
      return empty ? type.isInSet(storedMarks ?? start.marks()) : doc.rangeHasMark(from, to, type);
    });
    this.activeStyles = active.map(({ name }) => name);
  }
}

export const editing = new InlineEditing();
