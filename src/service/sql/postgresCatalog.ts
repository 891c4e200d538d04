// Asks PostgreSQL what a table looks like, so that the mapping need not say.
import { sql } from 'kysely';
import { NATURAL_COLLATION } from './postgresNames.ts';
import type { Run } from './postgresPool.ts';

export interface Abilities {
  /** Whether the database's encoding is UTF8. */
  hasUnicode: boolean;
  hasIcu: boolean;
  hasNaturalOrder: boolean;
}

export interface CatalogColumn {
  name: string;
  /** Such as `int4` or `varchar`. A domain gives the type that it is built on. */
  type: string;
  isUnique: boolean;
  /** Its place in the primary key, if it is part of it. */
  keyPlace: number | null;
}

export interface CatalogTable {
  /** False for a view, a foreign table or a partitioned one. */
  isStored: boolean;
  columns: CatalogColumn[];
}

export async function readAbilities(run: Run): Promise<Abilities> {
  const [found] = await run(sql`
    select current_setting('server_encoding') = 'UTF8' as unicode,
      to_regcollation('"en-x-icu"') is not null as icu,
      to_regcollation(${NATURAL_COLLATION}) is not null as "natural"`);
  const hasUnicode = found?.unicode === true;
  return {
    hasUnicode,
    hasIcu: hasUnicode && found?.icu === true,
    hasNaturalOrder: hasUnicode && found?.natural === true,
  };
}

/** `path` is the table's name, after its schema if it has one. */
export async function readTable(run: Run, path: string[]): Promise<CatalogTable | undefined> {
  const quoted = path.map((name) => `"${name.replaceAll('"', '""')}"`).join('.');
  const rows = await run(sql`
    select a.attname as name, coalesce(base.typname, t.typname) as type,
      c.relkind in ('r', 'm') as "isStored",
      exists (
        select 1 from pg_index i
        where i.indrelid = c.oid and i.indisunique and i.indnkeyatts = 1
          and i.indkey[0] = a.attnum and i.indpred is null
      ) as "isUnique",
      (
        select array_position(k.conkey, a.attnum) from pg_constraint k
        where k.conrelid = c.oid and k.contype = 'p'
      ) as "keyPlace"
    from pg_class c
    join pg_attribute a on a.attrelid = c.oid and a.attnum > 0 and not a.attisdropped
    join pg_type t on t.oid = a.atttypid
    left join pg_type base on base.oid = t.typbasetype
    where c.oid = to_regclass(${quoted})
    order by a.attnum`);
  if (rows.length === 0) return undefined;
  return { isStored: rows[0]?.isStored === true, columns: rows as unknown as CatalogColumn[] };
}
