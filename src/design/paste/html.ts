// Pasted HTML as elements. parse5 gives plain data, so nothing in it can run or load.
import { parse } from 'parse5';
import { elementsOf, type PacketNode } from '../../protocol/packet/node.ts';
import { withChildren } from '../../protocol/packet/tree.ts';
import { followableUrl, isEmbeddedImage } from '../../protocol/vocabulary/simpleTypes.ts';
import { blockOf, joined, linksAmong, tableOfCells, textOfWords, type Words } from './blocks.ts';
import {
  attributeOf,
  childElements,
  cssOf,
  holdsAny,
  isBlock,
  isElement,
  isUnseen,
  stylesInside,
  type HtmlElement,
  type HtmlNode,
} from './htmlElements.ts';

export interface PastedBlocks {
  elements: PacketNode[];
  /** Whether a table had more cells in a row than the pane's two. */
  hasWideTable: boolean;
  /** Links and pictures whose addresses the pane could not use. */
  unusable: number;
}

interface Around {
  styles: readonly string[];
  url?: string;
  keepsLines?: boolean;
  /** Inside a heading or a cell, which is one line whatever it holds. */
  isOneLine?: boolean;
}

interface Section {
  level: number;
  blocks: PacketNode[];
}

export function blocksOfHtml(html: string): PastedBlocks {
  const reader = new HtmlReader();
  reader.read(parse(html).childNodes, { styles: [] });
  return reader.finish();
}

class HtmlReader {
  readonly #top: Section = { level: 0, blocks: [] };
  /** The headings that are still open, outermost first. */
  #sections: Section[] = [];
  #words: Words[] = [];
  /** The bullet or number that the next words start with. */
  #marker = '';
  #hasWideTable = false;
  #unusable = 0;

  read(nodes: readonly HtmlNode[], around: Around): void {
    for (const node of nodes) {
      if ('value' in node) this.#readText(node.value, around);
      else if (isElement(node) && !isUnseen(node)) this.#readElement(node, around);
    }
  }

  finish(): PastedBlocks {
    this.#endLine();
    const elements = withoutEmptyChildren(this.#top.blocks);
    return { elements, hasWideTable: this.#hasWideTable, unusable: this.#unusable };
  }

  #readText(text: string, around: Around): void {
    const lines = around.keepsLines ? text.split('\n') : [text];
    lines.forEach((line, index) => {
      if (index > 0) this.#breakLine(around);
      if (this.#marker && line.trim() !== '') {
        this.#words.push({ text: this.#marker, styles: [] });
        this.#marker = '';
      }
      this.#words.push({ text: line, styles: around.styles, url: around.url });
    });
  }

  #readElement(element: HtmlElement, outer: Around): void {
    const { tagName, childNodes } = element;
    const around = this.#inside(element, outer);
    if (tagName === 'br') return this.#breakLine(around);
    if (tagName === 'img') return this.#readImage(element, around);
    if (!around.isOneLine) {
      if (tagName === 'hr') return this.#add({ type: 'HorizontalRule' });
      if (/^h[1-6]$/.test(tagName)) return this.#readHeading(element, around);
      if (tagName === 'table' && isGrid(element)) return this.#readTable(element, around);
    }
    if (isBlock(element)) this.#breakLine(around);
    if (tagName === 'ol' || tagName === 'ul') this.#readList(element, around);
    else this.read(childNodes, around);
    if (isBlock(element)) this.#breakLine(around);
  }

  #inside(element: HtmlElement, outer: Around): Around {
    const href = element.tagName === 'a' ? attributeOf(element, 'href') : undefined;
    const url = href ? followableUrl(href) : outer.url;
    if (href && !url && !href.startsWith('#')) this.#unusable++;
    const isPreformatted =
      element.tagName === 'pre' || cssOf(element, /^white-space$/)?.startsWith('pre');
    const styles = stylesInside(element, outer.styles);
    return { ...outer, styles, url, keepsLines: outer.keepsLines || isPreformatted };
  }

  #readList(list: HtmlElement, around: Around): void {
    let number = Number.parseInt(attributeOf(list, 'start') ?? '') || 1;
    for (const item of list.childNodes) {
      if (item.nodeName === 'li') this.#marker = list.tagName === 'ol' ? `${number++}. ` : '• ';
      this.read([item], around);
      this.#marker = '';
    }
  }

  #readImage(image: HtmlElement, around: Around): void {
    const source = attributeOf(image, 'src') ?? '';
    const altText = attributeOf(image, 'alt')?.trim();
    if (!isEmbeddedImage(source) && !(/^https?:/i.test(source) && followableUrl(source))) {
      this.#unusable++;
      return this.#readText(altText ?? '', around);
    }
    this.#add({ type: 'Image', source, ...(altText && { altText }) });
    // A picture cannot be a link, so its link follows it.
    if (around.url) this.#add({ type: 'Hyperlink', text: altText || around.url, url: around.url });
  }

  #readHeading(heading: HtmlElement, around: Around): void {
    const words = this.#lineOf(heading, around);
    if (words.length === 0) return;
    const section = { level: Number(heading.tagName[1]), blocks: linksAmong(words) };
    this.#sections = this.#sections.filter(({ level }) => level < section.level);
    this.#add({ type: 'Heading', text: textOfWords(words), children: section.blocks });
    this.#sections.push(section);
  }

  #readTable(table: HtmlElement, around: Around): void {
    this.read(childElements(table, 'caption'), around);
    const rows = cellsOf(table)
      .map((cells) => cells.map((cell) => this.#lineOf(cell, this.#inside(cell, around))))
      .filter((cells) => cells.some((words) => words.length > 0));
    this.#hasWideTable ||= rows.some((cells) => cells.slice(2).some((words) => words.length > 0));
    if (rows.length > 0) this.#add(tableOfCells(rows));
  }

  #lineOf({ childNodes }: HtmlElement, around: Around): Words[] {
    this.#endLine();
    this.read(childNodes, { ...around, isOneLine: true });
    return this.#takeWords();
  }

  #breakLine({ isOneLine }: Around): void {
    if (isOneLine) this.#words.push({ text: ' ', styles: [] });
    else this.#endLine();
  }

  #endLine(): void {
    const words = this.#takeWords();
    if (words.length > 0) this.#add(blockOf(words));
  }

  #add(block: PacketNode): void {
    this.#endLine();
    (this.#sections.at(-1) ?? this.#top).blocks.push(block);
  }

  #takeWords(): Words[] {
    const words = withCollapsedSpace(this.#words);
    this.#words = [];
    return joined(words, (a, b) => a.url === b.url && a.styles.join() === b.styles.join());
  }
}

/** As a browser draws it. Word pads with rows of no-break spaces, and one by itself is meant. */
function withCollapsedSpace(words: readonly Words[]): Words[] {
  const result: Words[] = [];
  for (const each of words) {
    const collapsed = each.text.replace(/[ \t\r\n\u00a0]{2,}|[\t\r\n]/g, ' ');
    const followsSpace = result.at(-1)?.text.endsWith(' ') ?? true;
    const text = followsSpace ? collapsed.trimStart() : collapsed;
    if (text !== '') result.push({ ...each, text });
  }
  while (result.at(-1)?.text.trim() === '') result.pop();
  const last = result.at(-1);
  if (last) last.text = last.text.trimEnd();
  return result;
}

function cellsOf(table: HtmlElement): HtmlElement[][] {
  const groups = childElements(table, 'thead', 'tbody', 'tfoot');
  const rows = groups.flatMap((group) => childElements(group, 'tr'));
  return rows.map((row) => childElements(row, 'td', 'th').filter((cell) => !isUnseen(cell)));
}

/** A table that only lays out a page is read as running text. */
function isGrid(table: HtmlElement): boolean {
  const hasColumns = cellsOf(table).some((cells) => cells.length > 1);
  return hasColumns && !holdsAny(table, /^(table|img|h[1-6])$/);
}

function withoutEmptyChildren(blocks: PacketNode[]): PacketNode[] {
  return blocks.map((block) => {
    if (block.type !== 'Heading') return block;
    const children = withoutEmptyChildren(elementsOf(block));
    return withChildren(block, children);
  });
}
