import { inheritIdentity, numberCopy } from '../../protocol/packet/identity.ts';
import {
  displayText,
  isNode,
  isReference,
  isTemplate,
  makeNode,
  valueOf,
  type Child,
  type PacketNode,
  type Reference,
  type Repeat,
  type Value,
} from '../../protocol/packet/node.ts';
import { fieldsOf } from '../../protocol/vocabulary/index.ts';
import { isStatic } from '../model/references.ts';
import { holderOf, repeatOf } from '../model/scopes.ts';
import { isInQueryPart, percentEncoded } from '../text/addresses.ts';
import { ScreenData, type Item } from './screenData.ts';

export interface ResolveOptions {
  /** Keeps drawing quick: a repeat stops after this many items. Exports have no limit. */
  maxRows?: number;
  /** For editing: a repeat without items is written once, and a field without data by its name. */
  isDraft?: boolean;
}

/** On screen all repeats together, nested ones too, draw this many times `maxRows`. */
const ALLOWANCE_IN_ALL = 5;

interface Copy {
  node: PacketNode;
  /** How many items were written inside it. */
  cost: number;
}

const placeholders = new WeakSet<PacketNode>();

/** Whether the element stands in for the items of a repeat that has none. */
export function isPlaceholder(node: PacketNode): boolean {
  return placeholders.has(node);
}

/** Fills templates from one input. Static parts are returned as they are. */
export class Resolver {
  /** Whether `maxRows` left something out of the last result. */
  isCut = false;
  readonly #data: ScreenData;
  readonly #options: ResolveOptions;
  /** A copy that no edit touched stays identical, so it is not drawn again. */
  readonly #copies = new WeakMap<PacketNode, WeakMap<Item, Copy>>();
  readonly #emptyItems = new WeakSet<Item>();
  #itemsWritten = 0;
  #cuts = 0;

  constructor(data: ScreenData, options: ResolveOptions = {}) {
    this.#data = data;
    this.#options = options;
  }

  resolve(template: PacketNode): PacketNode {
    this.#itemsWritten = 0;
    this.#cuts = 0;
    const packet = this.#copy(template, this.#data.page);
    this.isCut = this.#cuts > 0;
    return packet;
  }

  #copy(node: PacketNode, item: Item): PacketNode {
    if (isStatic(node)) return node;
    if (this.#options.maxRows === undefined) return this.#filled(node, item);
    const byItem = this.#copies.get(node) ?? new WeakMap<Item, Copy>();
    const known = byItem.get(item);
    if (known) {
      this.#itemsWritten += known.cost;
      return known.node;
    }
    const [written, cuts] = [this.#itemsWritten, this.#cuts];
    const copy = this.#filled(node, item);
    if (this.#cuts === cuts) {
      this.#copies.set(node, byItem.set(item, { node: copy, cost: this.#itemsWritten - written }));
    }
    return copy;
  }

  #filled(node: PacketNode, item: Item): PacketNode {
    const { repeat, showIf, ...rest } = node;
    const resolved: Record<string, unknown> = rest;
    for (const { name, kind } of fieldsOf(node.type)) {
      const value = valueOf(node, name);
      if (value !== undefined) resolved[name] = this.#value(value, item, kind === 'url');
    }
    if (node.attributes) {
      resolved.attributes = node.attributes.map((extra) => {
        return { ...extra, value: this.#value(extra.value, item) };
      });
    }
    if (node.children) {
      resolved.children = node.children.flatMap((child) => {
        if (isNode(child)) return this.#copiesOf(child, item);
        return isReference(child) ? this.#text(child, item) : child;
      });
    }
    return inheritIdentity(node, makeNode(node.type, resolved));
  }

  #value(value: Value, item: Item, isAddress = false): Value {
    if (!isTemplate(value)) return value;
    const texts = value.map((part, index) => {
      if (!isReference(part)) return part;
      const text = this.#text(part, item);
      return isAddress && isInQueryPart(value, index) ? percentEncoded(text) : text;
    });
    return texts.join('');
  }

  #text(reference: Reference, item: Item): string {
    const isColumn = 'column' in reference && !reference.as;
    const hasNoData = this.#options.isDraft && isColumn && !holderOf(item, reference)?.rows.length;
    return hasNoData ? displayText([reference]) : this.#data.text(reference, item);
  }

  #copiesOf(node: PacketNode, outer: Item): Child[] {
    const repeat = repeatOf(node);
    if (!repeat) return this.#isShown(node, outer) ? [this.#copy(node, outer)] : [];
    const items = this.#data.itemsOf(node, outer);
    if (items.length === 0) return this.#placeholder(node, repeat, outer);

    const children: Child[] = [];
    let number = 0;
    for (const item of items) {
      if (number > 0 && this.#isFull(number)) {
        this.#cuts++;
        break;
      }
      if (!this.#data.isShown(node, item)) continue;
      if (number > 0 && repeat.separator) children.push(repeat.separator);
      this.#itemsWritten++;
      children.push(numberCopy(this.#copy(node, item), number++));
    }
    return children;
  }

  #isShown(node: PacketNode, item: Item): boolean {
    return this.#emptyItems.has(item) || this.#data.isShown(node, item);
  }

  #isFull(written: number): boolean {
    const { maxRows = Infinity } = this.#options;
    return written >= maxRows || this.#itemsWritten >= maxRows * ALLOWANCE_IN_ALL;
  }

  /** An inner list that is empty for one row needs none: the other rows show it. */
  #placeholder(node: PacketNode, repeat: Repeat, outer: Item): Child[] {
    const isOnlyPlace = outer === this.#data.page || this.#emptyItems.has(outer);
    if (!this.#options.isDraft || !isOnlyPlace) return [];
    const item = this.#data.itemOf(repeat, outer, []);
    this.#emptyItems.add(item);
    const copy = this.#filled(node, item);
    placeholders.add(copy);
    return [copy];
  }
}
