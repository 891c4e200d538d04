import { ReadError } from '../../protocol/xml/readError.ts';
import type { Table, TableParent } from '../model/design.ts';
import { NameClaims } from '../model/names.ts';
import { isRecord } from '../model/plainData.ts';
import { columnName, isFilled, refuseOversizeGrid } from './grid.ts';

export const MAX_TABLES = 100;
const ID_NAME = /^(_?id|[ug]uid|key)$/i;

/** The values at one path in a list's items, by the index of the item. */
interface Field {
  path: string[];
  values: Map<number, unknown>;
}

/** Ties each item of an inner list to the row that held it. */
interface Link {
  parent: TableParent;
  keys: string[];
}

interface Column {
  name: string;
  cells: string[];
}

/** A table for the list, then one for each list inside it, to any depth. */
export function relatedTables(name: string, items: unknown[]): Table[] {
  const tables: Table[] = [];
  const names = new NameClaims([], ' ');

  const add = (wanted: string, list: unknown[], link?: Link): void => {
    if (tables.length === MAX_TABLES) {
      throw new ReadError(
        `Its lists would make more than ${MAX_TABLES} tables, which is the limit.`,
      );
    }
    const table = names.claim(wanted);
    const records = list.map((item) => (isRecord(item) ? item : { value: item }));
    const fields = fieldsIn({ path: [], values: new Map(records.entries()) });
    const plain = fields.filter((field) => !isList(field));
    const inner = fields.filter(isList);
    refuseOversizeGrid(list.length, plain.length, link ? `The list "${wanted}"` : 'It');

    const claims = new NameClaims([], ' ');
    const columns = plain.map(({ path, values }, index): Column => {
      const cells = list.map((_, row) => cellText(values.get(row)));
      return { name: claims.claim(columnName(path.join('.'), index)), cells };
    });
    let id = columns.find((column) => isId(column, table));
    const parent = link && { ...link.parent, column: claims.claim(link.parent.column) };
    if (parent) columns.unshift({ name: parent.column, cells: link.keys });
    if (!id && inner.length > 0) {
      id = { name: claims.claim('id'), cells: list.map((_, row) => String(row + 1)) };
      columns.unshift(id);
    }
    tables.push({
      name: table,
      columns: columns.map((column) => column.name),
      rows: list.map((_, row) => columns.map(({ cells }) => cells[row] ?? '')),
      ...(parent && { parent }),
    });

    if (!id) return;
    const relation = { table, column: `${table}_id`, parentColumn: id.name };
    for (const field of inner) {
      const { children, keys } = childrenOf(field, id);
      add(field.path.at(-1)?.trim() || 'List', children, { parent: relation, keys });
    }
  };

  add(name, items);
  return tables;
}

/** Opens inner objects, so that each field that is left holds plain values or lists. */
function fieldsIn(field: Field): Field[] {
  if (isList(field)) return [field];
  const plain: Field = { path: field.path, values: new Map() };
  const inner = new Map<string, Field>();
  for (const [row, value] of field.values) {
    if (isRecord(value)) {
      for (const [key, member] of Object.entries(value)) {
        const found = inner.get(key) ?? { path: [...field.path, key], values: new Map() };
        found.values.set(row, member);
        inner.set(key, found);
      }
    } else if (value !== null && !Array.isArray(value)) {
      plain.values.set(row, value);
    }
  }
  const isColumn = plain.values.size > 0 || (inner.size === 0 && field.path.length > 0);
  return [...(isColumn ? [plain] : []), ...[...inner.values()].flatMap(fieldsIn)];
}

function isList({ values }: Field): boolean {
  return [...values.values()].some((value) => Array.isArray(value) && value.length > 0);
}

function childrenOf({ values }: Field, id: Column): { children: unknown[]; keys: string[] } {
  const children: unknown[] = [];
  const keys: string[] = [];
  for (const [row, value] of values) {
    if (value === null) continue;
    // Converters from XML write a list of one as the item itself.
    for (const child of Array.isArray(value) ? value : [value]) {
      children.push(child);
      keys.push(id.cells[row] ?? '');
    }
  }
  return { children, keys };
}

/** Called `id`, or after its table as in `order_id`, and different in every row. */
function isId({ name, cells }: Column, table: string): boolean {
  const owner = /^(.+?)[_ ]?id$/i.exec(name)?.[1]?.toLowerCase();
  const isOwn = owner !== undefined && [owner, `${owner}s`].includes(table.toLowerCase());
  if (!isOwn && !ID_NAME.test(name)) return false;
  const distinct = new Set(cells.map((cell) => cell.trim().toLowerCase()));
  return cells.every(isFilled) && distinct.size === cells.length;
}

export function cellText(value: unknown): string {
  if (value === null || value === undefined) return '';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}
