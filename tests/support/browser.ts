// A simulated browser: shared storage, a clock that tests move, and tabs that can close at any moment.
import { createHash } from 'node:crypto';
import { checkDesign } from '../../src/checks/checkDesign.ts';
import { exportXml } from '../../src/codegen/exportXml.ts';
import { readerJobs } from '../../src/editor/workers/readerJobs.ts';
// The app loads this on demand, which would take a great deal of simulated time.
import '../../src/workspace/arrivals.ts';
import { start } from '../../src/workspace/starting.ts';
import { VersionStore } from '../../src/workspace/storage/versionStore.ts';
import { Workspace } from '../../src/workspace/workspace.svelte.ts';
import { example } from './designs.ts';

const STEP_MS = 10;
const CONTACTS = example('contacts');
const settle = () => new Promise((resolve) => setImmediate(resolve));

function settingsIn(map: Map<string, string>, canWrite = () => true) {
  return {
    get: (name) => map.get(name),
    set: (name, value) => {
      if (value === undefined) map.delete(name);
      else if (canWrite()) map.set(name, value);
      return value === undefined || canWrite();
    },
    namesStartingWith: (prefix) => [...map.keys()].filter((name) => name.startsWith(prefix)),
  };
}

export class Browser {
  now = 1_000_000;
  build = 'first build';
  /** The slow jobs that tabs asked for: the reader's, and `entries` for reading every design. */
  jobs: string[] = [];
  records = new Map<string, unknown>();
  versions = new Map<string, unknown>();
  pieces = new Map<string, string>();
  /** How many characters the designs and the pieces of their versions may take together. */
  capacity = Infinity;
  settings = new Map<string, string>();
  /** The name of the error that database writes fail with, while they do. */
  writeError: string | undefined;
  areSettingsFull = false;
  dropsMessages = false;
  persistRequests = 0;
  downloads = [];
  tabs: Tab[] = [];
  #timers = [];

  /** Runs later, unless the tab has closed by then. */
  after(tab: Tab, milliseconds: number, run: () => void) {
    const timer = { tab, at: this.now + milliseconds, run };
    this.#timers.push(timer);
    return () => (this.#timers = this.#timers.filter((other) => other !== timer));
  }

  async wait(milliseconds = 1000) {
    const end = this.now + milliseconds;
    for (;;) {
      await settle();
      const [next] = this.#timers.filter(({ at }) => at <= end).sort((a, b) => a.at - b.at);
      if (!next) break;
      this.#timers = this.#timers.filter((other) => other !== next);
      this.now = Math.max(this.now, next.at);
      if (next.tab.isOpen) next.run();
    }
    this.now = end;
  }

  /** Lets time pass until the work is done. */
  async finish<Result>(work: Promise<Result>) {
    let isDone = false;
    const done = work.finally(() => (isDone = true));
    done.catch(() => undefined);
    while (!isDone) await this.wait(STEP_MS);
    return done;
  }

  async openTab({ link = '', tabSettings = new Map(), first = CONTACTS } = {}) {
    const tab = new Tab(this, tabSettings);
    this.tabs.push(tab);
    await this.finish(start(tab.workspace, first, link));
    return tab;
  }

  get used() {
    const texts = [...this.records.values()].map((record) => record?.json ?? '');
    return [...texts, ...this.pieces.values()].reduce(
      (sum, text) => sum + (text.size ?? text.length),
      0,
    );
  }

  /** All or nothing. What takes no more room always succeeds. */
  transact(work: () => void) {
    const { records, versions, pieces, used } = this;
    const before = {
      records: new Map(records),
      versions: new Map(versions),
      pieces: new Map(pieces),
    };
    work();
    if (this.used <= Math.max(this.capacity, used)) return;
    Object.assign(this, before);
    throw new DOMException('', 'QuotaExceededError');
  }

  get designs() {
    return [...this.records.values()].map(({ json }) => JSON.parse(json));
  }
}

export class Tab {
  isOpen = true;
  workspace: Workspace;
  hear: (key: unknown) => void;
  readonly browser: Browser;
  readonly tabSettings: Map<string, string>;

  constructor(browser: Browser, tabSettings: Map<string, string>) {
    this.browser = browser;
    this.tabSettings = tabSettings;
    const pause = () => new Promise<void>((resolve) => browser.after(this, STEP_MS, resolve));
    // The work happens after one pause and is heard of after another, so a close can fall between.
    const slowly =
      (work) =>
      async (...given) => {
        await pause();
        const result = await work(...given);
        await pause();
        return result;
      };
    const noted =
      (name, work) =>
      (...given) => {
        browser.jobs.push(name);
        return work(...given);
      };
    const writing = (work) =>
      slowly((...given) => {
        if (browser.writeError) throw new DOMException('Refused.', browser.writeError);
        browser.transact(() => work(...given));
      });

    const versionDatabase = {
      versions: slowly(() => [...browser.versions.values()]),
      piece: slowly((digest) => browser.pieces.get(digest)),
      change: writing((plan) => {
        const changes = plan([...browser.versions.values()]);
        for (const id of changes.removedVersions) browser.versions.delete(id);
        for (const digest of changes.removedPieces) browser.pieces.delete(digest);
        for (const [digest, text] of changes.pieces) browser.pieces.set(digest, text);
        for (const version of changes.versions) browser.versions.set(version.id, version);
      }),
      digest: async (text) => createHash('sha256').update(text).digest('hex'),
    };

    const environment = {
      build: browser.build,
      database: {
        get: slowly((key) => browser.records.get(key)),
        entries: noted(
          'entries',
          slowly(() => [...browser.records]),
        ),
        count: slowly(() => browser.records.size),
        update: writing((key, change) =>
          browser.records.set(key, change(browser.records.get(key))),
        ),
        remove: writing((key) => browser.records.delete(key)),
        askToPersist: () => browser.persistRequests++,
      },
      versions: async () => versions,
      settings: settingsIn(browser.settings, () => !browser.areSettingsFull),
      tabSettings: settingsIn(tabSettings),
      clock: {
        now: () => browser.now,
        after: (milliseconds, run) => browser.after(this, milliseconds, run),
        afterPaint: pause,
      },
      channel: {
        listen: (hear) => (this.hear = hear),
        post: (key) => {
          const others = browser.dropsMessages ? [] : browser.tabs.filter((tab) => tab !== this);
          for (const tab of others) browser.after(tab, STEP_MS, () => tab.hear(key));
        },
      },
      reader: Object.fromEntries(
        Object.entries(readerJobs).map(([name, job]) => [name, noted(name, slowly(job))]),
      ),
      analyst: {
        code: slowly((design, request) => ({
          text: exportXml(design, design.screens[request.screen], request),
        })),
        problems: slowly(listProblems),
      },
    };
    const versions = new VersionStore(versionDatabase, environment);
    this.workspace = new Workspace(environment, (record) => browser.downloads.push(record));
  }

  get current() {
    return this.workspace.current;
  }

  get messages() {
    return this.workspace.notices.all.map(({ message }) => message);
  }

  /** As a user would: a tab that warns of unsaved work stays open. */
  close() {
    this.isOpen = !this.workspace.prepareToClose();
    return !this.isOpen;
  }

  async reload() {
    return this.close() ? this.browser.openTab({ tabSettings: this.tabSettings }) : this;
  }

  rename(name: string) {
    this.current.edit('Rename design', { ...this.current.design, name });
  }
}

export function listProblems(design) {
  return checkDesign(design).map(({ fix, otherFix, ...problem }) => ({
    ...problem,
    fixLabels: [fix, otherFix].flatMap((each) => each?.label ?? []),
  }));
}

/** One tab with a design open and stored. */
export async function tabWith(design = CONTACTS) {
  const browser = new Browser();
  browser.settings.set('visited', 'yes');
  const record = {
    name: design.name,
    json: JSON.stringify(design),
    savedAt: 1,
    allowsImages: true,
    revision: 'r',
    writer: 'w',
  };
  browser.records.set('first', record);
  const tab = await browser.openTab();
  return { browser, tab, current: tab.current, workspace: tab.workspace };
}
