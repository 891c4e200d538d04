// The pane marks each element that it draws with `data-key`, and each text with `data-field`.

/** Every drawn copy of an element. */
export function drawnCopies(preview: HTMLElement, key: number): HTMLElement[] {
  return [...preview.querySelectorAll<HTMLElement>(`[data-key="${key}"]`)];
}

/** The drawn copies of several elements, in one pass over the page. */
export function drawnCopiesOfAll(preview: HTMLElement, keys: readonly number[]): HTMLElement[] {
  if (keys.length === 0) return [];
  const wanted = new Set(keys.map(String));
  const all = preview.querySelectorAll<HTMLElement>('[data-key]');
  return [...all].filter(({ dataset }) => wanted.has(dataset.key ?? ''));
}

/** The innermost element around `target`. The pane's empty space belongs to none. */
export function drawnAround(
  target: EventTarget | null,
): { element: HTMLElement; key: number } | undefined {
  const element =
    target instanceof Element ? target.closest<HTMLElement>('[data-key]:not(.body)') : null;
  return element ? { element, key: Number(element.dataset.key) } : undefined;
}

/** The texts of a drawn element, without those of its children. */
export function ownTexts(element: Element | undefined): HTMLElement[] {
  const texts = [...(element?.querySelectorAll<HTMLElement>('[data-field]') ?? [])];
  return texts.filter((text) => text.closest('[data-key]') === element);
}
