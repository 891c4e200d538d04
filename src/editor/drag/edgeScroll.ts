import type { DropSurface, Point } from './surface.ts';

/** In pixels. The band is narrow, or the board would slide away while one aims at a pane's top. */
const BAND = 32;
const LARGEST_STEP = 20;

/** Call it for each frame of a drag. The nearer the pointer is to an edge, the faster it scrolls. */
export function scrollFromEdge(surfaces: DropSurface[], { clientX, clientY }: Point): void {
  const under = document.elementsFromPoint(clientX, clientY);
  const scroller = surfaces
    .map((surface) => surface.scroller ?? surface.element)
    .find((each) => under.includes(each));
  if (!scroller) return;
  const { left, right, top, bottom } = scroller.getBoundingClientRect();
  scroller.scrollBy(stepAt(clientX, left, right), stepAt(clientY, top, bottom));
}

function stepAt(position: number, low: number, high: number): number {
  const backward = Math.max(low + BAND - position, 0);
  const forward = Math.max(position - (high - BAND), 0);
  return ((forward - backward) / BAND) * LARGEST_STEP;
}
