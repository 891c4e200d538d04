import type { Clock } from './environment.ts';

const BRIEF_MS = 3000;
const WITH_ACTION_MS = 8000;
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
  progress = $state<string>();
  readonly #clock: Clock;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  show(notice: Notice): Notice {
    const others = this.all.filter(({ message }) => message !== notice.message);
    this.all = [...others, notice].slice(-MAX_SHOWN);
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

  dismiss(notice: Notice | undefined): void {
    if (notice && this.all.includes(notice))
      this.all = this.all.filter((other) => other !== notice);
  }

  async during<Result>(progress: string, work: Promise<Result>): Promise<Result> {
    this.progress = progress;
    try {
      return await work;
    } finally {
      this.progress = undefined;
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
