// Carries out a RowQuery in the database, with the result that `chooseRows` gives in memory.
import { sql, type SelectQueryBuilder } from 'kysely';
import type { Row } from '../../design/select/rows.ts';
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
  const found = await database.run(page ? select.limit(page.count).offset(offset) : select);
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
  if (query.related) {
    const keys = query.related.keys.map((key) => storable(key.trim())).filter((key) => key !== '');
    const { list, on } = table.column(query.related.column).join(keys);
    matching = matching.innerJoin(list.as('wanted'), (join) => join.on(on)) as Select;
    order.push(sql`wanted.place`);
  }
  order.push(...table.order);
  for (const filter of query.filters) {
    matching = matching.where(filterTest(database, filter, filter.columns.map(typed)));
  }

  // Cells go by position, since a column's name may be one that the database would cut short.
  const cells = schema.columns.map(({ column }, index) => table.column(column).text.as(`c${index}`));
  const orderBy: Sql = sql.join(order);
  if (query.distinct === undefined) {
    return {
      select: matching.select(cells.length > 0 ? cells : [sql`1`.as('one')]).orderBy(orderBy),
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
