import type { Environment } from '../base/environment.ts';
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
   * record, or a later one of its writer, is now stored.
   */
  async write(key: string, record: DesignRecord, base?: string): Promise<boolean> {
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

  async remove(key: string): Promise<void> {
    await this.#environment.database.remove(key);
    this.#environment.channel.post(key);
  }
}
