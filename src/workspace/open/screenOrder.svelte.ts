import { boardOrder } from '../../design/answer/flow.ts';
import type { Design } from '../../design/model/design.ts';

/** The order on the board. A design opens in its flow, and editing a link then moves no screen. */
export class ScreenOrder {
  readonly #current: { design: Design };
  #shownIds: readonly string[] = [];
  #timesForgotten = $state(0);

  readonly screens = $derived.by(() => {
    void this.#timesForgotten;
    const { design } = this.#current;
    const screens = boardOrder(design, this.#shownIds);
    // Undoing a move then brings back the order that was shown before it.
    if (!design.isArranged) this.#shownIds = screens.map(({ id }) => id);
    return screens;
  });

  constructor(current: { design: Design }) {
    this.#current = current;
  }

  /** The screens go back to the order of their flow. */
  forget(): void {
    this.#shownIds = [];
    this.#timesForgotten++;
  }
}
