import { MAX_ROWS_SHOWN, type Design } from '../../design/model/design.ts';
import type { Cancel, Code, CodeRequest, ListedProblem } from '../base/environment.ts';
import type { OpenDesign } from './openDesign.svelte.ts';

// Long enough to stay out of the way between two keystrokes.
const PAUSE_MS = 180;

export interface ShownCode extends Code {
  request: CodeRequest;
  /** The design that it was written from, which may be a moment old. */
  design: Design;
}

/** Code and problems, worked out in the background whenever typing pauses. */
export class Analysis {
  code = $state.raw<ShownCode>();
  problems = $state.raw<readonly ListedProblem[]>([]);
  /** The design that `problems` are about. */
  checked = $state.raw<Design>();

  readonly errorCount = $derived(
    this.problems.filter(({ severity }) => severity === 'error').length,
  );

  readonly #current: OpenDesign;
  #cancelTimer: Cancel | undefined;
  #isRunning = false;
  #latest: Design | undefined;

  constructor(current: OpenDesign) {
    this.#current = current;
  }

  /** Call it whenever the design or the wanted code changes. Without a request it only checks. */
  follow(request: CodeRequest | undefined): void {
    const { design, environment } = this.#current;
    const runAfter = (milliseconds: number): void => {
      this.#cancelTimer = environment.clock.after(milliseconds, () => {
        if (this.#isRunning) runAfter(PAUSE_MS / 4);
        else void this.#run(design, request);
      });
    };
    this.#cancelTimer?.();
    const isEdited = !!this.#latest && design !== this.#latest;
    runAfter(isEdited ? PAUSE_MS : 0);
  }

  async #run(design: Design, request: CodeRequest | undefined): Promise<void> {
    const { notices, environment } = this.#current;
    this.#isRunning = true;
    this.#latest = design;
    try {
      await notices.idle();
      if (design !== this.#current.design) return;
      if (request) {
        const code = await environment.analyst.code(design, {
          ...request,
          maxRows: MAX_ROWS_SHOWN,
        });
        this.code = { ...code, request, design };
      }
      if (design !== this.checked) {
        this.problems = await environment.analyst.problems(design);
        this.checked = design;
      }
    } catch (error) {
      notices.fail('Cannot write or check the XML', error);
    } finally {
      this.#isRunning = false;
    }
  }
}
