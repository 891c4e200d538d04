import { hasRemoteImages } from '../../design/model/images.ts';
import type { OpenDesign } from '../open/openDesign.svelte.ts';
import { TableLoading } from '../open/tableLoading.svelte.ts';
import { caretAtSelection, insertAtCaret } from './inserting.ts';

/** Whether there may be more to it than lines of text: styles, cells or an address. */
export function mayBeFormatted(text: string, html: string): boolean {
  return html !== '' || /[\t@]|https?:|www\./i.test(text);
}

/** Text from another program keeps its tables, styles and links, as far as the pane has them. */
export async function pasteFormatted(
  current: OpenDesign,
  text: string,
  html: string,
): Promise<void> {
  const caret = caretAtSelection(current);
  const { pastedBlocks } = await import('../../design/paste/pastedBlocks.ts');
  const { elements, hasWideTable, unusable } = pastedBlocks(text, html, current.design.target);
  if (elements.length === 0) return;
  // Consent was given for this design's images, not for whatever the clipboard brings.
  if (elements.some(hasRemoteImages)) current.setAllowsImages(false);
  if (!insertAtCaret(current, 'Paste', elements, caret)) return;

  if (hasWideTable) {
    current.notices.show({
      message: 'A table in the pane has two columns, so the further cells share the second.',
      action: { label: 'Load as data', run: () => current.feature(TableLoading).load(text) },
    });
  }
  if (unusable > 0) {
    const what = unusable === 1 ? 'One link or picture has' : `${unusable} links or pictures have`;
    current.notices.show({ message: `${what} no web address, so only the text was pasted.` });
  }
}
