import { SvelteSet } from 'svelte/reactivity';
import { withNewIdentity } from '../design/edits/identity.ts';
import { blankDesign } from '../design/model/create.ts';
import type { Design } from '../design/model/design.ts';
import type { Environment } from './base/environment.ts';
import { messageOf, Notices } from './base/notices.svelte.ts';
import type { Arrival } from './open/compared.ts';
import { OpenDesign, type Origin } from './open/openDesign.svelte.ts';
import { DesignStore, type StoredDesign } from './storage/designStore.ts';
import { copyName, storableJson, type DesignRecord } from './storage/records.ts';
import { replayRescues } from './storage/rescue.ts';

const LAST_OPEN = 'open';

/** One tab: its list of designs, and the one that is open. */
export class Workspace {
  readonly environment: Environment;
  readonly notices: Notices;
  /** Changed copies of stored designs, each waiting for the user to say what becomes of it. */
  arrivals = $state.raw<readonly Arrival[]>([]);

  readonly #store: DesignStore;
  readonly #download: (record: DesignRecord) => void;
  #current = $state.raw<OpenDesign>();
  /** Designs whose edits may not be stored yet, closed ones too. */
  readonly #changed = new SvelteSet<OpenDesign>();

  /** `download` hands the user the JSON of a stored design that cannot be read. */
  constructor(environment: Environment, download: (record: DesignRecord) => void) {
    this.#download = download;
    this.environment = environment;
    this.notices = new Notices(environment.clock);
    this.#store = new DesignStore(environment);
    environment.channel.listen((key) => void this.#followOtherTab(key));
  }

  get current(): OpenDesign {
    if (!this.#current) throw new Error('No design is open yet.');
    return this.#current;
  }

  /** A design, open or closed, whose last save failed. */
  get unsaved(): OpenDesign | undefined {
    return [this.current, ...this.#changed].find(({ autosave }) => autosave.status === 'failed');
  }

  async recoverClosedTabs(): Promise<void> {
    for (const message of await replayRescues(this.environment, this.#store)) {
      this.notices.show({ message, isLasting: true });
    }
  }

  /** Opens the design that this tab had open, or else the latest. Says whether there was one. */
  async openLast(): Promise<boolean> {
    const own = this.environment.tabSettings.get(LAST_OPEN);
    if (own !== undefined && (await this.open(own))) return true;
    const latest = await this.#store.latest(own);
    const opened = latest && (await this.#load(latest));
    if (opened) this.#show(opened);
    return !!opened;
  }

  /** Opens a design as a new entry in the list. What was open stays there too. */
  add(design: Design, origin: Origin): void {
    this.#show(this.#create(design, origin));
  }

  /** Says whether it could be read. */
  async open(key: string): Promise<boolean> {
    const opened = await this.#find(key);
    if (opened) this.#show(opened);
    return !!opened;
  }

  /** The latest first, with those that the browser has refused to store. */
  async list(): Promise<StoredDesign[]> {
    await this.saveAll();
    const stored = await this.#store.list();
    const unsaved = this.#dirty().map((open) => ({
      key: open.autosave.key,
      record: this.#recordOf(open),
    }));
    return [...unsaved, ...stored.filter(({ key }) => !unsaved.some((other) => other.key === key))];
  }

  async rename(key: string, name: string): Promise<void> {
    const found = await this.#find(key);
    found?.edit('Rename design', { ...found.design, name });
  }

  async duplicate(key: string): Promise<void> {
    const found = await this.#find(key);
    if (!found) return;
    const copy = { ...withNewIdentity(found.design), name: copyName(found.design.name) };
    this.#create(copy, { allowsImages: found.allowsImages });
  }

  /** Gives back a function that restores it. */
  async remove(key: string): Promise<() => Promise<void>> {
    const all = await this.list();
    const removed = all.find((design) => design.key === key);
    if (key === this.current.autosave.key) {
      const next = all.find((design) => design !== removed);
      if (!next || !(await this.open(next.key))) this.add(blankDesign(), { allowsImages: true });
    }
    const unsaved = this.#dirty().find(({ autosave }) => autosave.key === key);
    if (unsaved) {
      unsaved.autosave.abandon();
      this.#changed.delete(unsaved);
    }
    const isKept = !removed || (await this.#store.keepDeleted(removed));
    // What was never stored cannot be removed from blocked storage either.
    await this.#store.remove(key).catch((error: unknown) => unsaved ?? Promise.reject(error));
    // Full storage may have room for it now.
    if (!isKept && !unsaved && !(await this.#store.keepDeleted(removed))) {
      const message = `The browser could not keep "${removed.record.name}", so only Undo can bring it back.`;
      this.notices.show({ message, isLasting: true });
    }
    return async () => {
      if (unsaved) unsaved.markChanged();
      else if (removed) await this.bringBack(removed);
    };
  }

  bringBack(deleted: StoredDesign): Promise<void> {
    return this.#store.bringBack(deleted);
  }

  async saveAll(): Promise<void> {
    await Promise.all(this.#dirty().map(({ autosave }) => autosave.flush()));
  }

  /** For a tab that may be about to close. Says whether closing would lose nothing. */
  prepareToClose(): boolean {
    this.current.keepDrafts();
    const outcomes = this.#dirty().map(({ autosave }) => autosave.prepareToClose());
    return outcomes.every(Boolean);
  }

  #dirty(): OpenDesign[] {
    for (const open of this.#changed) if (open.autosave.isClean) this.#changed.delete(open);
    return [...this.#changed];
  }

  #recordOf({ design, allowsImages }: OpenDesign): DesignRecord {
    const savedAt = this.environment.clock.now();
    return {
      name: design.name,
      json: storableJson(design),
      savedAt,
      allowsImages,
      revision: '',
      writer: '',
    };
  }

  #create(design: Design, origin: Origin): OpenDesign {
    const created = new OpenDesign(design, origin, {
      environment: this.environment,
      notices: this.notices,
      store: this.#store,
      onchange: (changed) => {
        this.#changed.add(changed);
        // A clash with another tab gives the design a new key.
        if (changed === this.#current) this.#rememberOpen();
      },
    });
    if (!origin.stored) this.#changed.add(created);
    return created;
  }

  #show(next: OpenDesign): void {
    if (next === this.#current) return;
    this.#current?.close();
    this.#current = next;
    this.#rememberOpen();
  }

  #rememberOpen(): void {
    const { tabSettings } = this.environment;
    const { key } = this.current.autosave;
    if (tabSettings.get(LAST_OPEN) !== key) tabSettings.set(LAST_OPEN, key);
  }

  /** What this tab holds is newer than what is stored. */
  async #find(key: string): Promise<OpenDesign | undefined> {
    const held = [this.#current, ...this.#dirty()].find((open) => open?.autosave.key === key);
    if (held) return held;
    const record = await this.#store.read(key).catch(() => undefined);
    return record && this.#load({ key, record });
  }

  async #load(stored: StoredDesign): Promise<OpenDesign | undefined> {
    const design = await this.#orReport(stored.record, this.#store.designIn(stored));
    return design && this.#create(design, { allowsImages: stored.record.allowsImages, stored });
  }

  async #orReport(record: DesignRecord, reading: Promise<Design>): Promise<Design | undefined> {
    try {
      return await reading;
    } catch (error) {
      this.notices.show({
        message: `The stored design "${record.name}" cannot be read, and is kept as it is. ${messageOf(error)}`,
        isError: true,
        action: { label: 'Download it', run: () => this.#download(record) },
      });
      return undefined;
    }
  }

  /** With changes of its own, this tab finds out at its next save, and goes on as a copy. */
  async #followOtherTab(key: unknown): Promise<void> {
    const current = this.#current;
    if (!current || key !== current.autosave.key) return;
    const { autosave } = current;
    const { revision } = autosave;
    const isUnchanged = (): boolean => autosave.isClean && autosave.revision === revision;

    const record = await this.#store.read(key).catch(() => 'failed' as const);
    if (record === 'failed' || !isUnchanged()) return;
    if (!record) autosave.status = 'deleted';
    else if (record.revision === revision) autosave.status = 'saved';
    else {
      const design = await this.#orReport(record, this.environment.reader.stored(record.json));
      if (design && isUnchanged()) current.takeOver(design, record);
      // An earlier message was taken over meanwhile, and this one may be newer.
      else if (design && autosave.isClean) await this.#followOtherTab(key);
    }
  }
}
