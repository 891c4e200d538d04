// The pane's elements for pasted words, whether they came as HTML or as plain text.
import { makeNode, type Child, type PacketNode } from '../../protocol/packet/node.ts';
import { followableUrl } from '../../protocol/vocabulary/simpleTypes.ts';

/** Words that have the same styles and lead to the same address. */
export interface Words {
  text: string;
  styles: readonly string[];
  url?: string;
}

const CELL_SEPARATOR = ' · ';

/** Where text leads, if it is nothing but a web or mail address. */
function addressIn(given: string): string | undefined {
  const text = given.trim();
  if (/^(https?:\/\/|mailto:)\S+$/i.test(text)) return followableUrl(text);
  if (/^www\.[\w-]+\.\S+$/i.test(text)) return followableUrl(`https://${text}`);
  return /^[\w.+'-]+@[\w-]+(\.[\w-]+)+$/.test(text) ? `mailto:${text}` : undefined;
}

export function textOfWords(words: readonly Words[]): string {
  return words.map(({ text }) => text).join('');
}

/** A paragraph cannot hold a link, so words with a link among them become a Line. */
export function blockOf(words: readonly Words[]): PacketNode {
  if (words.some(({ url }) => url)) {
    const children = joined(words, (a, b) => !!a.url && a.url === b.url)
      .filter(({ text }) => text.trim() !== '')
      .map((each) => (each.url ? linkOf(each) : charOf({ ...each, text: each.text.trim() })));
    return children.length === 1 && children[0] ? children[0] : { type: 'Line', children };
  }
  const text = textOfWords(words);
  const url = addressIn(text);
  if (url) return linkOf({ text, url, styles: [] });
  const children = words.map((each): Child => (each.styles.length > 0 ? charOf(each) : each.text));
  return { type: 'P', children };
}

export function linksAmong(words: readonly Words[]): PacketNode[] {
  const whole = joined(words, (a, b) => a.url === b.url);
  return whole.filter(({ url, text }) => url && text.trim() !== '').map(linkOf);
}

/** The pane's table has a name and a value, so further cells share the value. */
export function tableOfCells(rows: readonly (readonly Words[])[][]): PacketNode {
  return { type: 'Tabular', children: rows.map(recordOf) };
}

/** A cell cannot hold a link, so the row's links go into its menu. */
function recordOf(cells: readonly (readonly Words[])[]): PacketNode {
  const [name = [], ...values] = cells;
  const texts = values.map((cell) => textOfWords(cell).trim());
  const filled = texts.slice(0, texts.findLastIndex((text) => text !== '') + 1);
  const links = cells.flatMap(linksAmong);
  return {
    type: 'Record',
    name: textOfWords(name).trim(),
    value: filled.join(CELL_SEPARATOR),
    ...(isBold(name) && { nameBold: true }),
    ...(isBold(values.flat()) && { valueBold: true }),
    ...(links.length > 0 && { children: [{ type: 'Actions', children: links }] }),
  };
}

function isBold(words: readonly Words[]): boolean {
  const written = words.filter(({ text }) => text.trim() !== '');
  return written.length > 0 && written.every(({ styles }) => styles.includes('bold'));
}

/** Makes one of neighbours that belong together. */
export function joined(
  words: readonly Words[],
  belongTogether: (a: Words, b: Words) => boolean,
): Words[] {
  const result: Words[] = [];
  for (const each of words) {
    const last = result.at(-1);
    if (last && belongTogether(last, each)) last.text += each.text;
    else result.push({ ...each });
  }
  return result;
}

function linkOf({ text, url }: Words): PacketNode {
  return { type: 'Hyperlink', text: text.trim(), url };
}

function charOf({ text, styles }: Words): PacketNode {
  return makeNode('Char', { text, ...Object.fromEntries(styles.map((name) => [name, true])) });
}
