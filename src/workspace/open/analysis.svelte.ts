import { MAX_ROWS_SHOWN, type Design } from '../../design/model/design.ts';
import type { Located } from '../../protocol/packet/walk.ts';
import { autosave } from '../storage/autosave.svelte.ts';
import type { Code, CodeRequest, ListedProblem } from '../../editor/workers/analyst.ts';
import { analystFor } from '../../editor/workers/clients.ts';
import { editor } from './openDesign.svelte.ts';
import { toasts } from '../base/notices.svelte.ts';
import { view } from '../../editor/app/view.svelte.ts';

// Long enough to stay out of the way between two keystrokes.
const PAUSE_MS = 180;
const RESULT_TYPES = ['Content', 'Form', 'Document'];

export interface ShownCode extends Code {
  request: CodeRequest;
  /** The design that it was written from, which may be a moment old. */
  design: Design;
}

/** Code and problems, worked out in a worker whenever typing pauses. */
class Analysis {
  code = $state.raw<ShownCode>();
  problems = $state.raw<readonly ListedProblem[]>([]);
  /** The design that `problems` are about. */
  checked = $state.raw<Design>();

  readonly errorCount = $derived(
    this.problems.filter(({ severity }) => severity === 'error').length,
  );
  readonly selectedResult = $derived(resultAround(editor.selected[0]));

  #timer: ReturnType<typeof setTimeout> | undefined;
  #isRunning = false;
  #designId = '';
  #latest: Design | undefined;

  /** What the export options and the selection ask for. */
  requestFor(language: CodeRequest['language']): CodeRequest {
    return {
      language,
      screen: editor.screenIndex,
      compact: view.isCompact,
      soap: view.isSoap,
      resultPath: view.isSelectionOnly ? this.selectedResult : undefined,
    };
  }

  /** Call it in an effect: it reads everything that the results depend on. */
  follow(): void {
    const { design } = editor;
    if (autosave.id !== this.#designId) this.#startOver();
    const request = view.codeTab === 'problems' ? undefined : this.requestFor(view.codeTab);
    const run = (): void => {
      if (this.#isRunning) this.#timer = setTimeout(run, PAUSE_MS / 4);
      else void this.#run(design, request);
    };
    clearTimeout(this.#timer);
    this.#timer = setTimeout(run, this.#latest && design !== this.#latest ? PAUSE_MS : 0);
  }

  /** What was worked out for the last design must not show for the next. */
  #startOver(): void {
    this.#designId = autosave.id;
    this.#latest = this.code = this.checked = undefined;
    this.problems = [];
  }

  async #run(design: Design, request: CodeRequest | undefined): Promise<void> {
    this.#isRunning = true;
    this.#latest = design;
    try {
      await view.idle();
      if (design !== editor.design) return;
      if (request) {
        const code = await analystFor(design).code({ ...request, maxRows: MAX_ROWS_SHOWN });
        if (design !== this.#latest) return;
        this.code = { ...code, request, design };
      }
      if (design !== this.checked) {
        this.problems = await analystFor(design).problems();
        this.checked = design;
      }
    } catch (error) {
      toasts.fail('Cannot write or check the XML', error);
    } finally {
      this.#isRunning = false;
    }
  }
}

/** The path of the Content, Form or Document that holds an element. */
function resultAround(at: Located | undefined): number[] | undefined {
  const chain = at ? [...at.ancestors, at.node] : [];
  const depth = chain.findIndex(({ type }) => RESULT_TYPES.includes(type));
  return depth < 0 ? undefined : at?.path.slice(0, depth);
}

export const analysis = new Analysis();
