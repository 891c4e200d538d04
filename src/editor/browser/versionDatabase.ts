import { createStore, get, promisifyRequest, type UseStore } from 'idb-keyval';
import { idOfText } from '../../design/model/ids.ts';
import type { Environment } from '../../workspace/base/environment.ts';
import type { VersionChanges, VersionDatabase, Versions } from '../../workspace/base/versions.ts';
import { VersionStore } from '../../workspace/storage/versionStore.ts';

// A database of its own: upgrading that of the designs would wait for every older tab to close.
const NAME = 'research-pane-designer-versions';
const VERSION = 'version:';
const PIECE = 'piece:';

export function browserVersions(environment: Pick<Environment, 'clock' | 'reader'>): Versions {
  return new VersionStore(versionDatabase(), environment);
}

function versionDatabase(): VersionDatabase {
  let connection: UseStore | undefined;
  // A connection that failed once may be dead for good, so the next call makes a new one.
  const using = async <Result>(work: (connected: UseStore) => Promise<Result>): Promise<Result> => {
    try {
      connection ??= createStore(NAME, 'versions');
      return await work(connection);
    } catch (error) {
      connection = undefined;
      throw error;
    }
  };
  return {
    versions: () => using((connected) => connected('readonly', readVersions)),
    piece: (name) => using((connected) => get<unknown>(PIECE + name, connected)),
    change: (plan) => using((connected) => connected('readwrite', (store) => change(store, plan))),
    digest,
  };
}

function readVersions(store: IDBObjectStore): Promise<unknown[]> {
  return promisifyRequest(store.getAll(IDBKeyRange.bound(VERSION, `${VERSION}\uffff`)));
}

async function change(
  store: IDBObjectStore,
  plan: (versions: unknown[]) => VersionChanges,
): Promise<void> {
  const stored = await readVersions(store);
  try {
    const { versions, pieces, removedVersions, removedPieces } = plan(stored);
    for (const id of removedVersions) store.delete(VERSION + id);
    for (const name of removedPieces) store.delete(PIECE + name);
    for (const [name, text] of pieces) store.put(text, PIECE + name);
    for (const version of versions) store.put(version, VERSION + version.id);
  } catch (error) {
    store.transaction.abort();
    throw error;
  }
  await promisifyRequest(store.transaction);
}

async function digest(text: string): Promise<string> {
  // Plain http has no SHA-256.
  if (!isSecureContext) return `${text.length}-${idOfText(text)}`;
  const hash = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text));
  return btoa(String.fromCharCode(...new Uint8Array(hash)));
}
