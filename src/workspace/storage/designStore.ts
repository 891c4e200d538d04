import { newGuid } from '../../protocol/vocabulary/simpleTypes.ts';
import { isStorageFull, type Environment } from '../base/environment.ts';
import type { Versions } from '../base/versions.ts';
import { asRecord, type DesignRecord } from './records.ts';

export interface StoredDesign {
  key: string;
  record: DesignRecord;
}

/** The stored designs. It never overwrites what another tab wrote, and tells them of each change. */
export class DesignStore {
  readonly #environment: Environment;

  constructor(environment: Environment) {
    this.#environment = environment;
  }

  /** The latest first. Blocked storage has none; the first save reports it. */
  async list(): Promise<StoredDesign[]> {
    const entries = await this.#environment.database.entries().catch(() => []);
    const designs = entries.map(([key, value]) => ({ key, record: asRecord(value) }));
    return designs.sort((a, b) => b.record.savedAt - a.record.savedAt);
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
    await this.#tryVersions((versions) => versions.markBroughtBack(key).then(() => true));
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
