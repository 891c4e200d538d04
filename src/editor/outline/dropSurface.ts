import { isEnvelope } from '../../protocol/packet/envelope.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import { findChild } from '../../protocol/packet/walk.ts';
import { fractionDown, type Aim, type DropSurface, type Hovered } from '../drag/surface.ts';

export function rowAround(
  target: EventTarget | null,
): { element: HTMLElement; key: number } | undefined {
  const element = target instanceof Element ? target.closest<HTMLElement>('[role=treeitem]') : null;
  return element ? { element, key: Number(element.dataset.key) } : undefined;
}

export function outlineSurface(tree: HTMLElement): DropSurface {
  return {
    element: tree,
    isTree: true,
    keyedAround: rowAround,
    aim,
    boxesOf: (node) => {
      const contents = tree.querySelectorAll(`[data-key="${keyOf(node)}"] [data-row-content]`);
      return [...contents].map((content) => content.getBoundingClientRect());
    },
  };
}

function aim({ element: row, at, point, fitsInside }: Hovered): Aim {
  const fraction = fractionDown(row, point);
  if (isEnvelope(at.node) && !fitsInside) return [at, 'inside'];
  if (!fitsInside) return [at, fraction < 0.5 ? 'before' : 'after'];
  if (fraction < 0.25) return [at, 'before'];
  if (fraction < 0.75) return [at, 'inside'];
  const firstChild = row.ariaExpanded === 'true' && findChild(at, () => true);
  return firstChild ? [firstChild, 'before'] : [at, 'after'];
}
