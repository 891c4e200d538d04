import { SvelteMap } from 'svelte/reactivity';
import { sampleQuery } from '../../design/answer/answer.ts';
import {
  pageExchange,
  searchExchange,
  submitExchange,
  type Exchange,
} from '../../design/answer/trial.ts';
import type { Design, Screen } from '../../design/model/design.ts';
import type { Paging } from '../../protocol/packet/paging.ts';
import type { OpenDesign } from './openDesign.svelte.ts';

/** What Try it remembers of one design. */
export class Trials {
  /** The text of the mock document that Insert writes into. */
  documentText = $state('');
  readonly #current: OpenDesign;
  #latest: Trial | undefined;

  constructor(current: OpenDesign) {
    this.#current = current;
  }

  /** The visit goes on after a look at another mode, unless the design or the screen has changed. */
  resume(): Trial {
    const { design, screen } = this.#current;
    if (this.#latest?.design !== design || this.#latest.firstScreen !== screen) {
      this.#latest = new Trial(design, screen);
    }
    return this.#latest;
  }
}

/** A visit to the designed service: the pane's history and the log. */
export class Trial {
  log = $state.raw<Exchange[]>([]);
  inspected = $state.raw<Exchange>();
  /** The design as it was when the visit began, so that the log stays true. */
  readonly design: Design;
  readonly firstScreen: Screen;
  #history = $state.raw<Exchange[]>([]);
  #position = $state(-1);
  readonly #entered = new WeakMap<Exchange, SvelteMap<string, string>>();

  constructor(design: Design, firstScreen: Screen) {
    this.design = design;
    this.firstScreen = firstScreen;
    this.search(sampleQuery(firstScreen).search);
  }

  get current(): Exchange | undefined {
    return this.#history[this.#position];
  }

  /** What was typed or chosen in the reply on show, by control id. Back and Forward keep it. */
  get entered(): Map<string, string> | undefined {
    return this.current && this.#entered.get(this.current);
  }

  search(text: string): void {
    this.#send(searchExchange(this.design, text.trim()));
  }

  submit(controlId: string, form: Record<string, string>): void {
    if (this.current) this.#send(submitExchange(this.design, this.current, controlId, form));
  }

  turnPage(from: Paging, direction: 1 | -1): void {
    if (this.current) this.#send(pageExchange(this.design, this.current, from, direction));
  }

  canGo(step: 1 | -1): boolean {
    return !!this.#history[this.#position + step];
  }

  go(step: 1 | -1): void {
    this.#position += step;
    this.inspected = this.current;
  }

  #send(exchange: Exchange): void {
    this.#entered.set(exchange, new SvelteMap());
    this.#history = [...this.#history.slice(0, this.#position + 1), exchange];
    this.log = [...this.log, exchange];
    this.go(1);
  }
}
