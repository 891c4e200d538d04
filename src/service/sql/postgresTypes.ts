// How columns of numbers, dates, booleans and UUIDs are shown and compared.
import { sql } from 'kysely';
import type { Kind } from '../../design/select/kinds.ts';
import { allOf, between, type Bounds, type Sql, type Test } from './sqlDatabase.ts';

export interface NativeType {
  text: Sql;
  /** The ways to read a search. The first stands in when the sample's is not among them. */
  kinds: readonly [Kind, ...Kind[]];
  within?: (bounds: Bounds, typed: string) => Test;
  isAlwaysByValue?: boolean;
  /** For a type that ids have: what to cast to, and the value that a text spells, if any. */
  id?: { type: string; read: (text: string) => string | undefined };
}

const NUMBER_KINDS = ['decimalPoint', 'decimalComma', 'yesNo'] as const;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

/** Undefined for a type that is treated as text. */
export function nativeTypeOf(type: string, cell: Sql, kind: Kind): NativeType | undefined {
  switch (type) {
    case 'int2':
    case 'int4':
    case 'int8':
      return { ...numberType(cell, kind, true), id: { type: 'int8', read: integerIn } };
    case 'numeric':
      return { ...numberType(cell, kind), id: { type, read: decimalIn } };
    case 'float4':
    case 'float8':
      // Through its text, so that 0.1 in a `real` equals the 0.1 that someone types.
      return numberType(sql`${cell}::text::numeric`, kind);
    case 'money':
      return numberType(sql`${cell}::numeric`, kind);
    case 'bool':
      return {
        ...numberType(sql`${cell}::int`, kind),
        text: sql`${cell}::text`,
        kinds: ['yesNo'],
        isAlwaysByValue: true,
      };
    case 'date':
    case 'timestamp':
    case 'timestamptz':
      return dateType(cell, type === 'timestamptz');
    case 'uuid':
      return {
        text: sql`${cell}::text`,
        kinds: ['text'],
        id: { type, read: (text) => UUID.exec(text)?.[0] },
      };
    default:
      return undefined;
  }
}

function numberType(value: Sql, kind: Kind, isInteger = false): NativeType {
  const bound = (limit: number | undefined, typed: string): Sql | undefined => {
    if (limit === undefined) return undefined;
    // A long id has more digits than a JavaScript number keeps.
    const finite = Math.max(-Number.MAX_VALUE, Math.min(limit, Number.MAX_VALUE));
    const digits = /^-?\d{16,100}$/.test(typed) ? typed : String(finite);
    // Compared with a `numeric`, a column of integers would lose its index.
    return isInteger && integerIn(digits) ? sql`${digits}::int8` : sql`${digits}::numeric`;
  };
  const within = ({ from, to }: Bounds, typed: string): Test => {
    return between(value, bound(from, typed), bound(to, typed));
  };
  const text = sql`${value}::text`;
  return {
    text: kind === 'decimalComma' ? sql`replace(${text}, '.', ',')` : text,
    kinds: NUMBER_KINDS,
    within,
  };
}

/** ISO 8601 in UTC, without the time when that is midnight. A time without a zone counts as UTC. */
function dateType(cell: Sql, hasZone: boolean): NativeType {
  const utc = hasZone ? sql`(${cell} at time zone 'UTC')` : sql`${cell}::timestamp`;
  const full = sql`to_char(${utc}, 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`;
  const moment = (milliseconds: number): Sql => {
    const instant = sql`to_timestamp(${milliseconds / 1000}::float8)`;
    return hasZone ? instant : sql`(${instant} at time zone 'UTC')`;
  };
  return {
    text: sql`replace(replace(${full}, 'T00:00:00.000Z', ''), '.000Z', 'Z')`,
    kinds: ['dayFirst', 'monthFirst'],
    isAlwaysByValue: true,
    within: ({ from, to }) => {
      const tests: Test[] = [];
      if (from !== undefined) tests.push(sql`${cell} >= ${moment(from)}`);
      // PostgreSQL counts microseconds, and the last millisecond belongs to the range.
      if (to !== undefined) tests.push(sql`${cell} < ${moment(to + 1)}`);
      return allOf(tests);
    },
  };
}

function integerIn(text: string): string | undefined {
  if (!/^(0|-?[1-9]\d{0,18})$/.test(text)) return undefined;
  return BigInt.asIntN(64, BigInt(text)) === BigInt(text) ? text : undefined;
}

function decimalIn(text: string): string | undefined {
  return /^-?\d{1,100}([.,]\d{1,100})?$/.test(text) ? text.replace(',', '.') : undefined;
}
