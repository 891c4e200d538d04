import { flushSync } from 'svelte';
import type { Point } from '../drag/surface.ts';
import type { Box } from './layout.ts';

const [LEAST_ZOOM, MOST_ZOOM] = [0.1, 4];
const ZOOM_STEPS = [0.1, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4];
/** Room for the plus beside a screen, which is larger for a finger. */
const FIT_MARGIN = matchMedia('(pointer: coarse)').matches ? 36 : 24;
const EDGE_STEP = 16;
/** How much of the board stays in view however far it is panned. */
const ALWAYS_IN_VIEW = 80;

/**
 * Pans by scrolling, which the browser does off the main thread for wheels, trackpads and fingers
 * alike, and zooms by scaling the stage. Boxes are in the stage's own pixels.
 */
export class Camera {
  zoom = $state(1);
  /** The room around the stage, in screen pixels. */
  margin = $state.raw({ x: 0, y: 0 });
  readonly viewport: HTMLElement;

  constructor(viewport: HTMLElement) {
    this.viewport = viewport;
  }

  /** Keeps the stage where it is while the viewport changes its size. */
  measure(): void {
    const { clientWidth, clientHeight } = this.viewport;
    const corner = this.#pointAt(0, 0);
    this.margin = { x: clientWidth - ALWAYS_IN_VIEW, y: clientHeight - ALWAYS_IN_VIEW };
    this.#put(corner, 0, 0);
  }

  /** The point of the stage under the pointer. */
  stagePoint({ clientX, clientY }: Point): StagePoint {
    const { left, top } = this.viewport.getBoundingClientRect();
    return this.#pointAt(clientX - left, clientY - top);
  }

  /** The part of the stage that is in view. */
  view(): Box {
    const { clientWidth, clientHeight } = this.viewport;
    return {
      ...this.#pointAt(0, 0),
      width: clientWidth / this.zoom,
      height: clientHeight / this.zoom,
    };
  }

  /** What is under `around`, or else in the middle, stays there. */
  zoomTo(zoom: number, around?: Point): void {
    const { left, top, width, height } = this.viewport.getBoundingClientRect();
    const [x, y] = around ? [around.clientX - left, around.clientY - top] : [width / 2, height / 2];
    const point = this.#pointAt(x, y);
    this.zoom = Math.min(Math.max(zoom, LEAST_ZOOM), MOST_ZOOM);
    this.#put(point, x, y);
  }

  step(direction: 1 | -1): void {
    const next =
      direction > 0
        ? ZOOM_STEPS.find((step) => step > this.zoom + 0.01)
        : ZOOM_STEPS.findLast((step) => step < this.zoom - 0.01);
    if (next) this.zoomTo(next);
  }

  /** The zoom at which all of the box is in view. */
  zoomToFit({ width, height }: Pick<Box, 'width' | 'height'>): number {
    const { clientWidth, clientHeight } = this.viewport;
    return Math.min(
      (clientWidth - 2 * FIT_MARGIN) / width,
      (clientHeight - 2 * FIT_MARGIN) / height,
    );
  }

  /** Centres the box, or only from side to side with its top near the top. */
  frame(box: Box, zoom: number, place: 'top' | 'middle' = 'top'): void {
    this.zoom = Math.min(Math.max(zoom, LEAST_ZOOM), MOST_ZOOM);
    const { clientWidth, clientHeight } = this.viewport;
    const left = (clientWidth - box.width * this.zoom) / 2;
    const top = place === 'middle' ? (clientHeight - box.height * this.zoom) / 2 : 0;
    this.#put(box, Math.max(left, FIT_MARGIN), Math.max(top, FIT_MARGIN));
  }

  /** Whether all the box's width and some of its height were in view at the last `measure`. */
  showed(box: Box): boolean {
    const { x, y } = this.#inViewport(box);
    const isAcross = x >= 0 && x + box.width * this.zoom <= this.margin.x + ALWAYS_IN_VIEW;
    return isAcross && y < this.margin.y && y + box.height * this.zoom > 0;
  }

  /** Pans no further than it takes to see the top of the box. */
  reveal(box: Box): void {
    const { clientWidth, clientHeight } = this.viewport;
    const { x, y } = this.#inViewport(box);
    const rightmost = clientWidth - box.width * this.zoom - FIT_MARGIN;
    const isInView =
      y + box.height * this.zoom > ALWAYS_IN_VIEW && y < clientHeight - ALWAYS_IN_VIEW;
    this.#put(box, Math.max(Math.min(x, rightmost), FIT_MARGIN), isInView ? y : FIT_MARGIN);
  }

  panBy(x: number, y: number): void {
    this.viewport.scrollBy(x, y);
  }

  /** While something is dragged at an edge, the board moves the other way. */
  panFromEdge({ clientX, clientY }: Point): void {
    const { left, right, top, bottom } = this.viewport.getBoundingClientRect();
    const push = (at: number, low: number, high: number): number => {
      if (at < low + FIT_MARGIN) return -EDGE_STEP;
      return at > high - FIT_MARGIN ? EDGE_STEP : 0;
    };
    this.panBy(push(clientX, left, right), push(clientY, top, bottom));
  }

  isInView({ clientX, clientY }: Point): boolean {
    return this.viewport.contains(document.elementFromPoint(clientX, clientY));
  }

  /** In screen pixels from the viewport's corner. */
  #inViewport({ x, y }: StagePoint): { x: number; y: number } {
    const corner = this.#pointAt(0, 0);
    return { x: (x - corner.x) * this.zoom, y: (y - corner.y) * this.zoom };
  }

  #pointAt(x: number, y: number): StagePoint {
    const { scrollLeft, scrollTop } = this.viewport;
    return {
      x: (scrollLeft + x - this.margin.x) / this.zoom,
      y: (scrollTop + y - this.margin.y) / this.zoom,
    };
  }

  #put(point: StagePoint, x: number, y: number): void {
    // The stage must have its new size before it can be scrolled.
    flushSync();
    this.viewport.scrollTo(
      this.margin.x + point.x * this.zoom - x,
      this.margin.y + point.y * this.zoom - y,
    );
  }
}

export interface StagePoint {
  x: number;
  y: number;
}
