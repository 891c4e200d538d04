const TEXT_BOXES =
  'input:not([type=checkbox], [type=radio], [type=file]), textarea:not([data-keeps-shortcuts]), select, [contenteditable], .cm-editor';

export function targetOf(event: Event): Element | undefined {
  const [target] = event.composedPath();
  return target instanceof Element ? target : undefined;
}

/** Whether the keys and the clipboard belong to a text box just now. */
export function isTyping(event: Event): boolean {
  return !!targetOf(event)?.closest(TEXT_BOXES);
}

/** Safari ends a composition before it sends the key that ended it. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** A letter, also one made with AltGr or Option, or the start of an accent or a composition. */
export function startsText(event: KeyboardEvent): boolean {
  if (event.key === 'Dead' || event.key === 'Process') return true;
  const isShortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
  return /^\S$/u.test(event.key) && !isShortcut;
}

/** Focuses a control, with its text selected if it has any. */
export function focusAndSelect(control: Element | null | undefined): void {
  if (control instanceof HTMLElement) control.focus();
  if (control instanceof HTMLInputElement || control instanceof HTMLTextAreaElement)
    control.select();
}

/** Before the drop, a browser tells only the types of the files. */
export function dragsImages({ dataTransfer }: DragEvent): boolean {
  const items = [...(dataTransfer?.items ?? [])];
  return items.some(({ kind, type }) => kind === 'file' && type.startsWith('image/'));
}

/** A file manager copies the names of the files too. A spreadsheet copies text and a picture of it. */
export function pastesFiles({ clipboardData }: ClipboardEvent): boolean {
  const file = clipboardData?.files[0];
  const text = clipboardData?.getData('text/plain') ?? '';
  return !!file && (text === '' || text.includes(file.name));
}
