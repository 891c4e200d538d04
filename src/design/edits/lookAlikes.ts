// Turns siblings that differ only in their words into one repeated element and a table.
import {
  childrenOf,
  displayText,
  isNode,
  isTrue,
  valueOf,
  xmlNameOf,
  type Child,
  type ColumnReference,
  type PacketNode,
  type Template,
  type Value,
} from '../../protocol/packet/node.ts';
import { perNode } from '../../protocol/packet/perNode.ts';
import { definitionAt, ruleAt } from '../../protocol/packet/places.ts';
import { updateAt, withChildren, withFields } from '../../protocol/packet/tree.ts';
import { childAt, parentOf, type Located } from '../../protocol/packet/walk.ts';
import { definitionOf, fieldsOf } from '../../protocol/vocabulary/index.ts';
import { screenAt, type Design, type Table } from '../model/design.ts';
import { NameClaims } from '../model/names.ts';
import { isStatic } from '../model/references.ts';
import { updateScreen } from './screens.ts';
import { addTable } from './tables.ts';

/** "Price: " in front of every value names the column, and stays in the element. */
const CAPTION = /^(\p{L}[\p{L}\p{N} ]{0,30}): /u;

/** What two elements must share to be written by one. */
const shapeOf = perNode((node): { text: string } => {
  const written = fieldsOf(node.type).filter((field) => {
    return field.kind !== 'boolean' && valueOf(node, field.name) !== undefined;
  });
  const shape = [
    xmlNameOf(node),
    node.namespace,
    node.before,
    written.map(({ name }) => name),
    node.attributes?.map(({ name, on }) => [name, on]),
  ];
  const children = childrenOf(node).map((child) => (isNode(child) ? shapeOf(child).text : 'text'));
  return { text: `${JSON.stringify(shape)}(${children.join()})` };
});

function areAlike(a: PacketNode, b: Child | undefined): boolean {
  return isNode(b) && isStatic(b) && shapeOf(a).text === shapeOf(b).text;
}

/**
 * The selected elements if they are neighbours that look alike, or those around a single one.
 * Fewer than two give none.
 */
export function lookAlikesOf(selected: readonly Located[]): Located[] {
  const [first] = selected;
  const parent = first && parentOf(first);
  if (!first || !parent || !isStatic(first.node) || ruleAt(first)?.single) return [];
  const siblings = childrenOf(parent.node);
  let from = first.path.at(-1) ?? 0;
  let to = from + selected.length;
  if (selected.length === 1) {
    while (areAlike(first.node, siblings[from - 1])) from--;
    while (areAlike(first.node, siblings[to])) to++;
  } else if (
    selected.some(({ node }, at) => node !== siblings[from + at] || !areAlike(first.node, node))
  ) {
    return [];
  }
  const indexes = Array.from({ length: to - from }, (_, offset) => from + offset);
  return indexes.length < 2 ? [] : indexes.flatMap((index) => childAt(parent, index) ?? []);
}

/** A screen without rows takes the new table as its own, so that it can be searched and paged. */
export function repeatWithData(
  design: Design,
  screenIndex: number,
  alike: readonly Located[],
): Design {
  const [first] = alike;
  if (!first) return design;
  const columns = new Columns();
  const template = merged(
    first.node,
    alike.map(({ node }) => node),
    columns,
  );
  const withTable = addTable(
    design,
    columns.table(`${definitionAt(first).label} rows`, alike.length),
  );
  const table = withTable.tables?.at(-1)?.name ?? '';

  const screen = screenAt(design, screenIndex);
  const isScreens = !screen.rows && isStatic(screen.packet);
  const repeated = withFields(template, { repeat: isScreens || { over: 'rows', table } });
  const packet = updateAt(screen.packet, first.path.slice(0, -1), (parent) => {
    return withChildren(
      parent,
      childrenOf(parent).toSpliced(first.path.at(-1) ?? 0, alike.length, repeated),
    );
  });
  return updateScreen(withTable, screenIndex, {
    packet,
    rows: isScreens ? { table } : screen.rows,
  });
}

/** `first`, with a field wherever the nodes differ. */
function merged(first: PacketNode, nodes: readonly PacketNode[], columns: Columns): PacketNode {
  const label =
    typeof first.name === 'string' ? first.name : definitionOf(first.type).label.toLowerCase();
  const hasOneName = nodes.every(({ name }) => name === first.name);
  const ownName = hasOneName ? label : definitionOf(first.type).label.toLowerCase();

  const changes: Record<string, Value | undefined> = {};
  for (const field of fieldsOf(first.type)) {
    const values = nodes.map((node) => valueOf(node, field.name));
    const name = ['text', 'value'].includes(field.name) ? ownName : field.label.toLowerCase();
    if (values.every((value) => value === values[0])) continue;
    changes[field.name] =
      field.kind === 'boolean'
        ? columns.flag(
            name,
            values.map((value) => isTrue(value ?? field.default)),
          )
        : columns.text(name, values.map(displayText));
  }
  const attributes = first.attributes?.map((extra, index) => {
    const texts = nodes.map((node) => displayText(node.attributes?.[index]?.value));
    return isUniform(texts) ? extra : { ...extra, value: columns.text(extra.name, texts) };
  });
  const children = childrenOf(first).flatMap((child, index): readonly Child[] => {
    const alike = nodes.map((node) => childrenOf(node)[index]);
    if (isNode(child)) return [merged(child, alike.filter(isNode), columns)];
    const texts = alike.map(String);
    return isUniform(texts) ? [child] : columns.text(ownName, texts);
  });
  return withChildren(withFields(first, { ...changes, attributes }), children);
}

function isUniform(texts: readonly string[]): boolean {
  return texts.every((text) => text === texts[0]);
}

/** The columns found so far. Places that always say the same share one. */
class Columns {
  readonly #byCells = new Map<string, { name: string; cells: string[] }>();
  readonly #names = new NameClaims([], ' ');

  text(name: string, texts: string[]): Template {
    const [caption = '', word = ''] = CAPTION.exec(texts[0] ?? '') ?? [];
    if (caption === '' || !texts.every((text) => text.startsWith(caption)))
      return [this.#field(name, texts)];
    return [
      caption,
      this.#field(
        word.toLowerCase(),
        texts.map((text) => text.slice(caption.length)),
      ),
    ];
  }

  flag(name: string, flags: boolean[]): Template {
    const field = this.#field(
      name,
      flags.map((flag) => (flag ? 'yes' : 'no')),
    );
    return [{ if: { field, test: 'yes' } }];
  }

  /** Rows that are all the same still need a column to stand in. */
  table(name: string, length: number): Table {
    const indexes = [...Array(length).keys()];
    if (this.#byCells.size === 0)
      this.#field(
        'number',
        indexes.map((index) => String(index + 1)),
      );
    const columns = [...this.#byCells.values()];
    const rows = indexes.map((index) => columns.map(({ cells }) => cells[index] ?? ''));
    return { name, columns: columns.map((column) => column.name), rows };
  }

  #field(wanted: string, cells: string[]): ColumnReference {
    const key = JSON.stringify(cells);
    const column = this.#byCells.get(key) ?? { name: this.#names.claim(wanted), cells };
    this.#byCells.set(key, column);
    return { column: column.name };
  }
}
