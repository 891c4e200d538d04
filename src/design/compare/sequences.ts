import { diffArrays } from 'diff';

/** Past this many differences, finding the very fewest takes too long. */
const MOST_EDITS = 600;

export type IndexPair = readonly [before: number, after: number];

/** Equal items that keep their order, as pairs of indexes. */
export function commonInOrder<Item>(before: readonly Item[], after: readonly Item[]): IndexPair[] {
  const parts = diffArrays([...before], [...after], { maxEditLength: MOST_EDITS });
  if (!parts) return firstFitsInOrder(before, after);
  const pairs: IndexPair[] = [];
  let [left, right] = [0, 0];
  for (const { count, added, removed } of parts) {
    if (!added && !removed)
      for (let step = 0; step < count; step++) pairs.push([left + step, right + step]);
    if (!added) left += count;
    if (!removed) right += count;
  }
  return pairs;
}

function firstFitsInOrder<Item>(before: readonly Item[], after: readonly Item[]): IndexPair[] {
  const pairs: IndexPair[] = [];
  for (const pair of pairBy(
    [...before.keys()],
    [...after.keys()],
    (at) => before[at],
    (at) => after[at],
  )) {
    if (pair[0] > (pairs.at(-1)?.[0] ?? -1)) pairs.push(pair);
  }
  return pairs;
}

/** Pairs items that have the same key, in the order of `after`. An undefined key pairs with none. */
function pairBy<Item>(
  before: readonly Item[],
  after: readonly Item[],
  keyBefore: (item: Item) => unknown,
  keyAfter: (item: Item) => unknown = keyBefore,
): [Item, Item][] {
  const waiting = new Map<unknown, Item[]>();
  for (const item of before.toReversed()) {
    const key = keyBefore(item);
    const stack = waiting.get(key) ?? [];
    stack.push(item);
    if (key !== undefined) waiting.set(key, stack);
  }
  return after.flatMap((item): [Item, Item][] => {
    const partner = waiting.get(keyAfter(item))?.pop();
    return partner === undefined ? [] : [[partner, item]];
  });
}

/** Which item of one list became which of another. Each list's items must be distinct. */
export class Matching<Item> {
  /** The earlier item for each later one. */
  readonly earlier = new Map<Item, Item>();
  readonly before: readonly Item[];
  readonly after: readonly Item[];
  readonly #taken = new Set<Item>();

  constructor(before: readonly Item[], after: readonly Item[]) {
    this.before = before;
    this.after = after;
  }

  get removed(): Item[] {
    return this.before.filter((item) => !this.#taken.has(item));
  }

  get added(): Item[] {
    return this.after.filter((item) => !this.earlier.has(item));
  }

  /** In the later order. */
  get pairs(): [before: Item, after: Item][] {
    return this.after.flatMap((item): [Item, Item][] => {
      const partner = this.earlier.get(item);
      return partner === undefined ? [] : [[partner, item]];
    });
  }

  pair(before: Item, after: Item): void {
    this.earlier.set(after, before);
    this.#taken.add(before);
  }

  /** Pairs those that are still single. */
  by(keyBefore: (item: Item) => unknown, keyAfter?: (item: Item) => unknown): this {
    for (const pair of pairBy(this.removed, this.added, keyBefore, keyAfter)) this.pair(...pair);
    return this;
  }

  /** Pairs single items of one sort that follow the same paired item. */
  byPlace(sortOf: (item: Item) => string): this {
    const placesIn = (
      items: readonly Item[],
      earlierOf: (item: Item) => Item | undefined,
    ): Map<Item, string> => {
      const places = new Map<Item, string>();
      let anchor = -1;
      for (const item of items) {
        const earlier = earlierOf(item);
        if (earlier === undefined) places.set(item, `${anchor} ${sortOf(item)}`);
        else anchor = indexes.get(earlier) ?? -1;
      }
      return places;
    };
    const indexes = new Map(this.before.map((item, index) => [item, index]));
    const before = placesIn(this.before, (item) => (this.#taken.has(item) ? item : undefined));
    const after = placesIn(this.after, (item) => this.earlier.get(item));
    return this.by(
      (item) => before.get(item),
      (item) => after.get(item),
    );
  }

  /**
   * The earlier items that were moved, and for each later item the earlier one that it follows:
   * the nearest before it that stayed in place.
   */
  order(): { moved: Set<Item>; anchors: Map<Item, Item | undefined> } {
    const inOldOrder = this.before.filter((item) => this.#taken.has(item));
    const inNewOrder = this.pairs.map(([before]) => before);
    const moved = new Set(inOldOrder);
    for (const [index] of commonInOrder(inOldOrder, inNewOrder))
      moved.delete(inOldOrder[index] as Item);

    const anchors = new Map<Item, Item | undefined>();
    let anchor: Item | undefined;
    for (const item of this.after) {
      anchors.set(item, anchor);
      const earlier = this.earlier.get(item);
      if (earlier !== undefined && !moved.has(earlier)) anchor = earlier;
    }
    return { moved, anchors };
  }
}

/** `items`, with `item` after the one that `isAnchor` picks, or else first. */
export function placedAfter<Item>(
  items: readonly Item[],
  item: Item,
  isAnchor: (other: Item) => boolean,
): Item[] {
  const others = items.filter((other) => other !== item);
  return others.toSpliced(others.findIndex(isAnchor) + 1, 0, item);
}
