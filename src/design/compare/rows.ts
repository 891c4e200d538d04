import { updateTable } from '../edits/tables.ts';
import type { Table } from '../model/design.ts';
import { became, inQuotes, type Change, type ChangeKind } from './change.ts';
import { commonInOrder, Matching } from './sequences.ts';

/** With more than this, the rows of a table are one change. */
const MOST_ROWS_LISTED = 50;

type ColumnPairs = readonly (readonly [before: string, after: string])[];

export interface NumberedRow {
  index: number;
  cells: readonly string[];
  /** The cells of the columns that both tables have. */
  shared: string[];
  print: string;
}

/** A change of one table, which `old` names. */
export function inTable(
  old: Table,
  kind: ChangeKind,
  what: string,
  words: string,
  edit: (table: Table) => Table,
  next: Table = old,
): Change {
  return {
    id: `${kind} ${what} in ${next.name}`,
    kind,
    place: `Table ${next.name}`,
    words,
    apply: (design) => updateTable(design, old.name, edit),
  };
}

export function counted(count: number, thing: string): string {
  return `${count.toLocaleString('en')} ${thing}${count === 1 ? '' : 's'}`;
}

export function matchRows(old: Table, next: Table, columns: ColumnPairs): Matching<NumberedRow> {
  const numbered = (table: Table, side: 0 | 1): NumberedRow[] => {
    const indexes = columns.map((pair) => table.columns.indexOf(pair[side]));
    return table.rows.map((cells, index) => {
      const shared = indexes.map((at) => cells[at] ?? '');
      return { index, cells, shared, print: JSON.stringify(shared) };
    });
  };
  const matching = new Matching(numbered(old, 0), numbered(next, 1));
  const printsOf = (rows: readonly NumberedRow[]): string[] => rows.map(({ print }) => print);
  for (const [left, right] of commonInOrder(printsOf(matching.before), printsOf(matching.after))) {
    matching.pair(matching.before[left] as NumberedRow, matching.after[right] as NumberedRow);
  }
  return matching.by(({ print }) => print).byPlace(() => '');
}

export function rowChanges(
  old: Table,
  next: Table,
  columns: ColumnPairs,
  matching: Matching<NumberedRow>,
): Change[] {
  const { moved, anchors } = matching.order();
  const { pairs, added, removed } = matching;
  const edited = pairs.filter(([before, after]) => before.print !== after.print);
  const sharedAt = old.columns.map((name) => columns.findIndex(([before]) => before === name));
  /** A later row in the earlier table's columns. */
  const cellsOf = (row: NumberedRow): string[] => {
    const earlier = matching.earlier.get(row);
    return sharedAt.map((at, index) => row.shared[at] ?? earlier?.cells[index] ?? '');
  };
  const change = (
    kind: ChangeKind,
    what: string,
    words: string,
    edit: (rows: Table['rows']) => Table['rows'],
  ): Change => {
    return inTable(old, kind, what, words, (table) => ({ ...table, rows: edit(table.rows) }), next);
  };

  if (edited.length + added.length + removed.length + moved.size > MOST_ROWS_LISTED) {
    const counts = {
      added: added.length,
      removed: removed.length,
      changed: edited.length,
      moved: moved.size,
    };
    const parts = Object.entries(counts).filter(([, count]) => count > 0);
    const words = parts.map(([what, count]) => `${counted(count, 'row')} ${what}`).join(', ');
    return [change('changed', 'rows', words, () => matching.after.map(cellsOf))];
  }

  const nameOf = ({ index, cells }: NumberedRow): string =>
    `Row ${index + 1} (${inQuotes(cells.find(Boolean) ?? '')})`;
  const indexFor = (row: NumberedRow): number => (anchors.get(row)?.index ?? -1) + 1;
  return [
    ...edited.map(([before, after]) => {
      const cells = columns.flatMap(([, name], at) => {
        const [from = '', to = ''] = [before.shared[at], after.shared[at]];
        return from === to ? [] : `${name} ${became(from, to)}`;
      });
      const words = `In row ${after.index + 1}, ${cells.join('; ')}`;
      return change('changed', `row ${before.index}`, words, (rows) =>
        rows.with(before.index, cellsOf(after)),
      );
    }),
    ...pairs
      .filter(([before]) => moved.has(before))
      .map(([before, after]) => {
        const index = indexFor(after) - Number(before.index < indexFor(after));
        return change('moved', `row ${before.index}`, `${nameOf(after)} was moved`, (rows) => {
          return rows.toSpliced(before.index, 1).toSpliced(index, 0, before.cells);
        });
      }),
    ...added.map((row) =>
      change('added', `row ${row.index}`, `${nameOf(row)} was added`, (rows) =>
        rows.toSpliced(indexFor(row), 0, cellsOf(row)),
      ),
    ),
    ...removed.map((row) =>
      change('removed', `row ${row.index}`, `${nameOf(row)} was removed`, (rows) =>
        rows.toSpliced(row.index, 1),
      ),
    ),
  ];
}
