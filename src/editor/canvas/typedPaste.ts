const CELLS = /\S\t+\S/;
const LINK = /<a\s[^>]*href=["']?(https?|mailto):/i;
const ADDRESS = /^\s*((https?:\/\/|mailto:|www\.)\S+|[^\s@]+@[^\s@]+\.\w+)\s*$/i;

/**
 * Whether a paste into a paragraph holds what no paragraph can: cells or links. An address in the
 * middle of a sentence is meant as text.
 */
export function needsOwnElements(data: DataTransfer, isParagraphEmpty: boolean): boolean {
  const text = data.getData('text/plain');
  if (ADDRESS.test(text)) return isParagraphEmpty;
  return CELLS.test(text) || LINK.test(data.getData('text/html'));
}
