/** Characters that XML 1.0 cannot carry at all, lone surrogates included. */
export const FORBIDDEN_CHARACTERS = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** An ampersand, a control character, or anything from the surrogates up. Most text has none. */
const MAY_NEED_PREPARING = /[^\x20-\x25\x27-\uD7FF]/;

/**
 * Prepares text for xmlbuilder2, which leaves anything shaped like an entity unescaped and
 * writes forbidden characters as they are. Line breaks become references, which tells them
 * apart from the layout of the file.
 */
export function prepareText(text: string): string {
  if (!MAY_NEED_PREPARING.test(text)) return text;
  return text.replace(FORBIDDEN_CHARACTERS, '').replace(/&/g, '&amp;').replace(/\n/g, '&#10;');
}
