import { rootOf } from '../../design/edits/elements.ts';
import { accepts, spotNear, type Side, type Spot } from '../../design/edits/spots.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import { childrenOf, isNode, type PacketNode } from '../../protocol/packet/node.ts';
import { childAt, findFirst, locateKey, type Located } from '../../protocol/packet/walk.ts';
import { editor } from '../../workspace/open/openDesign.svelte.ts';

export interface Cargo {
  /** The first of the elements. */
  node: PacketNode;
  /** The keys of the elements that are being moved; empty for a new one. */
  moving: ReadonlySet<number>;
}

export interface Point {
  clientX: number;
  clientY: number;
}

/** The legal spot nearest to the pointer, in the outline or the preview. */
export function spotAt(surface: HTMLElement, point: Point, cargo: Cargo): Spot | undefined {
  const under = document
    .elementsFromPoint(point.clientX, point.clientY)
    .find((each) => surface.contains(each));
  const hovered = under?.closest<HTMLElement>('[data-key]:not(.body)');
  const { packet } = editor.screen;
  const at = hovered && locateKey(packet, Number(hovered.dataset.key));
  if (!hovered || !at) {
    // Anywhere else on the surface means the end of the results.
    const results = findFirst(packet, ({ type }) => type === 'Results') ?? rootOf(packet);
    return spotNear(results, 'inside', cargo.node, cargo.moving);
  }
  const aim = surface.dataset.surface === 'outline' ? aimInOutline : aimInPreview;
  const [anchor, side] = aim(hovered, at, point, accepts(at, cargo.node, cargo.moving));
  return spotNear(anchor, side, cargo.node, cargo.moving);
}

type Aim = [Located, Side];

function fractionDown(element: Element, { clientY }: Point): number {
  const { top, height } = element.getBoundingClientRect();
  return (clientY - top) / height;
}

function findChild(parent: Located, matches: (child: PacketNode) => boolean): Located | undefined {
  const index = childrenOf(parent.node).findIndex((child) => isNode(child) && matches(child));
  return childAt(parent, index);
}

function aimInOutline(row: HTMLElement, at: Located, point: Point, fitsInside: boolean): Aim {
  const fraction = fractionDown(row, point);
  if (at.path.length < 4 && !fitsInside) return [at, 'inside'];
  if (!fitsInside) return [at, fraction < 0.5 ? 'before' : 'after'];
  if (fraction < 0.25) return [at, 'before'];
  if (fraction < 0.75) return [at, 'inside'];
  const firstChild = row.ariaExpanded === 'true' && findChild(at, () => true);
  return firstChild ? [firstChild, 'before'] : [at, 'after'];
}

function aimInPreview(element: HTMLElement, at: Located, point: Point, fitsInside: boolean): Aim {
  if (at.path.length < 4 || element.dataset.empty) return [at, 'inside'];
  const box = element.getBoundingClientRect();
  if (at.ancestors.at(-1)?.type === 'Line')
    return [at, point.clientX < box.left + box.width / 2 ? 'before' : 'after'];
  if (!fitsInside) return [at, fractionDown(element, point) < 0.5 ? 'before' : 'after'];

  const title = element.querySelector(':scope > [data-title]');
  if (title && fractionDown(title, point) < 0.35) return [at, 'before'];
  const children = [...element.querySelectorAll<HTMLElement>('[data-key]')].filter((inner) => {
    return inner.parentElement?.closest('[data-key]') === element;
  });
  if (children.length === 0 && fractionDown(element, point) > 0.8) return [at, 'after'];
  const below = children.find((child) => fractionDown(child, point) < 0.5);
  const next = below && findChild(at, (child) => String(keyOf(child)) === below.dataset.key);
  return next ? [next, 'before'] : [at, 'inside'];
}
