import { sampleQuery } from '../../design/answer/answer.ts';
import {
  pageExchange,
  searchExchange,
  submitExchange,
  type Exchange,
} from '../../design/answer/trial.ts';
import type { PaneActions } from '../../pane/host.ts';
import { copyText } from '../../editor/browser/transfer.ts';
import { editor } from './openDesign.svelte.ts';
import { mockDocument } from '../../editor/try/mockDocument.ts';

/** A visit to the designed service: the pane's history and the log. */
export class Trial {
  log = $state.raw<Exchange[]>([]);
  inspected = $state.raw<Exchange>();
  #history = $state.raw<Exchange[]>([]);
  #position = $state(-1);
  /** The design as it was when the visit began, so that the log stays true. */
  readonly design = editor.design;
  readonly firstScreen = editor.screen;

  readonly actions: PaneActions;

  constructor() {
    this.actions = {
      search: (text) => this.#send(searchExchange(this.design, text.trim())),
      submit: (id, form) =>
        this.current && this.#send(submitExchange(this.design, this.current, id, form)),
      turnPage: (from, direction) =>
        this.current && this.#send(pageExchange(this.design, this.current, from, direction)),
      copy: (text) => void copyText(text, 'the text'),
      insert: (text) => mockDocument.insert(text),
    };
    this.actions.search(sampleQuery(editor.screen).search);
  }

  get current(): Exchange | undefined {
    return this.#history[this.#position];
  }

  canGo(step: 1 | -1): boolean {
    return !!this.#history[this.#position + step];
  }

  go(step: 1 | -1): void {
    this.#position += step;
    this.inspected = this.current;
  }

  #send(exchange: Exchange): void {
    this.#history = [...this.#history.slice(0, this.#position + 1), exchange];
    this.log = [...this.log, exchange];
    this.go(1);
  }
}

let latest: Trial | undefined;

/** The visit goes on after a look at another mode, unless the design or the screen has changed. */
export function currentTrial(): Trial {
  if (latest?.design !== editor.design || latest.firstScreen !== editor.screen)
    latest = new Trial();
  return latest;
}
