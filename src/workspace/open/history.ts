const MAX_STEPS = 1000;
const USUAL_PAUSE_MS = 5000;

export interface Step<Snapshot> {
  label: string;
  before: Snapshot;
  after: Snapshot;
}

export interface Typing {
  /** Names the box that is typed in. */
  box: string;
  time: number;
  /** A longer pause than this starts a new step. */
  longestPause?: number;
}

/** Undo by snapshots. They share all untouched nodes, so a step costs little. */
export class History<Snapshot> {
  readonly #done: Step<Snapshot>[] = [];
  #undone: Step<Snapshot>[] = [];
  #typing: Typing | undefined;

  get nextUndo(): Step<Snapshot> | undefined {
    return this.#done.at(-1);
  }

  get nextRedo(): Step<Snapshot> | undefined {
    return this.#undone.at(-1);
  }

  /** Typing that goes on in the same box without a pause is one step. */
  record(step: Step<Snapshot>, typing?: Typing): void {
    const last = this.#done.at(-1);
    if (last && this.#continues(typing)) last.after = step.after;
    else this.#done.push(step);
    if (this.#done.length > MAX_STEPS) this.#done.shift();
    this.#undone = [];
    this.#typing = typing;
  }

  /** Whatever is typed next is a step of its own. */
  closeStep(): void {
    this.#typing = undefined;
  }

  undo(): Step<Snapshot> | undefined {
    return this.#move(this.#done, this.#undone);
  }

  redo(): Step<Snapshot> | undefined {
    return this.#move(this.#undone, this.#done);
  }

  /** Forgets the latest step that `isFirst` picks and all after it, and gives that step. */
  retract(isFirst: (step: Step<Snapshot>) => boolean): Step<Snapshot> | undefined {
    const index = this.#done.findLastIndex(isFirst);
    if (index < 0) return undefined;
    this.closeStep();
    this.#undone = [];
    return this.#done.splice(index)[0];
  }

  #continues(typing: Typing | undefined): boolean {
    if (!typing || typing.box !== this.#typing?.box) return false;
    return typing.time - this.#typing.time <= (typing.longestPause ?? USUAL_PAUSE_MS);
  }

  #move(from: Step<Snapshot>[], to: Step<Snapshot>[]): Step<Snapshot> | undefined {
    const step = from.pop();
    if (step) to.push(step);
    this.closeStep();
    return step;
  }
}
