const MAX_STEPS = 1000;

export interface Step<Snapshot> {
  label: string;
  before: Snapshot;
  after: Snapshot;
}

/** Undo by snapshots. They share all untouched nodes, so a step costs little. */
export class History<Snapshot> {
  readonly #done: Step<Snapshot>[] = [];
  #undone: Step<Snapshot>[] = [];
  #openField: string | undefined;

  get nextUndo(): Step<Snapshot> | undefined {
    return this.#done.at(-1);
  }

  get nextRedo(): Step<Snapshot> | undefined {
    return this.#undone.at(-1);
  }

  /** Steps that follow each other in the same `field` become one. */
  record(step: Step<Snapshot>, field?: string): void {
    const last = this.#done.at(-1);
    if (last && field !== undefined && field === this.#openField) last.after = step.after;
    else this.#done.push(step);
    if (this.#done.length > MAX_STEPS) this.#done.shift();
    this.#undone = [];
    this.#openField = field;
  }

  /** Whatever is typed next is a step of its own. */
  closeStep(): void {
    this.#openField = undefined;
  }

  undo(): Snapshot | undefined {
    return this.#move(this.#done, this.#undone)?.before;
  }

  redo(): Snapshot | undefined {
    return this.#move(this.#undone, this.#done)?.after;
  }

  #move(from: Step<Snapshot>[], to: Step<Snapshot>[]): Step<Snapshot> | undefined {
    const step = from.pop();
    if (step) to.push(step);
    this.closeStep();
    return step;
  }
}
