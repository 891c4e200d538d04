import { liveScreens, type Design, type Table } from '../../../design/model/design.ts';
import { rowsOf } from '../../../design/model/tableRows.ts';
import { columnsOf, comparesValues } from '../../../design/select/filters.ts';
import { kindOf } from '../../../design/select/kinds.ts';
import type { RowRepeat } from '../../../protocol/packet/node.ts';
import type { Lookup, TableSchema } from '../../../service/sql/sqlSchema.ts';
import { withInnerLists } from '../../plan.ts';
import { planTemplate } from '../../template.ts';

/** A screen or a list that asks the database for rows. */
type Reader = Pick<RowRepeat, 'table' | 'filters' | 'on'>;

/** The design's tables, with the kind of each column and the ways in which rows are looked up. */
export function schemaOf(design: Design): TableSchema[] {
  const readers = liveScreens(design).flatMap((screen): Reader[] => {
    const lists = withInnerLists(planTemplate(design, screen).plan.lists);
    const repeats = lists.flatMap(({ repeat }) => (repeat.over === 'rows' ? [repeat] : []));
    return screen.rows ? [screen.rows, ...repeats] : repeats;
  });
  return (design.tables ?? []).map((table) => {
    const own = readers.filter((reader) => reader.table === table.name);
    return tableSchema(table, own.flatMap(lookupsOf));
  });
}

function tableSchema(table: Table, wanted: Lookup[]): TableSchema {
  const columns = table.columns.map((column) => {
    return { column, kind: kindOf(rowsOf(table), column, table.kinds) };
  });
  const lookups = columns.flatMap(({ column, kind }) => {
    const ways = new Set(wanted.filter((each) => each.column === column).map(({ by }) => by));
    if (kind === 'text') ways.delete('value');
    return [...ways].map((by) => ({ column, by }));
  });
  return { name: table.name, columns, lookups };
}

function lookupsOf({ filters = [], on }: Reader): Lookup[] {
  const lookups: Lookup[] = on ? [{ column: on.column, by: 'key' }] : [];
  for (const filter of filters) {
    const isByText = filter.test === 'equals' || filter.test === 'startsWith';
    for (const column of columnsOf(filter)) {
      if (isByText) lookups.push({ column, by: 'text' });
      if (comparesValues(filter)) lookups.push({ column, by: 'value' });
    }
  }
  return lookups;
}
