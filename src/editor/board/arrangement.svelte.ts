import { SvelteMap } from 'svelte/reactivity';
import { boardOrder } from '../../design/answer/flow.ts';
import type { Screen } from '../../design/model/design.ts';
import { View, WIDTH_PRESETS } from '../app/view.svelte.ts';
import { OpenDesign } from '../../workspace/open/openDesign.svelte.ts';
import type { StagePoint } from './camera.svelte.ts';
import { boxesById, layOutBoard } from './layout.ts';

/** Until a screen has been drawn and measured. */
const USUAL_HEIGHT = 332;
/** A pane's border on both sides, and the room between two panes of one screen. */
const [BORDERS, BETWEEN_PANES] = [2, 16];

/** Which screens the board shows, and where. */
export class Arrangement {
  readonly #current: OpenDesign;
  readonly #view: View;
  /** By screen id, as their cards measured them. */
  readonly heights = new SvelteMap<string, number>();
  readonly linkOffsets = new SvelteMap<string, Readonly<Record<number, number>>>();

  readonly isAlone = $derived.by(() => this.#view.isAlone || this.#view.isSideBySide);
  readonly widths = $derived.by(() =>
    this.#view.isSideBySide ? WIDTH_PRESETS : [this.#view.width],
  );
  readonly screens = $derived.by(() =>
    this.isAlone ? [this.#current.screen] : boardOrder(this.#current.design),
  );

  // As text, so that an edit which moves no screen lays nothing out again.
  readonly #order = $derived(JSON.stringify(this.screens.map(({ id }) => id)));
  readonly #layout = $derived.by(() => {
    const ids = JSON.parse(this.#order) as string[];
    const width = this.widths.reduce(
      (sum, each) => sum + each + BORDERS + BETWEEN_PANES,
      -BETWEEN_PANES,
    );
    const { boxes, ...size } = layOutBoard(
      ids.map((id) => this.heights.get(id) ?? USUAL_HEIGHT),
      width,
    );
    return { size, boxes: boxesById(ids, boxes) };
  });
  readonly size = $derived(this.#layout.size);
  readonly boxes = $derived(this.#layout.boxes);

  constructor(current: OpenDesign, view: View) {
    this.#current = current;
    this.#view = view;
  }

  screenAt({ x, y }: StagePoint): Screen | undefined {
    return this.screens.find(({ id }) => {
      const box = this.boxes.get(id);
      return box && x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;
    });
  }
}
