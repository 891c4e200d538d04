import type { Design } from '../../design/model/design.ts';
import { storedForm } from '../../design/parts/stored.ts';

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

/** The parts of a design that can be large, and that typing on a screen does not change. */
export const BULKY_KEYS = ['tables', 'images'] as const;
export type BulkyKey = (typeof BULKY_KEYS)[number];

const writtenParts = new WeakMap<object, string | Blob>();

/** A large part is written out once, as a Blob, which each later save only refers to. */
function partJson(part: object): string | Blob {
  let json = writtenParts.get(part);
  if (json === undefined) {
    const text = JSON.stringify(part);
    json = text.length < BLOB_FROM_LENGTH ? text : new Blob([text]);
    writtenParts.set(part, json);
  }
  return json;
}

export function largeKeysOf(design: Design): BulkyKey[] {
  return BULKY_KEYS.filter((key) => {
    const part = design[key];
    return part && partJson(part) instanceof Blob;
  });
}

export function jsonWithout(design: Design, keys: readonly BulkyKey[]): string {
  return JSON.stringify({
    ...storedForm(design),
    ...Object.fromEntries(keys.map((key) => [key, undefined])),
  });
}

export function storableJson(design: Design): string | Blob {
  const bulk = BULKY_KEYS.flatMap((key) => {
    const part = design[key];
    return part ? [`,"${key}":`, partJson(part)] : [];
  });
  const pieces = [jsonWithout(design, BULKY_KEYS).slice(0, -1), ...bulk, '}'];
  return bulk.some((piece) => piece instanceof Blob) ? new Blob(pieces) : pieces.join('');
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
