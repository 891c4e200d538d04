import type { Design } from '../../design/model/design.ts';
import { newGuid } from '../../protocol/vocabulary/simpleTypes.ts';
import type { StoredDesign } from './designStore.ts';

// Not for every design, because some private windows refuse to store a Blob.
const BLOB_FROM_LENGTH = 200_000;

let latest: { tables: Design['tables']; json: string | Blob } | undefined;

/** Large tables are written out once, as a Blob, which each later save only refers to. */
export function storableJson({ tables, ...rest }: Design): string | Blob {
  const json = JSON.stringify(rest);
  if (!tables) return json;
  if (latest?.tables !== tables) {
    const text = JSON.stringify(tables);
    latest = { tables, json: text.length < BLOB_FROM_LENGTH ? text : new Blob([text]) };
  }
  const parts = [json.slice(0, -1), ',"tables":', latest.json, '}'];
  return latest.json instanceof Blob ? new Blob(parts) : parts.join('');
}

export function recordOf<Json extends string | Blob>(
  name: string,
  json: Json,
  allowsImages: boolean,
  writer: string = newGuid(),
): StoredDesign<Json> {
  return { name, json, savedAt: Date.now(), allowsImages, revision: newGuid(), writer };
}
