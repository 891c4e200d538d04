import { MAX_ROWS, tableNamed, type Design, type Table } from '../model/design.ts';
import { uniqueName } from '../model/names.ts';
import { isEqual } from '../model/plainData.ts';
import { followNames, type Renaming } from '../model/uses.ts';
import type { Kind } from '../select/kinds.ts';
import { withUnlikeUsesSplit } from './splitParts.ts';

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
  return withSoundParents({ ...design, tables: tables?.length ? tables : undefined });
}

export function removeColumn(design: Design, name: string, index: number): Design {
  return withSoundParents(updateTable(design, name, (table) => withoutColumn(table, index)));
}

/** Renames a table wherever something refers to it. */
export function renameTable(design: Design, from: string, to: string): Design {
  return withNewNames(design, { table: (name) => (name === from ? to : name) });
}

/** Renames a column wherever something refers to it. */
export function renameColumn(design: Design, owner: string, from: string, to: string): Design {
  return withNewNames(design, {
    column: (name, table) => (table === owner && name === from ? to : name),
  });
}

/** Undefined leaves the kind to be guessed. */
export function withKind(table: Table, column: string, kind: Kind | undefined): Table {
  const others = (table.kinds ?? []).filter((each) => each.column !== column);
  const kinds = kind ? [...others, { column, kind }] : others;
  return { ...table, kinds: kinds.length > 0 ? kinds : undefined };
}

export function withColumn(table: Table): Table {
  const name = uniqueName(`Column ${table.columns.length + 1}`, new Set(table.columns), ' ');
  const rows = table.rows.map((row) => [...row, '']);
  return { ...table, columns: [...table.columns, name], rows };
}

export function withoutColumn(table: Table, index: number): Table {
  const rows = table.rows.map((row) => row.toSpliced(index, 1));
  const columns = table.columns.toSpliced(index, 1);
  return withKind({ ...table, columns, rows }, table.columns[index] ?? '', undefined);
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

function withNewNames(design: Design, renaming: Renaming): Design {
  const renamed = {
    ...design,
    tables: design.tables?.map((table) => renamedTable(table, renaming)),
  };
  const screens = design.screens.map((screen) => followNames(design, renamed, screen, renaming));
  return withUnlikeUsesSplit({ ...renamed, screens });
}

/** What the renaming does not touch stays identical, and with it all that is cached about it. */
function renamedTable(table: Table, renaming: Renaming): Table {
  const tableName = (name: string): string => renaming.table?.(name) ?? name;
  const columnName = (name: string, owner = table.name): string => {
    return renaming.column?.(name, owner) ?? name;
  };
  const { name, parent, kinds } = table;
  const columns = table.columns.map((column) => columnName(column));
  const next: Table = {
    ...table,
    name: tableName(name),
    columns: isEqual(columns, table.columns) ? table.columns : columns,
    kinds: kinds?.map((each) => ({ ...each, column: columnName(each.column) })),
    parent: parent && {
      table: tableName(parent.table),
      column: columnName(parent.column),
      parentColumn: columnName(parent.parentColumn, parent.table),
    },
  };
  return isEqual(next, table) ? table : next;
}

/** A table stops naming a parent when that table, or one of the two columns, has gone. */
function withSoundParents(design: Design): Design {
  const tables = design.tables?.map((table) => {
    const { parent, ...alone } = table;
    if (!parent) return table;
    const hasKey = tableNamed(design, parent.table)?.columns.includes(parent.parentColumn);
    return hasKey && table.columns.includes(parent.column) ? table : alone;
  });
  return { ...design, tables };
}
