import type { Design } from '../../design/model/design.ts';
import { newGuid } from '../../protocol/vocabulary/simpleTypes.ts';
import { isStorageFull, type Cancel, type Environment } from '../base/environment.ts';
import type { DesignStore, StoredDesign } from './designStore.ts';
import { jsonWithout, largeKeysOf, storableJson, type DesignRecord } from './records.ts';
import { clearRescue, writeRescue } from './rescue.ts';

const PAUSE_MS = 400;
const LONGEST_WAIT_MS = 5000;
const RETRY_MS = 3000;
const LONGEST_TRIAL_READ_MS = 3000;

/** Undefined when the reader itself failed. */
type Verdict = { fault: string | undefined } | undefined;

/** The design that is being kept. */
export interface Kept {
  readonly design: Design;
  readonly allowsImages: boolean;
  /** Another tab changed it too, so it must go on as a design of its own. */
  becomeCopy: () => void;
}

/** Keeps one design stored, and goes on trying until it is, even after the design is closed. */
export class Autosave {
  key = $state('');
  /** `deleted` means that another tab deleted the design. */
  status = $state<'saved' | 'saving' | 'failed' | 'deleted'>('saved');
  /** Why it failed, as the start of a sentence. */
  failure = $state('');

  readonly #kept: Kept;
  readonly #store: DesignStore;
  readonly #environment: Environment;
  readonly #writer = newGuid();
  /** The stored revision that the design here descends from, with the design as it was then. */
  #base: { revision: string; design: Design } | undefined;
  #changes = 0;
  #savedChanges = 0;
  #lastRecordTime = 0;
  #waitingSince: number | undefined;
  #cancelTimer: Cancel | undefined;
  #queue: Promise<void> = Promise.resolve();

  /** Without `stored` the design is new. */
  constructor(kept: Kept, store: DesignStore, environment: Environment, stored?: StoredDesign) {
    this.#kept = kept;
    this.#store = store;
    this.#environment = environment;
    this.key = stored?.key ?? newGuid();
    if (stored) this.descendFrom(stored.record);
    else this.changed();
  }

  get isClean(): boolean {
    return this.#changes === this.#savedChanges;
  }

  get revision(): string | undefined {
    return this.#base?.revision;
  }

  /** Notes that the design here is now the one in that record. */
  descendFrom({ revision }: DesignRecord): void {
    this.#base = { revision, design: this.#kept.design };
    this.status = 'saved';
  }

  changed(): void {
    const { clock } = this.#environment;
    this.#changes++;
    if (this.status !== 'failed') this.status = 'saving';
    this.#waitingSince ??= clock.now();
    const isOverdue = clock.now() - this.#waitingSince > LONGEST_WAIT_MS;
    this.#flushAfter(isOverdue ? 0 : PAUSE_MS);
  }

  /** Resolves when all that had changed by now is stored, or has failed to be. */
  flush(): Promise<void> {
    this.#cancelTimer?.();
    this.#waitingSince = undefined;
    this.#queue = this.#queue.then(() => this.#save());
    return this.#queue;
  }

  /** For a tab that may be about to close. Says whether closing would lose nothing. */
  prepareToClose(): boolean {
    if (this.isClean) return true;
    const { design } = this.#kept;
    const kept = largeKeysOf(design).filter((key) => design[key] === this.#base?.design[key]);
    const rescue = {
      id: this.key,
      base: this.revision,
      record: this.#record(jsonWithout(design, kept)),
      keepsTables: kept.includes('tables'),
      keepsImages: kept.includes('images'),
    };
    const isRescued = writeRescue(this.#environment.settings, rescue);
    void this.flush();
    // While the database fails, the next start could not show the rescued design.
    return isRescued && this.status !== 'failed';
  }

  /** Gives up what is not stored yet, because the user deleted the design. */
  abandon(): void {
    this.#savedChanges = this.#changes;
    clearRescue(this.#environment.settings, this.#writer);
  }

  #flushAfter(milliseconds: number): void {
    this.#cancelTimer?.();
    this.#cancelTimer = this.#environment.clock.after(milliseconds, () => void this.flush());
  }

  #record<Json>(json: Json): DesignRecord<Json> {
    const { design, allowsImages } = this.#kept;
    this.#lastRecordTime = Math.max(this.#environment.clock.now(), this.#lastRecordTime + 1);
    const savedAt = this.#lastRecordTime;
    return {
      name: design.name,
      json,
      savedAt,
      allowsImages,
      revision: newGuid(),
      writer: this.#writer,
    };
  }

  async #save(): Promise<void> {
    if (this.isClean) return;
    const { design } = this.#kept;
    const changes = this.#changes;
    const record = this.#record(storableJson(design));

    const reading = this.#trialRead(design, record);

    // The first save replaces nothing, so it does not wait.
    const fault = this.#base && (await this.#faultFrom(reading));
    if (fault) return this.#fail(`The design would not open again (${fault.replace(/\.$/, '')})`);
    try {
      if (!(await this.#store.write(this.key, record, this.revision)))
        return await this.#saveAsCopy();
    } catch (error) {
      const isFull = isStorageFull(error);
      this.#flushAfter(RETRY_MS);
      return this.#fail(isFull ? "This browser's storage is full" : 'This browser blocks storage');
    }

    this.#leaveHints(record, reading);
    if (this.#base) this.#environment.database.askToPersist();
    this.#base = { revision: record.revision, design };
    this.#savedChanges = Math.max(changes, this.#savedChanges);
    this.status = this.isClean ? 'saved' : 'saving';
    if (this.isClean) clearRescue(this.#environment.settings, this.#writer);
  }

  /** Reads the JSON as the next start would, less the large tables and images. */
  #trialRead(design: Design, { json }: DesignRecord): Promise<Verdict> {
    const text = typeof json === 'string' ? json : jsonWithout(design, largeKeysOf(design));
    return this.#environment.reader.faultIn(text).then(
      (fault) => ({ fault }),
      () => undefined,
    );
  }

  /** Every edit was checked already, so a reader that does not answer must not hold up the save. */
  #faultFrom(reading: Promise<Verdict>): Promise<string | undefined> {
    return new Promise((resolve) => {
      this.#environment.clock.after(LONGEST_TRIAL_READ_MS, () => resolve(undefined));
      void reading.then((verdict) => resolve(verdict?.fault));
    });
  }

  #leaveHints({ json }: DesignRecord, reading: Promise<Verdict>): void {
    const { key } = this;
    void this.#store.noteLatest(key, !this.#base);
    void reading.then((verdict) => {
      if (verdict && !verdict.fault) this.#store.hints.noteChecked(key, json);
    });
  }

  #fail(failure: string): void {
    this.failure = failure;
    this.status = 'failed';
  }

  #saveAsCopy(): Promise<void> {
    this.key = newGuid();
    this.#base = undefined;
    this.#kept.becomeCopy();
    return this.#save();
  }
}
