import { SvelteMap } from 'svelte/reactivity';
import type { Design } from '../../design/model/design.ts';
import type { PacketNode } from '../../protocol/packet/node.ts';
import type { Paging } from '../../protocol/packet/paging.ts';
import type { Query } from '../../protocol/wire/query.ts';

/** What the pane has of the exchange on show. */
export interface Shown {
  caption: string;
  packet?: PacketNode;
  /** How many rows the reply has, where only the first are drawn. */
  rowCount?: number;
  images?: Design['images'];
}

/** A visit to a service, designed or real: the pane's history and the log. */
export abstract class Visit<Exchange extends { query: Query } = { query: Query }> {
  log = $state.raw<Exchange[]>([]);
  inspected = $state.raw<Exchange>();
  #history = $state.raw<Exchange[]>([]);
  #position = $state(-1);
  readonly #entered = new WeakMap<object, SvelteMap<string, string>>();

  abstract get shown(): Shown;
  abstract search(text: string): void;
  abstract submit(controlId: string, form: Record<string, string>): void;
  abstract turnPage(from: Paging, direction: 1 | -1): void;

  get current(): Exchange | undefined {
    return this.#history[this.#position];
  }

  /** What was typed or chosen in the reply on show, by control id. Back and Forward keep it. */
  get entered(): Map<string, string> | undefined {
    return this.current && this.#entered.get(this.current);
  }

  canGo(step: 1 | -1): boolean {
    return !!this.#history[this.#position + step];
  }

  go(step: 1 | -1): void {
    this.#position += step;
    this.inspected = this.current;
  }

  protected add(exchange: Exchange): void {
    this.#entered.set(exchange, new SvelteMap());
    this.#history = [...this.#history.slice(0, this.#position + 1), exchange];
    this.log = [...this.log, exchange];
    this.go(1);
  }
}
