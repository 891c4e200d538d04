import { isEqual } from '../../design/model/plainData.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import type { Located } from '../../protocol/packet/walk.ts';
import { drawnAround, drawnCopies, drawnCopiesOfAll } from './drawn.ts';

const SCROLL_MARGIN = 8;
/** After a jump, the chunks around take a few frames to get their real heights. */
const FRAMES_TO_SETTLE = 6;

/** Selection and hover are attributes set from outside, so no view has to redraw when they move. */
export class Marks {
  readonly #preview: HTMLElement;
  #selected: Element[] = [];
  #settling = 0;
  #hovered: Element | undefined;

  #selection: readonly Located[] = [];
  /** A pane may be redrawn after the selection has moved, as when elements are dropped on it. */
  readonly #redrawing = new MutationObserver(() => this.#markSelection());

  constructor(preview: HTMLElement) {
    this.#preview = preview;
    this.#redrawing.observe(preview, {
      subtree: true,
      childList: true,
      attributeFilter: ['data-key'],
    });
  }

  get selectionBox(): DOMRect {
    return (this.#selected[0] ?? this.#preview).getBoundingClientRect();
  }

  select(selected: readonly Located[]): void {
    const isSame = isEqual(keysOf(selected), keysOf(this.#selection));
    const isRedrawn = this.#redrawing.takeRecords().length > 0;
    this.#selection = selected;
    // Most keystrokes change only a text, and are spared the search of a large page.
    if (isRedrawn || !isSame) this.#markSelection();
  }

  #markSelection(): void {
    const next = this.#elementsFor(this.#selection);
    const kept = new Set<Element>(next);
    for (const element of this.#selected)
      if (!kept.has(element)) element.removeAttribute('data-selected');
    for (const element of next) element.toggleAttribute('data-selected', true);
    this.#selected = next;
  }

  /** Only the innermost element lights up, which `:hover` cannot say cheaply. */
  hover(target: EventTarget | null): void {
    this.#hovered?.removeAttribute('data-hovered');
    this.#hovered = drawnAround(target)?.element;
    this.#hovered?.toggleAttribute('data-hovered', true);
  }

  revealSelection(): void {
    cancelAnimationFrame(this.#settling);
    if (this.#scrollToSelection()) this.#keepInView(FRAMES_TO_SETTLE);
  }

  #keepInView(frames: number): void {
    this.#settling = requestAnimationFrame(() => {
      if (this.#selected[0]?.closest('.chunk')) this.#scrollToSelection();
      if (frames > 1) this.#keepInView(frames - 1);
    });
  }

  /** Says whether it was out of view. */
  #scrollToSelection(): boolean {
    const isInView = (element: Element): boolean => {
      const { top, bottom, left, right } = element.getBoundingClientRect();
      const frame = this.#preview.getBoundingClientRect();
      const isLevel = bottom > frame.top + SCROLL_MARGIN && top < frame.bottom - SCROLL_MARGIN;
      return isLevel && right > frame.left && left < frame.right;
    };
    if (this.#selected.some(isInView)) return false;
    this.#selected[0]?.scrollIntoView({ block: 'nearest' });
    return true;
  }

  #elementsFor(selected: readonly Located[]): Element[] {
    const [only] = selected;
    if (!only) return [];
    if (selected.length > 1) return drawnCopiesOfAll(this.#preview, keysOf(selected));
    // Data, or an option of a drop-down, is not drawn by itself, so its parent stands for it.
    const elements = drawnCopies(this.#preview, keyOf(only.node));
    const parent = only.ancestors.at(-1);
    const isPart = parent?.type === 'Listbox' || only.node.type === 'Data';
    return elements.length === 0 && parent && isPart
      ? drawnCopies(this.#preview, keyOf(parent))
      : elements;
  }
}

function keysOf(selected: readonly Located[]): number[] {
  return selected.map(({ node }) => keyOf(node));
}
