// The ways in which an element can repeat where it stands, each with sensible first settings.
import type { ColumnReference, PacketNode, Repeat, RowRepeat } from '../../protocol/packet/node.ts';
import { withFields } from '../../protocol/packet/tree.ts';
import { findAll } from '../../protocol/packet/walk.ts';
import { tableNamed, type Design, type Table } from '../model/design.ts';
import { isEqual } from '../model/plainData.ts';
import { referencesIn } from '../model/references.ts';
import { columnsIn, holderOf, rowScopeOf, type Scope } from '../model/scopes.ts';
import { rowsOf } from '../model/tableRows.ts';
import { relatedRows } from '../select/items.ts';
import { kindOf } from '../select/kinds.ts';

export interface RepeatWay {
  kind: 'rows' | 'groups' | 'related' | 'table' | 'pieces' | 'lines';
  /** The table that the rows are from. */
  table?: string;
  repeat: Repeat;
}

const ROWS_JUDGED = 200;
const BOUNDARIES = [';', ',', '|', '/'];

/** `outer` is the scope around the element. */
export function repeatWays(design: Design, outer: Scope, node: PacketNode): RepeatWay[] {
  const { unit, table: name } = rowScopeOf(outer);
  const current = tableNamed(design, name);
  const ways: RepeatWay[] = [];
  if (current && unit !== 'row') {
    ways.push({ kind: 'rows', table: name, repeat: { over: 'rows' } });
    ways.push({
      kind: 'groups',
      table: name,
      repeat: { over: 'rows', groupBy: groupColumn(current) },
    });
  }
  for (const table of design.tables ?? []) {
    const on = likelyJoin(design, outer, table);
    if (on)
      ways.push({
        kind: 'related',
        table: table.name,
        repeat: { over: 'rows', table: table.name, on },
      });
  }
  for (const { name: table } of design.tables ?? []) {
    ways.push({ kind: 'table', table, repeat: { over: 'rows', table } });
  }
  return [...ways, ...cellWays(design, outer, node)];
}

export function wayOf(repeat: Repeat): Omit<RepeatWay, 'repeat'> {
  if (repeat.over !== 'rows') return { kind: repeat.over };
  if (repeat.table !== undefined)
    return { kind: repeat.on ? 'related' : 'table', table: repeat.table };
  return { kind: repeat.groupBy === undefined ? 'rows' : 'groups' };
}

/** A repeat over the current rows with no other settings is stored as `true`. */
export function withRepeat(node: PacketNode, repeat: Repeat | undefined): PacketNode {
  return withFields(node, { repeat: isEqual(repeat, { over: 'rows' }) ? true : repeat });
}

/** By the table's parent, or else by a column that is named after a table or a column in reach. */
export function likelyJoin(design: Design, outer: Scope, table: Table): RowRepeat['on'] {
  const owners = columnsIn(outer).map((field) => ({ field, owner: holderOf(outer, field)?.table }));
  const { parent } = table;
  for (const { field, owner } of owners) {
    if (parent && owner === parent.table && field.column === parent.parentColumn) {
      return { column: parent.column, equals: field };
    }
  }
  if (parent || owners.some(({ owner }) => owner === table.name)) return undefined;
  for (const { field, owner = '' } of owners) {
    const column = table.columns.find((each) =>
      namesSameKey(table.name, each, owner, field.column),
    );
    if (column !== undefined && sharesValues(design, table, column, owner, field.column)) {
      return { column, equals: field };
    }
  }
  return undefined;
}

/** `product_id` and the `id` of Products, or the same name in both tables. */
function namesSameKey(
  table: string,
  column: string,
  otherTable: string,
  otherColumn: string,
): boolean {
  const plain = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');
  const singular = (name: string): string => plain(name).replace(/ies$/, 'y').replace(/s$/, '');
  const [own, other] = [plain(column), plain(otherColumn)];
  if (own === other) return own !== 'id';
  const isAfterOther = [singular(otherTable) + other, singular(otherTable)].includes(own);
  return isAfterOther || [singular(table) + own, singular(table)].includes(other);
}

function sharesValues(
  design: Design,
  table: Table,
  column: string,
  owner: string,
  key: string,
): boolean {
  const keys = firstCells(tableNamed(design, owner), key);
  return keys.some((value) => relatedRows(rowsOf(table), column, value).length > 0);
}

/** The column with the fewest different values, if it has more than one. */
function groupColumn(table: Table): string {
  const varieties = table.columns.map((column) => {
    const { size } = new Set(firstCells(table, column));
    const isText = kindOf(rowsOf(table), column, table.kinds) === 'text';
    return size > 1 && isText ? size : Infinity;
  });
  return table.columns[varieties.indexOf(Math.min(...varieties))] ?? '';
}

/** A column that the element shows is preferred, then one whose cells can be split. */
function cellWays(design: Design, outer: Scope, node: PacketNode): RepeatWay[] {
  const inReach = columnsIn(outer);
  const shown = findAll(node, () => true).flatMap((at) => referencesIn(at.node));
  const own = inReach.filter((field) => shown.some((each) => isEqual(each, field)));
  const candidates = own.length > 0 ? own : inReach;
  const [first] = candidates;
  if (!first) return [];
  const holds = (field: ColumnReference, text: string): boolean => {
    const table = tableNamed(design, holderOf(outer, field)?.table);
    return firstCells(table, field.column).some((value) => value.includes(text));
  };
  const listed = candidates.find((field) => BOUNDARIES.some((each) => holds(field, each))) ?? first;
  const boundary = BOUNDARIES.find((each) => holds(listed, each));
  const splitAt = boundary === ',' ? undefined : boundary;
  const lined = candidates.find((field) => holds(field, '\n')) ?? first;
  return [
    { kind: 'pieces', repeat: { over: 'pieces', field: listed, splitAt } },
    { kind: 'lines', repeat: { over: 'lines', field: lined } },
  ];
}

function firstCells(table: Table | undefined, column: string): string[] {
  const index = table?.columns.indexOf(column) ?? -1;
  return (table?.rows ?? []).slice(0, ROWS_JUDGED).map((row) => row[index] ?? '');
}
