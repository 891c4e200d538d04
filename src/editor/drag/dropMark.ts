import type { Spot } from '../../design/edits/spots.ts';
import { childrenOf, isNode, type Child } from '../../protocol/packet/node.ts';
import { findAll } from '../../protocol/packet/walk.ts';
import type { DropSurface, Point } from './surface.ts';

const THICKNESS = 2;

/** Shows where a drop will really land: a line between siblings, or a box round an empty parent. */
export class DropMark {
  readonly #element = Object.assign(document.createElement('div'), { className: 'drop-mark' });

  show(surface: DropSurface, spot: Spot, point: Point): void {
    const boxOf = (child: Child | undefined): DOMRect | undefined => {
      return isNode(child) ? nearest(surface.boxesOf(child), point) : undefined;
    };
    const line = lineAt(spot, point, surface.isTree, boxOf);
    const { node, ancestors } = spot.parent;
    const box = line ?? [node, ...ancestors.toReversed()].map(boxOf).find(Boolean);
    if (box) this.#place(box, !line);
  }

  showOnText({ left, top, width, height }: DOMRect): void {
    const room = 2 * THICKNESS;
    this.#place(new DOMRect(left - room, top - room, width + 2 * room, height + 2 * room), true);
  }

  #place(box: DOMRect, isInside: boolean): void {
    this.#element.classList.toggle('inside', isInside);
    for (const side of ['left', 'top', 'width', 'height'] as const)
      this.#element.style[side] = `${box[side]}px`;
    if (!this.#element.isConnected) document.body.append(this.#element);
  }

  hide(): void {
    this.#element.remove();
  }
}

function lineAt(
  { parent, index }: Spot,
  { clientY }: Point,
  isTree: boolean,
  boxOf: (child: Child | undefined) => DOMRect | undefined,
): DOMRect | undefined {
  const siblings = childrenOf(parent.node);
  const previous = siblings[index - 1];
  const [above, below] = [boxOf(previous), boxOf(siblings[index])];
  // With repeats, the two neighbours can be far apart.
  const isBelowNearer =
    !!below && (!above || Math.abs(below.top - clientY) <= Math.abs(above.bottom - clientY));
  const beside = isBelowNearer ? below : above;
  if (!beside) return undefined;

  if (parent.node.type === 'Line' && !isTree) {
    const x = isBelowNearer ? beside.left - THICKNESS : beside.right;
    return new DOMRect(x, beside.top, THICKNESS, beside.height);
  }
  const family = isTree && isNode(previous) ? findAll(previous, () => true) : [];
  const lastShown = family.map(({ node }) => node).findLast(boxOf);
  const y = isBelowNearer ? beside.top : (boxOf(lastShown) ?? beside).bottom;
  return new DOMRect(beside.left, y - THICKNESS / 2, beside.width, THICKNESS);
}

function nearest(boxes: DOMRect[], { clientX, clientY }: Point): DOMRect | undefined {
  const distance = ({ left, right, top, bottom }: DOMRect): number => {
    return (
      Math.max(left - clientX, clientX - right, 0) + Math.max(top - clientY, clientY - bottom, 0)
    );
  };
  return boxes.sort((a, b) => distance(a) - distance(b))[0];
}
