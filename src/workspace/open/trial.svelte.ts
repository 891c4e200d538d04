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
import { Visit, type Shown } from './visit.svelte.ts';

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

/** A visit to the designed service. */
export class Trial extends Visit<Exchange> {
  /** The design as it was when the visit began, so that the log stays true. */
  readonly design: Design;
  readonly firstScreen: Screen;

  constructor(design: Design, firstScreen: Screen) {
    super();
    this.design = design;
    this.firstScreen = firstScreen;
    this.search(sampleQuery(firstScreen).search);
  }

  get shown(): Shown {
    const { screen, packet, rowCount } = this.current?.answer ?? {};
    const caption = screen?.name ?? 'No screen answers';
    return { caption, packet, rowCount, images: this.design.images };
  }

  search(text: string): void {
    this.add(searchExchange(this.design, text.trim()));
  }

  submit(controlId: string, form: Record<string, string>): void {
    if (this.current) this.add(submitExchange(this.design, this.current, controlId, form));
  }

  turnPage(from: Paging, direction: 1 | -1): void {
    if (this.current) this.add(pageExchange(this.design, this.current, from, direction));
  }
}
