// Carries out a RowQuery in the database, with the result that `chooseRows` gives in memory.
import { sql, type AliasedRawBuilder, type SelectQueryBuilder } from 'kysely';
import type { Row } from '../../design/select/rows.ts';
import { MAX_ELEMENTS } from '../../protocol/xml/limits.ts';
import type { ChosenRows, RowQuery } from '../data/rowQuery.ts';
import type { Database, ResultRow, Sql, SqlTable } from './sqlDatabase.ts';
import { filterTest, type TypedColumn } from './sqlFilters.ts';
import { storable, type TableSchema } from './sqlSchema.ts';

type Select = SelectQueryBuilder<Record<string, ResultRow>, string, object>;

export async function sqlRows(
  database: Database,
  schema: TableSchema,
  query: RowQuery,
): Promise<Required<ChosenRows<Row>>> {
  const table = await database.table(schema);
  const { select, count } = statementsFor(database, table, schema, query);
  const { page } = query;
  const offset = Math.min(Math.max(page?.startAt ?? 1, 1) - 1, Number.MAX_SAFE_INTEGER);
  // No reply can hold more, and a large table must not fill the memory.
  const limit = Math.min(page?.count ?? Infinity, MAX_ELEMENTS + 1);
  const found = await database.run(select.limit(limit).offset(offset));
  if (found.length > MAX_ELEMENTS) {
    const most = MAX_ELEMENTS.toLocaleString('en');
    throw new Error(
      `Over ${most} rows of ${JSON.stringify(schema.name)} match. Add a filter or paging in the design.`,
    );
  }
  const rows = found.map((row) => {
    const cells = schema.columns.map(({ column }, index) => [column, row[`c${index}`]]);
    return Object.fromEntries(cells) as Row;
  });

  // A page that is neither full nor past the end is the last one, so nothing needs counting.
  const isLast = !page || (rows.length < page.count && (rows.length > 0 || offset === 0));
  if (isLast) return { rows, total: offset + rows.length };
  const [counted] = await database.run(count);
  return { rows, total: Number(counted?.total) };
}

function statementsFor(
  database: Database,
  table: SqlTable,
  schema: TableSchema,
  query: RowQuery,
): { select: Select; count: Select } {
  const typed = (name: string): TypedColumn => {
    const column = table.column(name);
    const stated = [...query.kinds, ...schema.columns].find((each) => each.column === name);
    return { column, kind: column.kindFor(stated?.kind ?? 'text') };
  };

  let matching = database.builder.selectFrom(table.name.as('source')) as Select;
  const order = query.sorts.flatMap(({ column: name, descending }) => {
    const { column, kind } = typed(name);
    return column.order(kind, descending ? sql`desc` : sql`asc`);
  });
  const orderBy: Sql = sql.join([...order, ...table.order]);
  if (query.related) {
    const { column, keys } = query.related;
    matching = matching.where(table.column(column).isAmong(keys.map(storable)));
  }
  for (const filter of query.filters) {
    matching = matching.where(filterTest(database, filter, filter.columns.map(typed)));
  }

  // Cells go by position, since a column's name may be one that the database would cut short.
  const cells: AliasedRawBuilder<unknown, string>[] = schema.columns.map(({ column }, index) =>
    table.column(column).text.as(`c${index}`),
  );
  if (query.distinct === undefined) {
    return {
      select: matching.select(cells.length > 0 ? cells : [sql`''`.as('c0')]).orderBy(orderBy),
      count: matching.select(sql`count(*)`.as('total')),
    };
  }
  const { text } = table.column(query.distinct);
  const numbered = matching.select([
    ...cells,
    sql`row_number() over (order by ${orderBy})`.as('place'),
    sql`row_number() over (partition by ${text} order by ${orderBy})`.as('turn'),
  ]);
  const firsts = database.builder.selectFrom(numbered.as('numbered')) as Select;
  return {
    select: firsts
      .selectAll()
      .where(sql<boolean>`turn = 1`)
      .orderBy(sql`place`),
    count: matching.select(sql`count(distinct ${text})`.as('total')),
  };
}
