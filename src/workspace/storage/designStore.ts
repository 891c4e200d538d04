import { createStore, del, entries, get, update, type UseStore } from 'idb-keyval';

/** A design in IndexedDB. Released: later versions must read this shape. */
export interface StoredDesign<Json = string> {
  name: string;
  /** The design file's JSON. In the database it may be a Blob. */
  json: Json;
  savedAt: number;
  allowsImages: boolean;
  /** New with each save. */
  revision: string;
  /** New each time a tab opens the design. */
  writer: string;
}

export type SaveOutcome = { kind: 'saved' | 'conflict' } | { kind: 'failed'; error: unknown };

let store: UseStore | undefined;
/** What the browser refused to store. It stays in the list until the tab closes. */
const unstored = new Map<string, StoredDesign<string | Blob>>();

function database(): UseStore {
  store ??= createStore('research-pane-designer', 'designs');
  return store;
}

/** Even a damaged record must be listed, so that it can be downloaded. */
async function asStored(value: unknown): Promise<StoredDesign> {
  const { name, json, savedAt, allowsImages, revision, writer } = Object(value) as Partial<
    StoredDesign<unknown>
  >;
  const text = json instanceof Blob ? await json.text().catch(String) : json;
  return {
    name: typeof name === 'string' ? name : 'Unreadable design',
    json: typeof text === 'string' ? text : JSON.stringify(value ?? null),
    savedAt: Number(savedAt) || 0,
    allowsImages: allowsImages === true,
    revision: String(revision),
    writer: String(writer),
  };
}

/** Every design by its id, the latest first. */
export async function listStored(): Promise<[string, StoredDesign][]> {
  let stored: [string, unknown][] = [];
  try {
    stored = await entries<string, unknown>(database());
  } catch {
    // Blocked storage is reported by the first save.
  }
  const reads = [...new Map([...stored, ...unstored])].map(
    async ([id, value]): Promise<[string, StoredDesign]> => [id, await asStored(value)],
  );
  return (await Promise.all(reads)).sort(([, a], [, b]) => b.savedAt - a.savedAt);
}

export async function readStored(id: string): Promise<StoredDesign | undefined> {
  const value: unknown = unstored.get(id) ?? (await get(id, database()));
  return value === undefined ? undefined : asStored(value);
}

/** Writes unless someone else has written since `base`. The test and the write are one transaction. */
export async function writeStored(
  id: string,
  record: StoredDesign<string | Blob>,
  base?: string,
): Promise<SaveOutcome> {
  let isConflict = false;
  try {
    await update<unknown>(
      id,
      (value) => {
        const { revision, writer } = Object(value) as Partial<StoredDesign>;
        isConflict = value !== undefined && String(revision) !== base && writer !== record.writer;
        return isConflict ? value : record;
      },
      database(),
    );
    unstored.delete(id);
    return { kind: isConflict ? 'conflict' : 'saved' };
  } catch (error) {
    unstored.set(id, { ...record, revision: base ?? record.revision });
    return { kind: 'failed', error };
  }
}

export async function deleteStored(id: string): Promise<void> {
  const wasUnstored = unstored.delete(id);
  try {
    await del(id, database());
  } catch (error) {
    if (!wasUnstored) throw error;
  }
}

export function hasUnstored(): boolean {
  return unstored.size > 0;
}
