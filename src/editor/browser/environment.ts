import {
  createStore,
  del,
  entries,
  get,
  promisifyRequest,
  update,
  type UseStore,
} from 'idb-keyval';
import type { Database, Environment, TabChannel } from '../../workspace/base/environment.ts';
import type { Versions } from '../../workspace/base/versions.ts';
import type { Workers } from '../workers/clients.ts';
import { CLOCK } from './clock.ts';
import { webSettings } from './webStorage.ts';

const NAME = 'research-pane-designer';

export function browserEnvironment({ reader, analyst }: Workers, build: string): Environment {
  let versions: Versions | undefined;
  return {
    build,
    database: indexedDatabase(),
    async versions() {
      const { browserVersions } = await import('./versionDatabase.ts');
      versions ??= browserVersions({ clock: CLOCK, reader });
      return versions;
    },
    settings: webSettings('localStorage'),
    tabSettings: webSettings('sessionStorage'),
    clock: CLOCK,
    channel: tabChannel(),
    reader,
    analyst,
  };
}

function indexedDatabase(): Database {
  let store: UseStore | undefined;
  let hasAsked = false;
  // A connection that failed once may be dead for good, so the next call makes a new one.
  const using = async <Result>(work: (connected: UseStore) => Promise<Result>): Promise<Result> => {
    try {
      store ??= createStore(NAME, 'designs');
      return await work(store);
    } catch (error) {
      store = undefined;
      throw error;
    }
  };
  return {
    get: (key) => using((connected) => get<unknown>(key, connected)),
    entries: () => using((connected) => entries<string, unknown>(connected)),
    count: () =>
      using((connected) => connected('readonly', (all) => promisifyRequest(all.count()))),
    update: (key, change) => using((connected) => update<unknown>(key, change, connected)),
    remove: (key) => using((connected) => del(key, connected)),
    askToPersist() {
      // Plain http has no storage manager, and a refusal changes nothing.
      if (!hasAsked) navigator.storage?.persist().catch(() => undefined);
      hasAsked = true;
    },
  };
}

function tabChannel(): TabChannel {
  let channel: BroadcastChannel | undefined;
  try {
    channel = new BroadcastChannel(NAME);
  } catch {
    // Firefox has none while cookies are blocked. Nothing is stored then, so there is nothing to tell.
  }
  return {
    post: (key) => channel?.postMessage(key),
    listen: (hear) => channel?.addEventListener('message', ({ data }) => hear(data)),
  };
}
