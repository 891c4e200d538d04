import { inheritIdentity, keyOf, numberCopy } from '../../protocol/packet/identity.ts';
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
  type Value,
} from '../../protocol/packet/node.ts';
import { fromChildren } from '../../protocol/packet/perNode.ts';
import { setPieces, type Piece, type Pieces } from '../../protocol/packet/pieces.ts';
import { fieldsOf } from '../../protocol/vocabulary/index.ts';
import { isStatic } from '../model/references.ts';
import { holderOf, repeatOf, separatorOf } from '../model/scopes.ts';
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

/** An element that the data hides, and that a draft must show all the same. */
export interface Wanted {
  /** The keys of the element and of all around it. */
  path: ReadonlySet<number>;
  /** Those of them that are written nowhere. */
  hidden: readonly number[];
}

const placeholders = new WeakSet<PacketNode>();

/** Whether only a draft has the element: its repeat has no items, or its condition is false. */
function isPlaceholder(node: PacketNode): boolean {
  return placeholders.has(node);
}

/** The keys of the outermost placeholders in a draft. */
export const placeholderKeys = fromChildren<number[]>((node, inner) => {
  return isPlaceholder(node) ? [keyOf(node)] : inner.filter((keys) => keys.length > 0).flat();
});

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
  #wantedPath: ReadonlySet<number> | undefined;
  #stillHidden = new Set<number>();

  constructor(data: ScreenData, options: ResolveOptions = {}) {
    this.#data = data;
    this.#options = options;
  }

  resolve(template: PacketNode, wanted?: Wanted): PacketNode {
    this.#wantedPath = wanted?.path;
    this.#stillHidden = new Set(wanted?.hidden);
    this.#itemsWritten = 0;
    this.#cuts = 0;
    const packet = this.#copy(template, this.#data.page);
    this.isCut = this.#cuts > 0;
    return packet;
  }

  #copy(node: PacketNode, item: Item): PacketNode {
    if (isStatic(node)) return node;
    if (this.#options.maxRows === undefined) return this.#filled(node, item);
    // What is shown only on request must not be remembered.
    if (this.#stillHidden.size > 0 && this.#wantedPath?.has(keyOf(node)))
      return this.#filled(node, item);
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
        if (isNode(child)) return this.#copiesOrWanted(child, item, separatorOf(node, child));
        return isReference(child) ? this.#text(child, item) : child;
      });
    }
    const copy = inheritIdentity(node, makeNode(node.type, resolved));
    if (this.#options.isDraft) setPieces(copy, this.#piecesOf(node, item));
    return copy;
  }

  #piecesOf(node: PacketNode, item: Item): Pieces {
    const pieceOf = (part: string | Reference): Piece => {
      if (!isReference(part)) return { text: part };
      const lacksColumn = 'column' in part && !holderOf(item, part);
      return { text: this.#text(part, item), reference: part, lacksColumn };
    };
    const pieces: Pieces = {};
    for (const { name } of fieldsOf(node.type)) {
      const value = valueOf(node, name);
      if (isTemplate(value)) pieces[name] = value.map(pieceOf);
    }
    if (node.children?.some(isReference)) {
      pieces.children = node.children.flatMap((child) => (isNode(child) ? [] : pieceOf(child)));
    }
    return pieces;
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

  /** A wanted element is written once, in the first place where it could stand. */
  #copiesOrWanted(node: PacketNode, outer: Item, separator: string | undefined): Child[] {
    const copies = this.#copiesOf(node, outer, separator);
    const isWanted = this.#stillHidden.size > 0 && this.#stillHidden.delete(keyOf(node));
    if (!isWanted || copies.length > 0) return copies;
    const [first] = this.#data.itemsOf(node, outer);
    return [this.#placeholderFor(node, first ?? this.#emptyItem(node, outer))];
  }

  #copiesOf(node: PacketNode, outer: Item, separator: string | undefined): Child[] {
    const repeat = repeatOf(node);
    if (!repeat) return this.#isShown(node, outer) ? [this.#copy(node, outer)] : [];
    const items = this.#data.itemsOf(node, outer);
    if (items.length === 0) return this.#withoutItems(node, outer);

    const children: Child[] = [];
    let number = 0;
    for (const item of items) {
      if (number > 0 && this.#isFull(number)) {
        this.#cuts++;
        break;
      }
      if (!this.#data.isShown(node, item)) continue;
      if (number > 0 && separator) children.push(separator);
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
  #withoutItems(node: PacketNode, outer: Item): Child[] {
    const isOnlyPlace = outer === this.#data.page || this.#emptyItems.has(outer);
    if (!this.#options.isDraft || !isOnlyPlace) return [];
    return [this.#placeholderFor(node, this.#emptyItem(node, outer))];
  }

  #emptyItem(node: PacketNode, outer: Item): Item {
    const repeat = repeatOf(node);
    if (!repeat) return outer;
    const item = this.#data.itemOf(repeat, outer, []);
    this.#emptyItems.add(item);
    return item;
  }

  #placeholderFor(node: PacketNode, item: Item): PacketNode {
    const copy = this.#filled(node, item);
    placeholders.add(copy);
    return copy;
  }
}
