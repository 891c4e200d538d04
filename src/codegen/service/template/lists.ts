// Turns flat rows into the nested lists that a writer takes. It works a level at a time, so
// related rows cost one call of the provider for each list, however many rows there are.
import { groupRows, piecesOf, relatedRows } from '../../../design/select/items.ts';
import type { ColumnKind } from '../../../design/select/kinds.ts';
import { toOptionId } from '../../../design/select/optionIds.ts';
import { cell, type Row } from '../../../design/select/rows.ts';
import { selectRows } from '../../../design/select/selectRows.ts';
import type { RowChoice } from '../../../protocol/packet/binding.ts';
import {
  findRelatedRows,
  findRows,
  rowQueryFor,
  type TableSelection,
} from '../../../service/data/findRows.ts';
import type { DataFunctions, DataRequest } from '../../../service/data/rowQuery.ts';
import { functionOrSample } from './sampleTable.ts';

interface Context {
  request: DataRequest;
  tables?: DataFunctions;
}

/** A cell of the item that owns the list. Without a column it is blank. */
interface Key {
  column?: string;
  as?: 'id';
}

export type Source =
  | { from: 'currentRows' }
  | { from: 'table'; selection: TableSelection }
  | {
      from: 'relatedRows';
      selection: TableSelection;
      /** The column of the found rows that holds the key. */
      column: string;
      key: Key;
    }
  | { from: 'pieces' | 'lines'; column: string; key: Key; splitAt?: string };

export interface ListPlan {
  /** The property that holds the list. */
  name: string;
  source: Source;
  /** Applied to the rows of each owner. */
  choice?: RowChoice;
  kinds?: readonly ColumnKind[];
  groupBy?: string;
  limit?: number;
  /** Each item is the text of this column, not an object. */
  textOf?: string;
  columns?: readonly string[];
  lists?: readonly ListPlan[];
}

/** A row, a group, a piece of a cell, or the page. `value` is what the writer gets. */
interface Item {
  rows: readonly Row[];
  value: Record<string, unknown>;
}

/** The lists at the top of a writer's input, by name. */
export async function loadLists(
  lists: readonly ListPlan[],
  rows: readonly Row[],
  context: Context,
): Promise<Record<string, unknown>> {
  const page: Item = { rows, value: {} };
  await Promise.all(lists.map((list) => addList(list, [page], context)));
  return page.value;
}

async function addList(list: ListPlan, owners: Item[], context: Context): Promise<void> {
  const { name, textOf, lists = [] } = list;
  const rowsOf = await rowFinder(list.source, owners, context);
  const level: Item[][] = [];
  // Owners with the same key share one list.
  const known = new Map<readonly Row[], unknown[]>();
  for (const owner of owners) {
    const rows = rowsOf(owner);
    if (!known.has(rows)) {
      const items = itemsOf(list, rows, context);
      level.push(items);
      const values = items.map((item) => {
        return textOf === undefined ? item.value : cell(item.rows[0], textOf);
      });
      known.set(rows, values);
    }
    owner.value[name] = known.get(rows);
  }
  if (lists.length === 0) return;
  await Promise.all(lists.map((inner) => addList(inner, level.flat(), context)));
}

/** Fetches what all the owners need, and returns a function that gives each its share. */
async function rowFinder(
  source: Source,
  owners: Item[],
  context: Context,
): Promise<(owner: Item) => readonly Row[]> {
  switch (source.from) {
    case 'currentRows':
      return (owner) => owner.rows;
    case 'table': {
      const find = functionOrSample(context.tables, source.selection.table);
      const { rows } = await findRows(find, rowQueryFor(source.selection, context.request));
      return () => rows;
    }
    case 'relatedRows': {
      const find = functionOrSample(context.tables, source.selection.table);
      const query = rowQueryFor(source.selection, context.request);
      const keys = owners.map((owner) => keyText(owner, source.key));
      const found = await findRelatedRows(find, query, source.column, keys);
      return (owner) => relatedRows(found, source.column, keyText(owner, source.key));
    }
    case 'pieces':
    case 'lines': {
      const split = { over: source.from, splitAt: source.splitAt };
      return (owner) => {
        const pieces = piecesOf(keyText(owner, source.key), split);
        return pieces.map((piece) => ({ [source.column]: piece }));
      };
    }
  }
}

function keyText({ rows }: Item, { column, as }: Key): string {
  const text = column === undefined ? '' : cell(rows[0], column);
  return as ? toOptionId(text) : text;
}

function itemsOf(list: ListPlan, source: readonly Row[], { request }: Context): Item[] {
  const { choice, kinds, groupBy, limit, columns = [] } = list;
  const chosen = choice ? selectRows(source, choice, request, kinds).rows : source;
  const rowSets =
    groupBy === undefined ? chosen.map((row) => [row]) : [...groupRows(chosen, groupBy).values()];
  return rowSets.slice(0, limit).map((rows) => {
    const cells = columns.map((column) => [column, cell(rows[0], column)]);
    return { rows, value: Object.fromEntries(cells) };
  });
}
