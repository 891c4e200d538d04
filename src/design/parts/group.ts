// From the marked form to the grouped one. After an edit, this decides what each use now holds.
import { childrenOf, isNode, type Child, type PacketNode } from '../../protocol/packet/node.ts';
import { perNode } from '../../protocol/packet/perNode.ts';
import { withChildren } from '../../protocol/packet/tree.ts';
import { hasMarks, isWholeUse, outerMark, useOf, withoutOuterMark } from './marks.ts';

/** What a screen was like before an edit. */
export interface Earlier {
  /** The use that the child was in, for the part of its outer mark, and how many it had. */
  useOf: (child: Child | undefined) => { size: number } | undefined;
  /** Each earlier use goes on around one of its elements. */
  isAnchor: (child: Child) => boolean;
  isNew: (child: Child | undefined) => boolean;
  wasMoved: (child: Child | undefined) => boolean;
}

const NOTHING_EARLIER: Earlier = {
  useOf: () => undefined,
  isAnchor: () => false,
  isNew: () => false,
  wasMoved: () => false,
};

/** Marks that make no whole use are dropped. */
export const grouped = perNode((node) => new Grouping(NOTHING_EARLIER).element(node));

export class Grouping {
  /** The uses that were there before. The others have just been added. */
  readonly continued: PacketNode[] = [];
  readonly #earlier: Earlier;

  constructor(earlier: Earlier) {
    this.#earlier = earlier;
  }

  element(node: PacketNode): PacketNode {
    return hasMarks(node) ? withChildren(node, this.#siblings(childrenOf(node))) : node;
  }

  #siblings(children: readonly Child[]): Child[] {
    const pieces: Child[][] = [];
    let done = 0;
    children.forEach((child, index) => {
      const id = outerMark(child)?.id;
      if (index < done || id === undefined || !this.#earlier.isAnchor(child)) return;
      const rest = children.slice(done);
      const { start, members } = this.#useAround(rest, index - done);
      const use = useOf(id, this.#siblings(members));
      this.continued.push(use);
      pieces.push(this.#withNewUses(rest.slice(0, start)), [use]);
      done += start + members.length;
    });
    return [...pieces.flat(), ...this.#withNewUses(children.slice(done))];
  }

  /** What is put between the elements of a use joins it, and what is moved away leaves it. */
  #useAround(children: readonly Child[], anchor: number): { start: number; members: Child[] } {
    const earlier = this.#earlier;
    const use = earlier.useOf(children[anchor]);
    const id = outerMark(children[anchor])?.id;
    const isMember = (index: number): boolean => {
      if (outerMark(children[index])?.id !== id) return false;
      const own = earlier.useOf(children[index]);
      return own ? own === use : !this.#isInNewUse(children, index);
    };
    const staying = children.filter((child) => earlier.useOf(child) === use);
    const hasLostOne = staying.length < (use?.size ?? 0);
    const replacesMember = (child: Child | undefined): boolean => {
      return hasLostOne && !outerMark(child) && earlier.isNew(child);
    };
    const edge = (step: 1 | -1): number => {
      let last = anchor;
      for (let index = anchor + step; isNode(children[index]); index += step) {
        const child = children[index];
        if (isMember(index) || replacesMember(child)) last = index;
        else if (!earlier.wasMoved(child) && !earlier.isNew(child)) break;
      }
      return last;
    };
    const start = edge(-1);
    const members = children.slice(start, edge(1) + 1).map((child, offset) => {
      return isNode(child) && isMember(start + offset) ? withoutOuterMark(child) : child;
    });
    return { start, members };
  }

  #isInNewUse(children: readonly Child[], index: number): boolean {
    const mark = outerMark(children[index]);
    if (!mark || mark.at < 0 || mark.at > index) return false;
    const run = children.slice(index - mark.at, index - mark.at + mark.of);
    return isWholeUse(run.map(outerMark)) && !run.some(this.#earlier.useOf);
  }

  #withNewUses(children: readonly Child[]): Child[] {
    const startsUse = (index: number): boolean => {
      return outerMark(children[index])?.at === 0 && this.#isInNewUse(children, index);
    };
    const inside = (start: number, end: number): Child[] => {
      return this.#siblings(children.slice(start, end).filter(isNode).map(withoutOuterMark));
    };
    const pieces: (Child | Child[])[] = [];
    let done = 0;
    children.forEach((child, index) => {
      if (index < done) return;
      const mark = outerMark(child);
      done = index + 1;
      if (!mark) {
        pieces.push(isNode(child) ? this.element(child) : child);
      } else if (startsUse(index)) {
        done = index + mark.of;
        pieces.push(useOf(mark.id, inside(index, done)));
      } else {
        // Strays lose this mark together, since they may be a whole use of an inner part.
        while (outerMark(children[done])?.id === mark.id && !startsUse(done)) done++;
        pieces.push(inside(index, done));
      }
    });
    return pieces.flat();
  }
}
