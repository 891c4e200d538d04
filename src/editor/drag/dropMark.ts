import type { Spot } from '../../design/edits/spots.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import { childrenOf, isNode, type Child } from '../../protocol/packet/node.ts';
import { findAll } from '../../protocol/packet/walk.ts';
import type { Point } from './aim.ts';

const THICKNESS = 2;
const mark = Object.assign(document.createElement('div'), { className: 'drop-mark' });

export function hideDropMark(): void {
  mark.remove();
}

/** Draws where the drop will really land: a line between siblings, or a box round an empty parent. */
export function showDropMark(surface: HTMLElement, { parent, index }: Spot, point: Point): void {
  const boxOf = (child: Child | undefined): DOMRect | undefined =>
    nearestBox(surface, child, point);
  const siblings = childrenOf(parent.node);
  const [previous, next] = [siblings[index - 1], siblings[index]];
  const [above, below] = [boxOf(previous), boxOf(next)];
  const isOutline = surface.dataset.surface === 'outline';
  const isAcross = parent.node.type === 'Line' && !isOutline;

  // With repeats, the two neighbours can be far apart.
  const isBelowNearer =
    below &&
    (!above || Math.abs(below.top - point.clientY) <= Math.abs(above.bottom - point.clientY));
  const beside = isBelowNearer ? below : above;
  if (!beside) {
    const holder = [parent.node, ...parent.ancestors.toReversed()].map(boxOf).find(Boolean);
    if (holder) place(holder, true);
  } else if (isAcross) {
    place(
      new DOMRect(
        isBelowNearer ? beside.left - THICKNESS : beside.right,
        beside.top,
        THICKNESS,
        beside.height,
      ),
    );
  } else {
    // In the outline, a parent's rows go on below its own.
    const last =
      isOutline && isNode(previous)
        ? findAll(previous, () => true)
            .map(({ node }) => node)
            .findLast(boxOf)
        : undefined;
    const y = isBelowNearer ? beside.top : (boxOf(last) ?? beside).bottom;
    place(new DOMRect(beside.left, y - THICKNESS / 2, beside.width, THICKNESS));
  }
}

function nearestBox(
  surface: HTMLElement,
  child: Child | undefined,
  { clientX, clientY }: Point,
): DOMRect | undefined {
  if (!isNode(child)) return undefined;
  const boxes = [...surface.querySelectorAll<HTMLElement>(`[data-key="${keyOf(child)}"]`)].map(
    (element) => {
      const { left, top, width, height } = element.getBoundingClientRect();
      const indent = element.role === 'treeitem' ? parseFloat(element.style.paddingLeft) + 16 : 0;
      return new DOMRect(left + indent, top, width - indent, height);
    },
  );
  const distance = ({ left, right, top, bottom }: DOMRect): number => {
    return (
      Math.max(left - clientX, clientX - right, 0) + Math.max(top - clientY, clientY - bottom, 0)
    );
  };
  return boxes.sort((a, b) => distance(a) - distance(b))[0];
}

function place({ left, top, width, height }: DOMRect, isInside = false): void {
  mark.classList.toggle('inside', isInside);
  Object.assign(mark.style, {
    left: `${left}px`,
    top: `${top}px`,
    width: `${width}px`,
    height: `${height}px`,
  });
  if (!mark.isConnected) document.body.append(mark);
}
