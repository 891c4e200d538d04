// The names that tables and columns have in PostgreSQL unless the mapping gives others.
import { createHash } from 'node:crypto';
import { storable } from './sqlSchema.ts';

/** A seeded table's primary key, which keeps the order of the sample. */
export const ROW_COLUMN = '_row';
/** In a seeded table, what the preview reads in the cells: JSON from a kind and a text to a value. */
export const READINGS_COLUMN = '_readings';
/** The preview's order of text, in which "item 2" comes before "item 10". */
export const NATURAL_COLLATION = 'research_natural';

const MOST_BYTES = 63;
const SYSTEM_COLUMNS = ['tableoid', 'xmin', 'cmin', 'xmax', 'cmax', 'ctid'];

export function defaultTableName(name: string): string {
  return name.startsWith('pg_') ? hashed(name) : fitted(name);
}

export function defaultColumnName(name: string): string {
  const isTaken = [...SYSTEM_COLUMNS, ROW_COLUMN, READINGS_COLUMN].includes(name);
  return isTaken ? hashed(name) : fitted(name);
}

function fitted(name: string): string {
  const fits = name !== '' && storable(name) === name && Buffer.byteLength(name) <= MOST_BYTES;
  return fits ? name : hashed(name);
}

/** It depends on no other name, so a redesign never changes it. */
function hashed(name: string): string {
  const suffix = `_${createHash('sha256').update(JSON.stringify(name)).digest('hex').slice(0, 8)}`;
  let start = '';
  for (const character of storable(name)) {
    if (Buffer.byteLength(start + character + suffix) > MOST_BYTES) break;
    start += character;
  }
  return start + suffix;
}
