// How the tables that were read from one file come into a design.
import { withFreeNames, withNames, type KeepableRow } from '../data/reading.ts';
import type { Design, Table } from '../model/design.ts';
import { NameClaims } from '../model/names.ts';

export interface Loaded {
  design: Design;
  /** As they are in the design, in the order given. */
  tables: Table[];
}

export function addTables(design: Design, given: readonly Table[]): Loaded {
  const existing = design.tables ?? [];
  const taken = existing.map(({ name }) => name);
  const tables = withFreeNames(given, taken);
  return { design: { ...design, tables: [...existing, ...tables] }, tables };
}

/** The main table takes the place of `replaced`, and its related tables that of their namesakes. */
export function replaceTables(design: Design, replaced: Table, given: readonly Table[]): Loaded {
  const existing = design.tables ?? [];
  const names = replacingNames(existing, replaced, given);
  const tables = withNames(given, names).map((table, index) => {
    const { parent } = replaced;
    const staysChild = index === 0 && parent && table.columns.includes(parent.column);
    return staysChild ? { ...table, parent } : table;
  });
  const byName = new Map(tables.map((table) => [table.name, table]));
  const kept = existing.map((table) => byName.get(table.name) ?? withSoundParent(table, tables));
  const added = tables.filter((table) => !kept.includes(table));
  return { design: { ...design, tables: [...kept, ...added] }, tables };
}

function replacingNames(
  existing: readonly Table[],
  replaced: Table,
  [main, ...others]: readonly Table[],
): Map<string, string> {
  const taken = existing.map(({ name }) => name);
  const claims = new NameClaims(taken, ' ');
  const unmatched = new Set(existing.filter((table) => table !== replaced));
  const names = new Map([[main?.name ?? '', replaced.name]]);
  for (const { name, parent } of others) {
    const parentName = parent && names.get(parent.table);
    const siblings = [...unmatched].filter((old) => parentName && old.parent?.table === parentName);
    // It may have been numbered when it was loaded, because its name was taken.
    const namesake =
      siblings.find((old) => old.name === name) ??
      siblings.find((old) => old.name.replace(/ \d+$/, '') === name);
    if (namesake) unmatched.delete(namesake);
    names.set(name, namesake?.name ?? claims.claim(name));
  }
  return names;
}

/** A child that a nested file no longer has would be tied to whichever rows now have its ids. */
function withSoundParent(table: Table, loaded: readonly Table[]): Table {
  const { parent, ...alone } = table;
  const newParent = loaded.find(({ name }) => name === parent?.table);
  if (!parent || !newParent) return table;
  const isNested = loaded.some((other) => other.parent?.table === newParent.name);
  return isNested || !newParent.columns.includes(parent.parentColumn) ? alone : table;
}

/** Puts rows back. Undefined if one of their tables has gone, or has other columns by now. */
export function withRowsKept(
  design: Design,
  loaded: readonly Table[],
  keepable: readonly KeepableRow[],
): Design | undefined {
  const tables = [...(design.tables ?? [])];
  for (const { tableIndex, rowIndex, cells } of keepable) {
    const at = tables.findIndex(({ columns }) => columns === loaded[tableIndex]?.columns);
    const table = tables[at];
    if (!table) return undefined;
    tables[at] = { ...table, rows: table.rows.toSpliced(rowIndex, 0, cells) };
  }
  return { ...design, tables };
}
