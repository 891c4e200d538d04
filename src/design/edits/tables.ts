import type { Reference } from '../../protocol/packet/node.ts';
import {
  MAX_ROWS,
  type Design,
  type Screen,
  type ScreenRows,
  type Table,
} from '../model/design.ts';
import { uniqueName } from '../model/names.ts';
import { mapReferences } from '../model/references.ts';
import { mapTree } from '../../protocol/packet/tree.ts';

export function addTable(design: Design, table: Table): Design {
  const tables = design.tables ?? [];
  const name = uniqueName(table.name, new Set(tables.map((other) => other.name)), ' ');
  return { ...design, tables: [...tables, { ...table, name }] };
}

export function updateTable(design: Design, name: string, change: (table: Table) => Table): Design {
  const tables = design.tables?.map((table) => (table.name === name ? change(table) : table));
  return { ...design, tables };
}

/** Screens that used it keep its name, and show up among the problems. */
export function removeTable(design: Design, name: string): Design {
  const tables = design.tables?.filter((table) => table.name !== name);
  return { ...design, tables: tables?.length ? tables : undefined };
}

export function renameTable(design: Design, from: string, to: string): Design {
  const renamed = updateTable(design, from, (table) => ({ ...table, name: to }));
  return updateUsers(renamed, from, (screen, rows) => ({
    ...screen,
    rows: { ...rows, table: to },
  }));
}

/** Renames a column wherever a screen refers to it. */
export function renameColumn(design: Design, name: string, from: string, to: string): Design {
  const rename = (column: string): string => (column === from ? to : column);
  const inReference = (reference: Reference): Reference => {
    return 'column' in reference && reference.column === from ? { column: to } : reference;
  };
  const renamed = updateTable(design, name, (table) => {
    return { ...table, columns: table.columns.map(rename) };
  });
  return updateUsers(renamed, name, (screen, rows) => ({
    ...screen,
    rows: {
      ...rows,
      filters: rows.filters?.map((filter) => ({ ...filter, column: rename(filter.column) })),
      distinct: rows.distinct && rename(rows.distinct),
      sort: rows.sort && { ...rows.sort, column: rename(rows.sort.column) },
    },
    packet: mapTree(screen.packet, (node) => mapReferences(node, inReference)),
  }));
}

export function withColumn(table: Table): Table {
  const name = uniqueName(`Column ${table.columns.length + 1}`, new Set(table.columns), ' ');
  const rows = table.rows.map((row) => [...row, '']);
  return { ...table, columns: [...table.columns, name], rows };
}

export function withoutColumn(table: Table, index: number): Table {
  const rows = table.rows.map((row) => row.toSpliced(index, 1));
  return { ...table, columns: table.columns.toSpliced(index, 1), rows };
}

/** Writes a block of cells, growing the table as needed. Undefined if it would grow too long. */
export function withCells(
  table: Table,
  top: number,
  left: number,
  cells: readonly (readonly string[])[],
): Table | undefined {
  if (top + cells.length > MAX_ROWS) return undefined;
  const width = cells.reduce((most, row) => Math.max(most, left + row.length), 0);
  let grown = table;
  while (grown.columns.length < width) grown = withColumn(grown);

  const rows = [...grown.rows];
  while (rows.length < top) rows.push(grown.columns.map(() => ''));
  cells.forEach((values, offset) => {
    const old = rows[top + offset];
    rows[top + offset] = grown.columns.map(
      (_, index) => values[index - left] ?? old?.[index] ?? '',
    );
  });
  return { ...grown, rows };
}

function updateUsers(
  design: Design,
  table: string,
  change: (screen: Screen, rows: ScreenRows) => Screen,
): Design {
  const screens = design.screens.map((screen) => {
    return screen.rows?.table === table ? change(screen, screen.rows) : screen;
  });
  return { ...design, screens };
}
