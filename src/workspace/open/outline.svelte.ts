import { SvelteSet } from 'svelte/reactivity';
import { keyOf } from '../../protocol/packet/identity.ts';
import { isNode, type PacketNode } from '../../protocol/packet/node.ts';
import { walk } from '../../protocol/packet/walk.ts';
import type { ElementDefinition } from '../../protocol/vocabulary/definition.ts';
import { definitionIn, UNKNOWN } from '../../protocol/vocabulary/index.ts';
import { editor } from './openDesign.svelte.ts';

export interface OutlineRow {
  node: PacketNode;
  definition: ElementDefinition;
  key: number;
  depth: number;
}

/** The elements in outline order. The arrow keys walk these rows in the preview too. */
class Outline {
  readonly folded = new SvelteSet<number>();

  readonly rows = $derived.by(() => {
    const rows: OutlineRow[] = [];
    const folded = [...this.folded];
    const definitions: ElementDefinition[] = [];
    walk(editor.screen.packet, (node, { length: depth }) => {
      const key = keyOf(node);
      const definition = definitionIn(definitions[depth - 1] ?? UNKNOWN, node.type);
      definitions[depth] = definition;
      rows.push({ node, definition, key, depth });
      return !folded.includes(key);
    });
    return rows;
  });

  readonly activeIndex = $derived.by(() => {
    const active = editor.keys.at(-1);
    return this.rows.findIndex(({ key }) => key === active);
  });

  toggle(key: number): void {
    if (this.folded.delete(key)) return;
    this.folded.add(key);
    editor.select([key]);
  }

  /** A click: Ctrl adds or removes one, and Shift takes the whole stretch. */
  pick(key: number, { shiftKey, ctrlKey, metaKey }: MouseEvent): void {
    const others = editor.keys.filter((other) => other !== key);
    if (shiftKey) this.#extendTo(key);
    else if (!ctrlKey && !metaKey) editor.select([key]);
    else editor.select(others.length < editor.keys.length ? others : [...others, key]);
  }

  step(by: number, extend = false): void {
    // The first step skips the envelope, which is seldom what is wanted.
    const first = Math.min(this.rows.length - 1, 4);
    const index = this.activeIndex < 0 && Math.abs(by) === 1 ? first : this.activeIndex + by;
    const row = this.rows[Math.max(0, Math.min(index, this.rows.length - 1))];
    if (row && extend) this.#extendTo(row.key);
    else if (row) editor.select([row.key]);
  }

  stepOut(): void {
    const at = editor.selected.at(-1);
    const parent = at?.ancestors.at(-1);
    if (at && isFoldable(at.node) && !this.folded.has(keyOf(at.node))) this.toggle(keyOf(at.node));
    else if (parent) editor.select([keyOf(parent)]);
  }

  stepIn(): void {
    const node = editor.selected.at(-1)?.node;
    if (node && !this.folded.delete(keyOf(node)) && isFoldable(node)) this.step(1);
  }

  selectSiblings(): void {
    const parent = editor.selected.at(-1)?.ancestors.at(-1) ?? this.rows[3]?.node;
    editor.select(parent?.children?.filter(isNode).map(keyOf) ?? []);
  }

  #extendTo(key: number): void {
    const indexOf = (wanted: number | undefined): number =>
      this.rows.findIndex((row) => row.key === wanted);
    const to = indexOf(key);
    const from = indexOf(editor.keys[0]) < 0 ? to : indexOf(editor.keys[0]);
    const stretch = this.rows
      .slice(Math.min(from, to), Math.max(from, to) + 1)
      .map((row) => row.key);
    editor.select(from <= to ? stretch : stretch.reverse());
  }
}

export function isFoldable(node: PacketNode): boolean {
  return node.children?.some(isNode) ?? false;
}

export const outline = new Outline();
