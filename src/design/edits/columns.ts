// Puts a column, or a related table, on a screen.
import {
  childrenOf,
  isNode,
  isTemplate,
  valueOf,
  type Child,
  type ColumnReference,
  type PacketNode,
  type RowRepeat,
  type Template,
} from '../../protocol/packet/node.ts';
import { definitionAt } from '../../protocol/packet/places.ts';
import { updateAt, withChildren, withFields } from '../../protocol/packet/tree.ts';
import type { Located } from '../../protocol/packet/walk.ts';
import { firstValues } from '../answer/sampleFields.ts';
import { screenAt, type Design, type Table } from '../model/design.ts';
import { isEqual } from '../model/plainData.ts';
import { holderOf, referenceTo, scopeAt, type Scope } from '../model/scopes.ts';
import { addElements } from './elements.ts';
import { setField } from './fields.ts';
import { updatePacket, updateScreen } from './screens.ts';
import type { Spot } from './spots.ts';
import { starterOf } from './starters.ts';

/** One column of a table, or without `column` a list of its rows. */
export interface DataPick {
  table: Table;
  column?: string;
}

const IMAGE = /^(data:image\/|https?:\/\/\S+\.(png|jpe?g|gif|bmp|webp|svg)([?#]\S*)?$)/i;
const ADDRESS = /^(https?:\/\/|mailto:)\S+$/i;
const IMAGE_NAME = /image|photo|picture|thumb|logo|icon/i;

export function columnLook(table: Table, column: string): 'image' | 'link' | 'text' {
  const values = firstValues(table, column);
  const areMostly = (pattern: RegExp): boolean => {
    return values.filter((value) => pattern.test(value)).length > values.length / 2;
  };
  if (areMostly(IMAGE)) return 'image';
  if (!areMostly(ADDRESS)) return 'text';
  return IMAGE_NAME.test(column) ? 'image' : 'link';
}

/** The tables whose rows belong to a row that is in reach. */
export function relatedTablesIn(design: Design, scope: Scope): Table[] {
  return (design.tables ?? []).filter((table) => {
    return (
      !!linkTo(scope, table) && !table.columns.some((column) => isInReach(scope, table, column))
    );
  });
}

function isInReach(scope: Scope, table: Table, column: string): boolean {
  return !!holderOf(scope, { table: table.name, column });
}

function linkTo(scope: Scope, { parent }: Table): RowRepeat['on'] {
  if (!parent || !holderOf(scope, { table: parent.table, column: parent.parentColumn }))
    return undefined;
  return { column: parent.column, equals: referenceTo(scope, parent.table, parent.parentColumn) };
}

/** The column that stands for a row: the first with words that does not tie tables together. */
function mainColumn(design: Design, table: Table): string {
  const links = (design.tables ?? []).flatMap(({ parent }) => {
    return parent?.table === table.name ? parent.parentColumn : [];
  });
  const own = table.columns.filter((column) => column !== table.parent?.column);
  const wordy = own.filter((column) => /\p{L}/u.test(firstValues(table, column).join('')));
  return wordy.find((column) => !links.includes(column)) ?? wordy[0] ?? own[0] ?? '';
}

/** The element that suits a pick, before it is known where it will stand. */
export function elementFor(design: Design, pick: DataPick, field?: ColumnReference): PacketNode {
  const { table, column = mainColumn(design, table) } = pick;
  const value = [field ?? { column }];
  if (design.target === 'sharepoint')
    return withFields(starterOf('Property', design.target), { name: column, value });
  const look = columnLook(table, column);
  if (look === 'image') return { type: 'Image', source: value };
  if (look === 'link') return { type: 'Hyperlink', text: value, url: value };
  // A heading has room for the lists inside each row.
  const hasLists = design.tables?.some(({ parent }) => parent?.table === table.name);
  if (pick.column === undefined && hasLists) return { type: 'Heading', text: value };
  return { type: 'P', children: value };
}

/** How a column is read inside `at`. A screen that has no table is given the column's. */
export function reachColumn(
  design: Design,
  screen: number,
  at: Located,
  { table, column }: DataPick,
): { design: Design; field: ColumnReference } | undefined {
  if (column === undefined) return undefined;
  const scope = scopeInsideOf(design, screen, at);
  if (isInReach(scope, table, column))
    return { design, field: referenceTo(scope, table.name, column) };
  if (screenAt(design, screen).rows || linkTo(scope, table)) return undefined;
  const attached = updateScreen(design, screen, { rows: { table: table.name } });
  const field = referenceTo(scopeInsideOf(attached, screen, at), table.name, column);
  return { design: attached, field };
}

function scopeInsideOf(design: Design, screen: number, { ancestors, node }: Located): Scope {
  return scopeAt(design, screenAt(design, screen), [...ancestors, node]);
}

/** Where the table has no current row, the new element repeats over its rows. */
export function addDataElement(
  design: Design,
  screen: number,
  pick: DataPick,
  spot: Spot,
): { design: Design; keys: number[] } | undefined {
  const reached = reachColumn(design, screen, spot.parent, pick);
  let node = elementFor(design, pick, reached?.field);
  if (!reached) {
    const on = linkTo(scopeInsideOf(design, screen, spot.parent), pick.table);
    node = withFields(node, {
      repeat: { over: 'rows', table: pick.table.name, ...(on && { on }) },
    });
  }
  const placed = addElements(screenAt(design, screen).packet, [node], spot, design.target);
  if (!placed) return undefined;
  const changed = updatePacket(reached?.design ?? design, screen, () => placed.packet);
  return { design: changed, keys: placed.keys };
}

/** Adds a column to the end of a text, or puts it in place of the palette's sample words. */
export function addToText(
  design: Design,
  screen: number,
  pick: DataPick,
  at: Located,
  name: string,
): Design | undefined {
  const reached = reachColumn(design, screen, at, pick);
  if (!reached) return undefined;
  const starter = starterOf(definitionAt(at).kind, design.target);
  if (name !== 'children') {
    const value = valueOf(at.node, name) ?? '';
    const parts: Template = isTemplate(value) ? value : [String(value)];
    const kept = value === '' || value === valueOf(starter, name) ? [] : withSpace(parts);
    return setField(reached.design, screen, at, name, [...kept, reached.field]);
  }
  const children = isEqual(at.node.children, starter.children) ? [] : childrenOf(at.node);
  // Menus and buttons stay last.
  const end = children.findLastIndex((child) => !isNode(child) || child.type === 'Char') + 1;
  const longer = [...withSpace(children.slice(0, end)), reached.field, ...children.slice(end)];
  return updatePacket(reached.design, screen, (packet) => {
    return updateAt(packet, at.path, (node) => withChildren(node, longer));
  });
}

function withSpace<Part extends Child>(parts: readonly Part[]): (Part | string)[] {
  const last = parts.at(-1);
  if (last === undefined) return [];
  if (typeof last !== 'string') return [...parts, ' '];
  return [...parts.slice(0, -1), /\s$/.test(last) ? last : `${last} `];
}
