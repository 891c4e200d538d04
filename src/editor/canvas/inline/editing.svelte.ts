import type { Node } from 'prosemirror-model';
import { AllSelection, EditorState, TextSelection, type Transaction } from 'prosemirror-state';
import { EditorView } from 'prosemirror-view';
import { flushSync, mount, unmount } from 'svelte';
import type { Design } from '../../../design/model/design.ts';
import { pastesFiles } from '../../browser/events.ts';
import { keyOf } from '../../../protocol/packet/identity.ts';
import type { PacketNode } from '../../../protocol/packet/node.ts';
import { locateKey, type Located } from '../../../protocol/packet/walk.ts';
import { typeInto } from '../../../workspace/actions/fields.ts';
import {
  joinParagraphs,
  removeEmptyParagraph,
  removeIfEmpty,
} from '../../../workspace/actions/paragraphs.ts';
import { OpenDesign } from '../../../workspace/open/openDesign.svelte.ts';
import { readText, writeText } from './commit.ts';
import { fieldsPlugin } from './fieldsPlugin.ts';
import { keyPlugins, pasteAsOneLine, styleCommand, STYLING } from './keys.ts';
import { moveToColumn, textBeside } from './neighbours.ts';
import { richSchema, tidyPastedHtml, withoutEmptyParagraphs } from './schema.ts';
import StyleBar from './StyleBar.svelte';

interface ActiveEdit {
  view: EditorView;
  element: HTMLElement;
  field: string;
  /** The element as this editor last saw or wrote it. */
  node: PacketNode;
  bar?: ReturnType<typeof StyleBar>;
  /** Set when Enter made this paragraph: the design on each side of that. */
  split?: { before: Design; after: Design };
}

/** What the editor needs of the preview around it. */
interface Preview {
  focusPreview: () => void;
  copiesOf: (key: number) => HTMLElement[];
}

/** ProseMirror, laid in place of one text of the preview. Each keystroke goes to the design. */
export class InlineEditing {
  activeStyles = $state.raw<string[]>([]);
  #active: ActiveEdit | undefined;
  /** The edit of a paragraph that Enter made, and that the focus left. */
  #abandoned: ActiveEdit | undefined;

  readonly #current: OpenDesign;
  readonly #preview: Preview;

  constructor(current: OpenDesign, preview: Preview) {
    this.#current = current;
    this.#preview = preview;
  }

  /** With no `caret`, all the text is selected. */
  start(at: Located, element: HTMLElement, caret?: number): void {
    this.stop();
    this.#current.select([keyOf(at.node)]);
    const field = element.dataset.field ?? '';
    const doc = readText(this.#current, at.node, field);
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
        // Files are left to the window.
        handleDOMEvents: { paste: (_, event) => pastesFiles(event) },
        dispatchTransaction: (transaction) => this.#dispatch(transaction),
      },
    );
    host.addEventListener('focusout', (event) => this.leave(event));
    const props = { editing: this, anchor: host };
    const bar =
      field === 'children' ? mount(StyleBar, { target: document.body, props }) : undefined;
    this.#active = { view, element, field, node: at.node, bar };
    this.#showStyles(view.state);
    view.focus();
  }

  stop(refocus = false): void {
    const active = this.#active;
    if (!active) return;
    this.#active = undefined;
    const { view, element, bar } = active;
    if (active.split) this.#abandoned = active;
    if (refocus) this.#preview.focusPreview();
    view.destroy();
    view.dom.remove();
    element.removeAttribute('data-editing');
    if (bar) void unmount(bar);
    this.#current.endTyping();
  }

  /** Focus may go to the style bar, or to another window, without ending the edit. */
  leave({ relatedTarget }: FocusEvent): void {
    const staysNear =
      relatedTarget instanceof Element && relatedTarget.closest('[data-style-bar], .ProseMirror');
    const active = this.#active;
    // Later, because the browser also fires this while Svelte is removing the element.
    if (!staysNear && document.hasFocus())
      queueMicrotask(() => this.#active === active && this.stop());
  }

  /** Catches up with undo, or with any other change from outside. */
  follow(): void {
    // Later, because this runs in an effect and that edits the design.
    queueMicrotask(() => this.#removeAbandoned());
    const active = this.#active;
    if (!active) return;
    const { single } = this.#current;
    if (!single || keyOf(single.node) !== keyOf(active.node) || !active.element.isConnected) {
      this.stop(active.view.hasFocus() || document.activeElement === document.body);
    } else if (single.node !== active.node) {
      active.node = single.node;
      const caret = active.view.state.selection.head - 1;
      active.view.updateState(
        this.#stateFor(readText(this.#current, single.node, active.field), caret),
      );
    }
  }

  /** Replaces the selected text, as typing would. */
  giveCaption(at: Located, text: string): void {
    typeInto(this.#current, at, 'text', text);
  }

  type(text: string): void {
    const view = this.#active?.view;
    view?.dispatch(view.state.tr.insertText(text));
  }

  toggleStyle(name: string): void {
    const view = this.#active?.view;
    if (view) styleCommand(name)(view.state, view.dispatch);
    view?.focus();
  }

  #stateFor(doc: Node, caret: number | undefined): EditorState {
    const end = doc.content.size - 1;
    const head = caret === undefined ? end : Math.min(caret + 1, end);
    const selection = TextSelection.create(doc, caret === undefined ? 1 : head, head);
    const plugins = keyPlugins(doc.type.schema === richSchema, {
      stop: () => this.#finish(),
      cross: (side, keepsColumn) => this.#cross(side, keepsColumn),
      join: (side) => this.#join(side),
      undoOrRedo: (direction) => this.#undoOrRedo(direction),
      focusStyleBar: () => this.#active?.bar?.focus(),
    });
    return EditorState.create({
      doc,
      selection,
      plugins: [fieldsPlugin(this.#current), ...plugins],
    });
  }

  #dispatch(transaction: Transaction): void {
    const active = this.#active;
    if (!active) return;
    const state = active.view.state.apply(transaction);
    active.view.updateState(state);
    this.#showStyles(state);
    const at = transaction.docChanged && locateKey(this.#current.screen.packet, keyOf(active.node));
    if (!at) return;

    const isTyping =
      !transaction.getMeta('paste') && !transaction.getMeta(STYLING) && state.doc.childCount === 1;
    const { $head: head } = state.selection;
    const caretIn = state.selection instanceof AllSelection ? 0 : head.index(0);
    const before = this.#current.design;
    writeText(this.#current, at, active.field, state.doc, { caretIn, isTyping });
    active.node = this.#current.single?.node ?? at.node;
    if (state.doc.childCount === 1) return;
    this.#goOnInSelection(active, keyOf(at.node), head.parentOffset);
    if (this.#active && !transaction.getMeta('paste'))
      this.#active.split = { before, after: this.#current.design };
  }

  /** A paragraph that Enter made, and that got no text, is not wanted. */
  #finish(): void {
    const split = this.#active?.split;
    const { single, design } = this.#current;
    this.stop(true);
    if (!split || !single || single.node.children) return;
    if (design === split.after) this.#current.cancelEditsSince(split.before);
    else removeIfEmpty(this.#current, single);
  }

  /** Not before something else is selected, or the page would shift under a click. */
  #removeAbandoned(): void {
    const { node, split } = this.#abandoned ?? {};
    const { design, keys, screenIndex } = this.#current;
    if (!node || keys.includes(keyOf(node))) return;
    this.#abandoned = undefined;
    if (this.#active || node.children) return;
    if (design !== split?.after) return removeEmptyParagraph(this.#current, keyOf(node));
    this.#current.cancelEditsSince(split.before);
    this.#current.select(keys, screenIndex);
  }

  #cross(side: -1 | 1, keepsColumn: boolean): boolean {
    const active = this.#active;
    const next = active && textBeside(active.element, side);
    const at = next && locateKey(this.#current.screen.packet, next.key);
    if (!at) return false;
    const { left } = active.view.coordsAtPos(active.view.state.selection.head);
    next.element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    this.start(at, next.element, side < 0 ? Infinity : 0);
    if (keepsColumn && this.#active) moveToColumn(this.#active.view, left);
    return true;
  }

  #join(side: -1 | 1): void {
    const active = this.#active;
    const { single } = this.#current;
    const first = single && joinParagraphs(this.#current, single, side);
    if (!active || !first) return;
    const seam = readText(this.#current, first, 'children').firstChild?.content.size ?? 0;
    this.#goOnInSelection(active, keyOf(active.node), seam);
  }

  /** Undoing a split or a join selects another paragraph, and the caret goes along. */
  #undoOrRedo(direction: 'undo' | 'redo'): void {
    const active = this.#active;
    this.#current[direction]();
    const node = this.#current.single?.node;
    if (active?.field !== 'children' || node?.type !== 'P' || keyOf(node) === keyOf(active.node))
      return;
    this.#goOnInSelection(active, keyOf(active.node), Infinity);
  }

  /** After a split or a join, editing goes on in the newly selected paragraph, in the same copy. */
  #goOnInSelection({ element }: ActiveEdit, leftKey: number, caret: number): void {
    const copy = this.#preview.copiesOf(leftKey).findIndex((each) => each.contains(element));
    this.stop(true);
    flushSync();
    const { single } = this.#current;
    const copies = single ? this.#preview.copiesOf(keyOf(single.node)) : [];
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
