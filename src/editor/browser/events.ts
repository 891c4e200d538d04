import { tick } from 'svelte';

export function targetOf(event: Event): Element | undefined {
  const [target] = event.composedPath();
  return target instanceof Element ? target : undefined;
}

/** Whether the keys and the clipboard belong to a text box just now. */
export function isTyping(event: Event): boolean {
  const boxes =
    'input:not([type=checkbox], [type=radio], [type=file]), textarea, select, [contenteditable], .cm-editor';
  return !!targetOf(event)?.closest(boxes);
}

const REGIONS = {
  preview: '[data-surface=preview]',
  outline: '[data-surface=outline]',
  palette: '#palette-search',
  inspector: '#inspector :is(input, textarea, select)',
};

export async function focusOn(region: keyof typeof REGIONS): Promise<void> {
  await tick();
  const element = document.querySelector(REGIONS[region]);
  if (element instanceof HTMLElement) element.focus({ preventScroll: region === 'preview' });
  if (element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement)
    element.select();
}
