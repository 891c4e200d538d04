import type { Design } from '../../design/model/design.ts';
import { newGuid } from '../../protocol/vocabulary/simpleTypes.ts';
import { isStorageFull, type Environment } from '../base/environment.ts';
import type { Versions } from '../base/versions.ts';
import { asRecord, type DesignRecord } from './records.ts';
import { StartHints } from './startHints.ts';

export interface StoredDesign {
  key: string;
  record: DesignRecord;
}

/** The stored designs. It never overwrites what another tab wrote, and tells them of each change. */
export class DesignStore {
  readonly hints: StartHints;
  readonly #environment: Environment;

  constructor(environment: Environment) {
    this.#environment = environment;
    this.hints = new StartHints(environment);
  }

  /** The latest first. Blocked storage has none; the first save reports it. */
  async list(): Promise<StoredDesign[]> {
    const entries = await this.#environment.database.entries().catch(() => []);
    const designs = entries.map(([key, value]) => ({ key, record: asRecord(value) }));
    return designs.sort((a, b) => b.record.savedAt - a.record.savedAt);
  }

  /** The design that was saved last, leaving out the one under `except`. */
  async latest(except?: string): Promise<StoredDesign | undefined> {
    const hinted = await this.#hinted().catch(() => undefined);
    if (hinted && hinted.key !== except) return hinted;
    const all = await this.list();
    this.hints.latest = all[0]?.key;
    this.hints.count = all.length;
    return all.find(({ key }) => key !== except);
  }

  /** Call it after each save of an open design. */
  async noteLatest(key: string, isNew: boolean): Promise<void> {
    this.hints.latest = key;
    if (isNew) this.hints.count = await this.#environment.database.count().catch(() => NaN);
  }

  /** Throws if the record cannot be read. */
  async designIn({ key, record: { json } }: StoredDesign): Promise<Design> {
    const checked = this.hints.checkedDesign(key, json);
    if (checked) return checked;
    const design = await this.#environment.reader.stored(json);
    this.hints.noteChecked(key, json);
    return design;
  }

  async read(key: string): Promise<DesignRecord | undefined> {
    const value = await this.#environment.database.get(key);
    return value === undefined ? undefined : asRecord(value);
  }

  /**
   * Writes unless another writer has written since the revision `base`, and says whether the
   * record, or a later one of its writer, is now stored. In full storage, versions give way.
   */
  async write(key: string, record: DesignRecord, base?: string): Promise<boolean> {
    try {
      return await this.#writeOnce(key, record, base);
    } catch (error) {
      if (!isStorageFull(error) || !(await this.#makeRoom())) throw error;
      return this.write(key, record, base);
    }
  }

  async remove(key: string): Promise<void> {
    await this.#environment.database.remove(key);
    this.hints.forget(key);
    this.#environment.channel.post(key);
  }

  /** Keeps a design as deleted, so that it can be brought back. Says whether it could. */
  keepDeleted({ key, record }: StoredDesign): Promise<boolean> {
    const { json, name, allowsImages } = record;
    const time = this.#environment.clock.now();
    const label = 'Before deleting the design';
    return this.#tryVersions(async (versions) => {
      await versions.keepStored(json, name, {
        designKey: key,
        kind: 'deleted',
        label,
        time,
        allowsImages,
      });
      return true;
    });
  }

  async bringBack({ key, record }: StoredDesign): Promise<void> {
    // If another tab has saved it again meanwhile, both are kept.
    if (!(await this.write(key, record))) await this.write(newGuid(), record);
    this.hints.latest = undefined;
    await this.#tryVersions((versions) => versions.markBroughtBack(key).then(() => true));
  }

  async #hinted(): Promise<StoredDesign | undefined> {
    const { latest: key, count } = this.hints;
    if (key === undefined) return undefined;
    const [record, countNow] = await Promise.all([
      this.read(key),
      this.#environment.database.count(),
    ]);
    return record && countNow === count ? { key, record } : undefined;
  }

  #makeRoom(): Promise<boolean> {
    return this.#tryVersions((versions) => versions.makeRoom());
  }

  /** The designs must go on working where their versions do not. */
  #tryVersions(work: (versions: Versions) => Promise<boolean>): Promise<boolean> {
    return this.#environment
      .versions()
      .then(work)
      .catch(() => false);
  }

  async #writeOnce(key: string, record: DesignRecord, base?: string): Promise<boolean> {
    let isConflict = false;
    await this.#environment.database.update(key, (value) => {
      if (value === undefined) return record;
      const stored = asRecord(value);
      if (stored.writer === record.writer) return stored.savedAt > record.savedAt ? value : record;
      isConflict = stored.revision !== base;
      return isConflict ? value : record;
    });
    if (!isConflict) this.#environment.channel.post(key);
    return !isConflict;
  }
}
