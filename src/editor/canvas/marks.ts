import { keyOf } from '../../protocol/packet/identity.ts';
import type { Located } from '../../protocol/packet/walk.ts';

// The selection is an attribute set from outside, so no view has to redraw when it moves.

let marked: Element[] = [];

/** Every drawn copy of an element. */
export function drawn(key: number): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(`[data-panes] [data-key="${key}"]`)];
}

export function markSelection(selected: readonly Located[]): void {
  const next = elementsFor(selected);
  const kept = new Set<Element>(next);
  for (const element of marked) if (!kept.has(element)) element.removeAttribute('data-selected');
  for (const element of next) element.toggleAttribute('data-selected', true);
  marked = next;
}

let hovered: Element | null | undefined;

/** Only the innermost element lights up, which `:hover` cannot say cheaply. */
export function markHover(target: EventTarget | null): void {
  hovered?.removeAttribute('data-hovered');
  hovered = target instanceof Element ? target.closest('[data-key]:not(.body)') : undefined;
  hovered?.toggleAttribute('data-hovered', true);
}

export function revealSelection(): void {
  const isInView = (element: Element): boolean => {
    const { top, bottom } = element.getBoundingClientRect();
    const frame = element.closest('[data-surface]')?.getBoundingClientRect();
    return !!frame && bottom > frame.top + 8 && top < frame.bottom - 8;
  };
  if (!marked.some(isInView)) marked[0]?.scrollIntoView({ block: 'nearest' });
}

function elementsFor(selected: readonly Located[]): Element[] {
  const [only] = selected;
  if (!only) return [];
  if (selected.length > 1) {
    const keys = new Set(selected.map(({ node }) => String(keyOf(node))));
    const all = document.querySelectorAll<HTMLElement>('[data-panes] [data-key]');
    return [...all].filter(({ dataset }) => keys.has(dataset.key ?? ''));
  }
  // Data, or an option of a drop-down, is not drawn by itself, so its parent stands for it.
  const elements = drawn(keyOf(only.node));
  const parent = only.ancestors.at(-1);
  const isPart = parent?.type === 'Listbox' || only.node.type === 'Data';
  return elements.length === 0 && parent && isPart ? drawn(keyOf(parent)) : elements;
}
