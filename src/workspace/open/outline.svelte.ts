import { SvelteSet } from 'svelte/reactivity';
import { isEnvelope, resultsOf } from '../../protocol/packet/envelope.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import { isNode, type PacketNode } from '../../protocol/packet/node.ts';
import type { ElementDefinition } from '../../protocol/vocabulary/definition.ts';
import { definitionIn, UNKNOWN } from '../../protocol/vocabulary/index.ts';
import type { OpenDesign } from './openDesign.svelte.ts';

export interface OutlineRow {
  node: PacketNode;
  definition: ElementDefinition;
  parent: ElementDefinition;
  key: number;
  depth: number;
}

interface HeldKeys {
  shiftKey: boolean;
  ctrlKey: boolean;
  metaKey: boolean;
}

/** The elements in outline order. The arrow keys walk these rows in the preview too. */
export class Outline {
  readonly #current: OpenDesign;
  readonly folded = new SvelteSet<number>();

  #wantsEnvelope = $state(false);

  /** The keys of the elements around the results. With no results, the innermost is worth a row. */
  readonly #wrappers = $derived.by(() => {
    const results = resultsOf(this.#current.screen.packet);
    if (!results) return [];
    const { node, ancestors } = results;
    return (isFoldable(node) ? [...ancestors, node] : ancestors).map(keyOf);
  });

  /** The envelope has rows when it is asked for, or while a part of it is selected. */
  readonly showsEnvelope = $derived.by(() => {
    return this.#wantsEnvelope || this.#current.keys.some((key) => this.#wrappers.includes(key));
  });

  #lastRows: readonly OutlineRow[] = [];

  readonly rows = $derived.by(() => {
    const rows: OutlineRow[] = [];
    // eslint-disable-next-line svelte/prefer-svelte-reactivity -- A copy, read once for each row.
    const folded = new Set(this.folded);
    const hidden = this.showsEnvelope ? [] : this.#wrappers;
    const add = (node: PacketNode, parent: ElementDefinition, depth: number): void => {
      // A keystroke leaves all rows but a few as they were, and there may be thousands.
      const last = this.#lastRows[rows.length];
      const isSame = last?.node === node && last.parent === parent && last.depth === depth;
      const row = isSame ? last : rowOf(node, parent, depth);
      const isHidden = hidden.includes(row.key);
      if (!isHidden) rows.push(row);
      if (!node.children || (!isHidden && folded.has(row.key))) return;
      for (const child of node.children)
        if (isNode(child)) add(child, row.definition, isHidden ? depth : depth + 1);
    };
    add(this.#current.screen.packet, UNKNOWN, 0);
    return (this.#lastRows = rows);
  });

  readonly activeIndex = $derived.by(() => {
    const active = this.#current.keys.at(-1);
    return this.rows.findIndex(({ key }) => key === active);
  });

  constructor(current: OpenDesign) {
    this.#current = current;
  }

  toggleEnvelope(): void {
    this.#wantsEnvelope = !this.showsEnvelope;
    this.#current.select(this.#current.keys.filter((key) => !this.#wrappers.includes(key)));
  }

  toggle(key: number): void {
    if (this.folded.delete(key)) return;
    this.folded.add(key);
    this.#current.select([key]);
  }

  /** A click: Ctrl adds or removes one, and Shift takes the whole stretch. */
  pick(key: number, { shiftKey, ctrlKey, metaKey }: HeldKeys): void {
    const others = this.#current.keys.filter((other) => other !== key);
    if (shiftKey) this.#extendTo(key);
    else if (!ctrlKey && !metaKey) this.#current.select([key]);
    else
      this.#current.select(others.length < this.#current.keys.length ? others : [...others, key]);
  }

  step(by: number, extend = false): void {
    // The first step skips the envelope, which is seldom what is wanted.
    const result = this.rows.findIndex(({ node }) => !isEnvelope(node) && node.type !== 'Unknown');
    const first = result < 0 ? this.rows.length - 1 : result;
    const index = this.activeIndex < 0 && Math.abs(by) === 1 ? first : this.activeIndex + by;
    const row = this.rows[Math.max(0, Math.min(index, this.rows.length - 1))];
    if (row && extend) this.#extendTo(row.key);
    else if (row) this.#current.select([row.key]);
  }

  stepOut(): void {
    const at = this.#current.selected.at(-1);
    const parent = at?.ancestors.at(-1);
    if (at && isFoldable(at.node) && !this.folded.has(keyOf(at.node))) this.toggle(keyOf(at.node));
    else if (parent) this.#current.select([keyOf(parent)]);
  }

  stepIn(): void {
    const node = this.#current.selected.at(-1)?.node;
    if (node && !this.folded.delete(keyOf(node)) && isFoldable(node)) this.step(1);
  }

  selectSiblings(): void {
    const parent =
      this.#current.selected.at(-1)?.ancestors.at(-1) ??
      resultsOf(this.#current.screen.packet)?.node;
    this.#current.select(parent?.children?.filter(isNode).map(keyOf) ?? []);
  }

  #extendTo(key: number): void {
    const indexOf = (wanted: number | undefined): number =>
      this.rows.findIndex((row) => row.key === wanted);
    const to = indexOf(key);
    const from = indexOf(this.#current.keys[0]) < 0 ? to : indexOf(this.#current.keys[0]);
    const stretch = this.rows
      .slice(Math.min(from, to), Math.max(from, to) + 1)
      .map((row) => row.key);
    this.#current.select(from <= to ? stretch : stretch.reverse());
  }
}

function rowOf(node: PacketNode, parent: ElementDefinition, depth: number): OutlineRow {
  return { node, definition: definitionIn(parent, node.type), parent, key: keyOf(node), depth };
}

export function isFoldable(node: PacketNode): boolean {
  return node.children?.some(isNode) ?? false;
}
