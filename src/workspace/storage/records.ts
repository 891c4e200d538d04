import type { Design } from '../../design/model/design.ts';

/** A design in the database. Released: later versions must read this shape. */
export interface DesignRecord<Json = string | Blob> {
  name: string;
  /** The design file's JSON, of any released version. */
  json: Json;
  /** Rises with each record of one writer. */
  savedAt: number;
  allowsImages: boolean;
  /** New with each save. */
  revision: string;
  /** New each time a tab opens the design. */
  writer: string;
}

// Not for every design, because some private windows refuse to store a Blob.
const BLOB_FROM_LENGTH = 200_000;

const writtenTables = new WeakMap<object, string | Blob>();

/** Large tables are written out once, as a Blob, which each later save only refers to. */
function tablesJson(tables: NonNullable<Design['tables']>): string | Blob {
  let json = writtenTables.get(tables);
  if (json === undefined) {
    const text = JSON.stringify(tables);
    json = text.length < BLOB_FROM_LENGTH ? text : new Blob([text]);
    writtenTables.set(tables, json);
  }
  return json;
}

export function hasLargeTables({ tables }: Design): boolean {
  return !!tables && tablesJson(tables) instanceof Blob;
}

export function jsonWithoutTables(design: Design): string {
  return JSON.stringify({ ...design, tables: undefined });
}

export function storableJson(design: Design): string | Blob {
  const json = jsonWithoutTables(design);
  if (!design.tables) return json;
  const tables = tablesJson(design.tables);
  const parts = [json.slice(0, -1), ',"tables":', tables, '}'];
  return tables instanceof Blob ? new Blob(parts) : parts.join('');
}

/** Even a damaged value becomes a record, so that it can be listed and downloaded. */
export function asRecord(value: unknown): DesignRecord {
  const given: Partial<DesignRecord<unknown>> = Object(value);
  const { name, json } = given;
  return {
    name: typeof name === 'string' ? name : 'Unreadable design',
    json: typeof json === 'string' || json instanceof Blob ? json : JSON.stringify(value ?? null),
    savedAt: Number(given.savedAt) || 0,
    allowsImages: given.allowsImages === true,
    revision: String(given.revision),
    writer: String(given.writer),
  };
}

export function copyName(name: string): string {
  return `${name} (copy)`;
}
