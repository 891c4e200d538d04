import { sampleQuery } from '../../design/answer.ts';
import { pageExchange, searchExchange, submitExchange, type Exchange } from '../../design/trial.ts';
import type { PaneActions } from '../../pane/host.ts';
import { copyText } from '../actions/transfer.ts';
import { editor } from '../state/editor.svelte.ts';

/** A visit to the designed service: the pane's history, the log, and the mock document. */
export class Trial {
  log = $state.raw<Exchange[]>([]);
  inspected = $state.raw<Exchange>();
  #history = $state.raw<Exchange[]>([]);
  #position = $state(-1);
  /** The design as it was when the visit began, so that the log stays true. */
  readonly design = editor.design;

  readonly current = $derived(this.#history[this.#position]);
  readonly canGoBack = $derived(this.#position > 0);
  readonly canGoForward = $derived(this.#position < this.#history.length - 1);
  readonly actions: PaneActions;

  constructor(insert: (text: string) => void) {
    this.actions = {
      search: (text) => this.#send(searchExchange(this.design, text.trim())),
      submit: (id, form) =>
        this.current && this.#send(submitExchange(this.design, this.current, id, form)),
      turnPage: (from, direction) =>
        this.current && this.#send(pageExchange(this.design, this.current, from, direction)),
      copy: (text) => void copyText(text, 'the text'),
      insert,
    };
    this.actions.search(sampleQuery(editor.screen).search);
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
