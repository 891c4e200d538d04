// Tables and their columns. Their rows are compared in rows.ts.
import { removeColumn, removeTable, renameColumn, renameTable } from '../edits/tables.ts';
import { tableNamed, type Design, type Table } from '../model/design.ts';
import { isEqual } from '../model/plainData.ts';
import { became, inQuotes, type Change, type ChangeKind } from './change.ts';
import { counted, inTable, matchRows, rowChanges } from './rows.ts';
import { Matching, placedAfter } from './sequences.ts';

export function tableChanges(before: Design, after: Design): Change[] {
  const matching = new Matching(before.tables ?? [], after.tables ?? [])
    .by(({ name }) => name)
    .by(({ columns }) => JSON.stringify(columns));
  const { moved, anchors } = matching.order();
  const place = (design: Design, table: Table, later: Table): Design => {
    const anchor = anchors.get(later)?.name;
    return {
      ...design,
      tables: placedAfter(design.tables ?? [], table, ({ name }) => name === anchor),
    };
  };

  const changes = matching.pairs.flatMap(([old, next]) => {
    const own = old === next ? [] : [...columnChanges(old, next), ...settingChanges(old, next)];
    if (!moved.has(old)) return own;
    const apply = (design: Design): Design =>
      place(design, tableNamed(design, old.name) ?? old, next);
    return [
      ...own,
      { ...inTable(next, 'moved', 'order', 'The table was moved', (same) => same), apply },
    ];
  });
  for (const next of matching.added) {
    const words = `The table was added, with ${counted(next.rows.length, 'row')}`;
    changes.push({
      ...inTable(next, 'added', 'table', words, (same) => same),
      apply: (design) => place(design, next, next),
    });
  }
  for (const old of matching.removed) {
    changes.push({
      ...inTable(old, 'removed', 'table', 'The table was removed', (same) => same),
      apply: (design) => {
        const tables = design.tables?.filter(({ name }) => name !== old.name);
        return { ...design, tables: tables?.length ? tables : undefined };
      },
      applyWithFollowers: (design) => removeTable(design, old.name),
    });
  }
  return changes;
}

/** The name comes last, since the other changes find their table by its old name. */
function settingChanges(old: Table, next: Table): Change[] {
  const changes: Change[] = [];
  const set = (key: 'kinds' | 'parent' | 'name', words: string): Change => {
    return inTable(old, 'changed', key, words, (table) => ({ ...table, [key]: next[key] }), next);
  };
  if (!isEqual(old.kinds, next.kinds))
    changes.push(set('kinds', 'The kinds of its columns changed'));
  if (!isEqual(old.parent, next.parent))
    changes.push(set('parent', 'The table that its rows belong to changed'));
  if (old.name !== next.name) {
    const rename = set('name', `The name ${became(old.name, next.name)}`);
    changes.push({
      ...rename,
      applyWithFollowers: (design) => renameTable(design, old.name, next.name),
    });
  }
  return changes;
}

function columnChanges(old: Table, next: Table): Change[] {
  const matching = new Matching(old.columns, next.columns).by((name) => name).byPlace(() => '');
  const { moved, anchors } = matching.order();
  const change = (
    kind: ChangeKind,
    column: string,
    words: string,
    edit: (table: Table) => Table,
  ): Change => {
    return inTable(old, kind, `column ${column}`, `The column ${words}`, edit, next);
  };
  const withColumnAfter = (table: Table, column: string, later: string): Table => {
    return withColumns(
      table,
      placedAfter(table.columns, column, (name) => name === anchors.get(later)),
    );
  };

  const rows = matchRows(old, next, matching.pairs);
  const changes = rowChanges(old, next, matching.pairs, rows);
  for (const [from, to] of matching.pairs) {
    if (moved.has(from))
      changes.push(
        change('moved', from, `${inQuotes(from)} was moved`, (table) =>
          withColumnAfter(table, from, to),
        ),
      );
    if (from === to) continue;
    const rename = (table: Table): Table => ({
      ...table,
      columns: table.columns.map((name) => (name === from ? to : name)),
    });
    changes.push({
      ...change('changed', from, became(from, to), rename),
      applyWithFollowers: (design) => renameColumn(design, old.name, from, to),
    });
  }
  for (const column of matching.added) {
    const add = (table: Table): Table => {
      const at = next.columns.indexOf(column);
      const cells = new Map(rows.pairs.map(([before, after]) => [before.index, after.cells[at]]));
      const longer = table.rows.map((row, index) => [...row, cells.get(index) ?? '']);
      return withColumnAfter(
        { ...table, columns: [...table.columns, column], rows: longer },
        column,
        column,
      );
    };
    changes.push(change('added', column, `${inQuotes(column)} was added`, add));
  }
  for (const column of matching.removed) {
    const remove = (table: Table): Table =>
      withColumns(
        table,
        table.columns.filter((name) => name !== column),
      );
    changes.push({
      ...change('removed', column, `${inQuotes(column)} was removed`, remove),
      applyWithFollowers: (design) =>
        removeColumn(design, old.name, tableNamed(design, old.name)?.columns.indexOf(column) ?? 0),
    });
  }
  return changes;
}

function withColumns(table: Table, columns: readonly string[]): Table {
  const indexes = columns.map((name) => table.columns.indexOf(name));
  return {
    ...table,
    columns,
    rows: table.rows.map((row) => indexes.map((index) => row[index] ?? '')),
  };
}
