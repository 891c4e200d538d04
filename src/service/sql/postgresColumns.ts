// A column of PostgreSQL as the query builder sees it. Tests on a column of an existing table name
// it bare wherever they can, so that its ordinary index serves them.
import { sql } from 'kysely';
import type { Kind } from '../../design/select/kinds.ts';
import { fold } from '../../design/select/rows.ts';
import type { Abilities } from './postgresCatalog.ts';
import { headOf, PostgresText } from './postgresText.ts';
import { nativeTypeOf, type NativeType } from './postgresTypes.ts';
import { between, textOrder } from './sqlDatabase.ts';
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

export function listOf(texts: readonly string[]): Sql {
  return sql`(select unnest(${texts}::text[]) as item)`;
}

function isOneOf(cell: Sql, values: readonly string[], type: string): Test {
  return sql`${cell} = any(${values}::${sql.raw(type)}[])`;
}

function textColumn(cell: PostgresText): SqlColumn {
  const { text, trimmed, folded } = cell;
  const bound = (value?: number): Sql | undefined => {
    return value === undefined ? undefined : sql`${String(value)}::float8`;
  };
  return {
    text,
    folded,
    kindFor: (kind) => kind,
    equals: (wanted) => {
      const other = sql`${fold(wanted)}::text`;
      return sql`(${headOf(folded)} = ${headOf(other)} and ${folded} = ${other})`;
    },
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
    isAmong: (keys) => {
      const wanted = sql`select ${headOf(sql`item`)}, item from ${listOf(keys)} as wanted`;
      return sql`(${headOf(trimmed)}, ${trimmed}) in (${wanted})`;
    },
  };
}

/** A column of text in an existing table. */
function withOwnIndex(column: SqlColumn, { cell, type, isExact }: PostgresColumn): SqlColumn {
  const listType = type === 'varchar' ? 'text' : type;
  const equals = (wanted: string): Test => {
    return isOneOf(cell, [wanted, wanted.toLowerCase(), wanted.toUpperCase()], listType);
  };
  return {
    ...column,
    equals: isExact ? equals : column.equals,
    isAmong: (keys) => isOneOf(cell, keys, listType),
  };
}

function withNativeType(column: SqlColumn, native: NativeType, cell: Sql): SqlColumn {
  const { id, kinds, within, isAlwaysByValue } = native;
  const typed: SqlColumn = {
    ...column,
    isAlwaysByValue,
    kindFor: (kind) => (kinds.includes(kind) ? kind : kinds[0]),
    within: within ? (_, bounds, text) => within(bounds, text) : column.within,
    order: (_, direction) => [sql`${cell} ${direction} nulls last`],
  };
  if (!id) return typed;
  // A text that is no value of the type would make PostgreSQL fail, and matches no row.
  const valuesIn = (texts: readonly string[]): string[] =>
    texts.flatMap((text) => id.read(text) ?? []);
  return {
    ...typed,
    equals: (wanted) => {
      const hasValue = isOneOf(cell, valuesIn([fold(wanted)]), id.type);
      return sql`(${hasValue} and ${column.text} = ${fold(wanted)})`;
    },
    isAmong: (keys) => isOneOf(cell, valuesIn(keys), id.type),
  };
}
