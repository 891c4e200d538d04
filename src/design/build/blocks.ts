// The elements that show one row in the Office pane. What is empty is left out.
import type { PacketNode, Template } from '../../protocol/packet/node.ts';
import type { Column } from './columns.ts';
import { fieldOf, isFact, shownColumns, titleText, type InnerList, type Plan } from './plan.ts';

const HAS_ITEMS = { test: 'hasItems' } as const;

export function lightText(text: string | Template): PacketNode {
  return { type: 'Char', text, light: true };
}

/** All about a row but its title, with its inner lists to any depth. */
export function rowBlocks({ summary, others, lists }: Plan): PacketNode[] {
  const holding = (...kinds: Column['holds'][]): Column[] => {
    return others.filter(({ holds }) => kinds.includes(holds));
  };
  const passages = holding('text', 'value', 'prose').filter((column) => !isFact(column));
  return [
    ...holding('image').map(cellBlock),
    ...(summary ? [paragraphs(summary)] : []),
    ...factBlocks(others.filter(isFact)),
    ...holding('link', 'email').map(cellBlock),
    ...passages.map(passage),
    ...lists.map(listBlock),
  ];
}

/** The pane ignores line breaks, so each line gets a paragraph. */
export function paragraphs(column: Column, limit?: number): PacketNode {
  const field = fieldOf(column);
  return column.hasLineBreaks
    ? { type: 'P', repeat: { over: 'lines', field, limit }, children: [field] }
    : { type: 'P', showIf: field, children: [field] };
}

export function factLine(column: Column): PacketNode {
  const field = fieldOf(column);
  return { type: 'P', showIf: field, children: [lightText(`${column.label}: `), field] };
}

/** Whether the items are single words or values, which read best in one line. */
export function isWordList(list: InnerList): boolean {
  const [only, other] = shownColumns(list);
  return !!only && !other && isFact(only) && list.lists.length === 0;
}

export function wordLine(list: InnerList, limit?: number): PacketNode {
  const repeat = { ...list.repeat, limit, separator: ', ' };
  const word: PacketNode = { type: 'Char', text: titleText(list), repeat };
  return { type: 'P', showIf: HAS_ITEMS, children: [lightText(`${list.label}: `), word] };
}

function listBlock(list: InnerList): PacketNode {
  if (isWordList(list)) return wordLine(list);
  const { repeat, label } = list;
  const [only, other] = shownColumns(list);
  const isOneCell = only && !other && !only.hasLineBreaks && list.lists.length === 0;
  const item: PacketNode = isOneCell
    ? { ...cellBlock(only), repeat }
    : { ...section(titleText(list), rowBlocks(list)), repeat };
  return { type: 'Heading', text: label, showIf: HAS_ITEMS, children: [item] };
}

export function section(text: Template, children: PacketNode[]): PacketNode {
  const heading = { type: 'Heading', text, collapsible: false } as const;
  return children.length > 0 ? { ...heading, children } : heading;
}

function passage(column: Column): PacketNode {
  const children = [paragraphs(column)];
  return { type: 'Heading', text: column.label, showIf: fieldOf(column), children };
}

/** A table must not end up without rows, so it needs a fact that every row has. */
function factBlocks(facts: Column[]): PacketNode[] {
  if (facts.length < 2 || !facts.some(({ isAlwaysFilled }) => isAlwaysFilled)) {
    return facts.map(factLine);
  }
  const children = facts.map((column): PacketNode => {
    const field = fieldOf(column);
    return { type: 'Record', name: column.label, value: [field], showIf: field };
  });
  return [{ type: 'Tabular', children }];
}

function cellBlock(column: Column): PacketNode {
  const showIf = fieldOf(column);
  const cell = [fieldOf(column)];
  switch (column.holds) {
    case 'image':
      return { type: 'Image', source: cell, altText: column.label, showIf };
    case 'link':
      return { type: 'Hyperlink', text: linkText(column), url: cell, tooltip: cell, showIf };
    case 'email':
      return { type: 'Hyperlink', text: cell, url: ['mailto:', ...cell], showIf };
    default:
      return paragraphs(column);
  }
}

function linkText(column: Column): string | Template {
  // An item of a plain list has no name but "value".
  if (column.name === 'value') return [fieldOf(column)];
  return /^(url|uri|link|href)$/i.test(column.label) ? 'Open the page' : column.label;
}
