import { untrack } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import { draftOf } from '../../design/answer/answer.ts';
import { exitsOf, type Exit } from '../../design/answer/flow.ts';
import type { Design, Screen } from '../../design/model/design.ts';
import { isEqual } from '../../design/model/plainData.ts';
import type { PacketNode } from '../../protocol/packet/node.ts';
import { Steady } from '../canvas/steady.svelte.ts';
import { View, WIDTH_PRESETS } from '../app/view.svelte.ts';
import { OpenDesign } from '../../workspace/open/openDesign.svelte.ts';
import type { StagePoint } from './camera.svelte.ts';
import { boxesById, columnsFor, layOutBoard } from './layout.ts';

/** Until a screen has been drawn and measured. */
const USUAL_HEIGHT = 344;
/** A pane's border on both sides, and the room between two panes of one screen. */
const [BORDERS, BETWEEN_PANES] = [2, 16];

/** Which screens the board shows, with what, and where. An edit reaches only the cards that it changes. */
export class Arrangement {
  readonly #current: OpenDesign;
  readonly #view: View;
  readonly #currentId: Steady<string>;
  readonly #order: Steady<string[]>;
  /** Chosen once, or adding a screen could move all the others. */
  readonly #columns: number;
  /** By screen id. */
  readonly drafts = new SvelteMap<string, PacketNode>();
  readonly exits = new SvelteMap<string, Exit[]>();
  /** By screen id, as their cards measured them. */
  readonly heights = new SvelteMap<string, number>();
  readonly linkOffsets = new SvelteMap<string, Readonly<Record<number, number>>>();

  readonly isAlone = $derived.by(() => this.#view.isAlone || this.#view.isSideBySide);
  readonly widths = $derived.by(() =>
    this.#view.isSideBySide ? WIDTH_PRESETS : [this.#view.width],
  );
  readonly screens = $derived.by(() =>
    this.isAlone ? [this.#current.screen] : this.#current.order.screens,
  );

  readonly #layout = $derived.by(() => {
    const { ids } = this;
    const width = this.widths.reduce(
      (sum, each) => sum + each + BORDERS + BETWEEN_PANES,
      -BETWEEN_PANES,
    );
    const { boxes, ...size } = layOutBoard(
      ids.map((id) => this.heights.get(id) ?? USUAL_HEIGHT),
      width,
      this.#columns,
    );
    return { size, boxes: boxesById(ids, boxes) };
  });
  readonly size = $derived(this.#layout.size);
  readonly boxes = $derived(this.#layout.boxes);

  constructor(current: OpenDesign, view: View) {
    this.#current = current;
    this.#view = view;
    this.#columns = columnsFor(current.design.screens.length);
    this.#currentId = new Steady(() => current.screen.id);
    this.#order = new Steady(() => this.screens.map(({ id }) => id), isEqual);
    $effect.pre(() => {
      const [{ design }, { screens }] = [current, this];
      untrack(() => this.#follow(design, screens));
    });
  }

  get currentId(): string {
    return this.#currentId.value;
  }

  /** In the order of the board. */
  get ids(): readonly string[] {
    return this.#order.value;
  }

  #follow(design: Design, screens: readonly Screen[]): void {
    for (const screen of screens) {
      this.drafts.set(screen.id, draftOf(design, screen).packet);
      const exits = exitsOf(design, screen);
      if (!isEqual(exits, this.exits.get(screen.id))) this.exits.set(screen.id, exits);
    }
  }

  screenAt({ x, y }: StagePoint): Screen | undefined {
    return this.screens.find(({ id }) => {
      const box = this.boxes.get(id);
      return box && x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;
    });
  }
}
