import type { Clock } from './environment.ts';

const BRIEF_MS = 3000;
const WITH_ACTION_MS = 8000;
const TO_READ_ERROR_MS = 5000;
const MAX_SHOWN = 3;

export interface NoticeAction {
  label: string;
  run: () => unknown;
}

export interface Notice {
  message: string;
  isError?: boolean;
  /** Stays until it is dismissed, as errors do. */
  isLasting?: boolean;
  action?: NoticeAction;
}

/** What the user is being told: messages, and the long work that is under way. */
export class Notices {
  all = $state.raw<readonly Notice[]>([]);
  /** Several files may be read at once. */
  #works = $state.raw<readonly { progress: string }[]>([]);
  readonly #clock: Clock;
  readonly #shownAt = new WeakMap<Notice, number>();

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  /** Names the latest work that is still under way. */
  get progress(): string | undefined {
    return this.#works.at(-1)?.progress;
  }

  show(notice: Notice): Notice {
    const others = this.all.filter(({ message }) => message !== notice.message);
    this.all = [...others, notice].slice(-MAX_SHOWN);
    this.#shownAt.set(notice, this.#clock.now());
    if (!notice.isError && !notice.isLasting) {
      this.#clock.after(notice.action ? WITH_ACTION_MS : BRIEF_MS, () => this.dismiss(notice));
    }
    return notice;
  }

  /** `what` says what failed, as in "Cannot open a.xml". */
  fail(what: string, error: unknown, action?: NoticeAction): void {
    this.show({ message: `${what}. ${messageOf(error)}`, isError: true, action });
  }

  /** A new attempt outdates what was said about the last one. An offer to act stays. */
  clearOutdated(): void {
    this.all = this.all.filter(({ action }) => action);
  }

  /** Someone who edits on has seen the errors that have been up for a while. An offer to act stays. */
  clearSeenErrors(): void {
    for (const notice of this.all) {
      const age = this.#clock.now() - (this.#shownAt.get(notice) ?? 0);
      if (notice.isError && !notice.action && age >= TO_READ_ERROR_MS) this.dismiss(notice);
    }
  }

  dismiss(notice: Notice | undefined): void {
    if (notice && this.all.includes(notice))
      this.all = this.all.filter((other) => other !== notice);
  }

  async during<Result>(progress: string, work: Promise<Result>): Promise<Result> {
    const begun = { progress };
    this.#works = [...this.#works, begun];
    try {
      return await work;
    } finally {
      this.#works = this.#works.filter((other) => other !== begun);
    }
  }

  /** Resolves after a paint with no long work under way, which background work should not slow. */
  async idle(): Promise<void> {
    do await this.#clock.afterPaint();
    while (this.progress);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message || error.name : String(error);
}
