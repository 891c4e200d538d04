// A column of PostgreSQL as the query builder sees it. Tests on a column of an existing table name
// it bare wherever they can, so that its ordinary index serves them.
import { sql } from 'kysely';
import type { Kind } from '../../design/select/kinds.ts';
import { fold } from '../../design/select/rows.ts';
import type { Abilities } from './postgresCatalog.ts';
import { headOf, PostgresText } from './postgresText.ts';
import { nativeTypeOf, type NativeType } from './postgresTypes.ts';
import { between, textOrder, WANTED_ITEM } from './sqlDatabase.ts';
import type { Sql, SqlColumn, Test } from './sqlDatabase.ts';

export interface PostgresColumn {
  cell: Sql;
  /** The catalog's name for the type. */
  type: string;
  /** How the sample spells the column. */
  kind: Kind;
  isExact: boolean;
  /** Present in a seeded table. */
  readings?: Sql;
}

const TEXT_TYPES = ['text', 'varchar', 'bpchar', 'citext'];
/** Few enough to lie within an index's head, even where that is counted in bytes. */
const INDEXED_CHARACTERS = 50;

export function postgresColumn(source: PostgresColumn, abilities: Abilities): SqlColumn {
  const { cell, type, kind, readings } = source;
  const native = nativeTypeOf(type, cell, kind);
  const text = new PostgresText(native?.text ?? sql`${cell}::text`, abilities, readings);
  const column = textColumn(text);
  if (native) return withNativeType(column, native, cell);
  return readings || !TEXT_TYPES.includes(type) ? column : withOwnIndex(column, source);
}

export function listOf(texts: readonly string[], type = 'text'): Sql {
  return sql`(select * from unnest(${texts}::${sql.raw(type)}[]) with ordinality as list(item, place))`;
}

function textColumn(cell: PostgresText): SqlColumn {
  const { text, trimmed, folded } = cell;
  const same = (own: Sql, other: Sql): Test => {
    return sql`(${headOf(own)} = ${headOf(other)} and ${own} = ${other})`;
  };
  const bound = (value?: number): Sql | undefined => {
    return value === undefined ? undefined : sql`${String(value)}::float8`;
  };
  return {
    text,
    folded,
    kindFor: (kind) => kind,
    equals: (wanted) => same(folded, sql`${fold(wanted)}::text`),
    startsWith: (wanted) => {
      const head = [...fold(wanted)].slice(0, INDEXED_CHARACTERS).join('');
      const pattern = `${head.replace(/[\\%_]/g, '\\$&')}%`;
      return sql`(${headOf(folded)} like ${pattern} and starts_with(${folded}, ${fold(wanted)}))`;
    },
    compares: (operator, wanted) => {
      return sql`(${folded} <> '' and ${cell.collated(folded)} ${sql.raw(operator)} ${fold(wanted)})`;
    },
    within: (kind, { from, to }) => between(cell.value(kind), bound(from), bound(to)),
    order: (kind, direction) => {
      const value = kind === 'text' ? undefined : cell.value(kind);
      return textOrder(value, trimmed, cell.order, direction);
    },
    join: (keys) => ({ list: listOf(keys), on: same(trimmed, WANTED_ITEM) }),
  };
}

/** A column of text in an existing table. */
function withOwnIndex(column: SqlColumn, { cell, type, isExact }: PostgresColumn): SqlColumn {
  const listType = type === 'varchar' ? 'text' : type;
  const equals = (wanted: string): Test => {
    const spellings = [wanted, wanted.toLowerCase(), wanted.toUpperCase()];
    return sql`${cell} = any(${spellings}::${sql.raw(listType)}[])`;
  };
  return {
    ...column,
    equals: isExact ? equals : column.equals,
    join: (keys) => ({ list: listOf(keys, listType), on: sql`${cell} = ${WANTED_ITEM}` }),
  };
}

function withNativeType(column: SqlColumn, native: NativeType, cell: Sql): SqlColumn {
  const { id, kinds, within } = native;
  const typed: SqlColumn = {
    ...column,
    kindFor: (kind) => (kinds.includes(kind) ? kind : kinds[0]),
    within: within ? (_, bounds, text) => within(bounds, text) : column.within,
    order: (_, direction) => [sql`${cell} ${direction} nulls last`],
  };
  if (!id) return typed;
  // A text that is no value of the type would make PostgreSQL fail, and matches no row.
  const valuesIn = (texts: readonly string[]): string[] => texts.flatMap((text) => id.read(text) ?? []);
  return {
    ...typed,
    equals: (wanted) => {
      const values = sql`${valuesIn([fold(wanted)])}::${sql.raw(id.type)}[]`;
      return sql`(${cell} = any(${values}) and ${column.text} = ${fold(wanted)})`;
    },
    join: (keys) => ({ list: listOf(valuesIn(keys), id.type), on: sql`${cell} = ${WANTED_ITEM}` }),
  };
}
