// Dragging by finger. The browser's own dragging is missing or unreliable on touch screens.
import { on } from 'svelte/events';
import { DropMark } from './dropMark.ts';
import { scrollFromEdge } from './edgeScroll.ts';
import { labelFor, markSpot } from './feedback.ts';
import type { DragSource, FindSpot, Land } from './nativeDrag.ts';
import type { DragPayload, DropSurface, Point } from './surface.ts';

const HOLD_MS = 300;
/** In pixels: how far a resting finger may stray. */
const SLACK = 8;

/** Holding lifts the element. So does moving at once in a direction in which nothing scrolls. */
export function followFinger(
  press: PointerEvent,
  source: DragSource,
  surfaces: DropSurface[],
  findSpot: FindSpot,
  land: Land,
): void {
  // A touch stays with the element on which it began, even once that is out of the page.
  const touched = press.target as HTMLElement;
  const mark = new DropMark();
  let point: Point = press;
  let lifted: { payload: DragPayload; label: HTMLElement } | undefined;
  let hasMoved = false;
  let frame = 0;

  const aim = (): { surface?: DropSurface; spot?: ReturnType<FindSpot> } => {
    const surface = hasMoved ? surfaceAt(surfaces, point) : undefined;
    return { surface, spot: surface && lifted && findSpot(surface, point, lifted.payload) };
  };

  function lift(): void {
    clearTimeout(timer);
    const payload = source.begin();
    lifted = { payload, label: labelFor(payload) };
    lifted.label.classList.add('finger-label');
    document.body.append(lifted.label);
    draw();
  }

  function draw(): void {
    lifted?.label.style.setProperty('translate', `${point.clientX}px ${point.clientY}px`);
    const { surface, spot } = aim();
    markSpot(mark, surface, spot, point);
    if (hasMoved) scrollFromEdge(surfaces, point);
    frame = requestAnimationFrame(draw);
  }

  function move(event: TouchEvent): void {
    const [finger, second] = event.touches;
    if (!finger || second) return stop();
    point = finger;
    const across = Math.abs(finger.clientX - press.clientX);
    const down = Math.abs(finger.clientY - press.clientY);
    hasMoved ||= Math.hypot(across, down) > SLACK;
    if (hasMoved && !lifted) {
      if (canScroll(touched, across > down)) return stop();
      lift();
    }
    if (lifted && event.cancelable) event.preventDefault();
  }

  function release(): void {
    const { surface, spot } = aim();
    stop();
    if (surface && spot) land(surface, spot);
  }

  function stop(): void {
    clearTimeout(timer);
    cancelAnimationFrame(frame);
    mark.hide();
    lifted?.label.remove();
    for (const stopListening of listeners) stopListening();
  }

  // The browser opens a menu on a long press, which would end the touch.
  function refuseMenu(event: Event): void {
    event.preventDefault();
    event.stopPropagation();
  }

  const timer = setTimeout(lift, HOLD_MS);
  const listeners = [
    on(touched, 'touchmove', move, { passive: false }),
    on(touched, 'touchend', release),
    on(touched, 'touchcancel', stop),
    on(window, 'pointerdown', stop, { capture: true }),
    on(window, 'contextmenu', refuseMenu, { capture: true }),
  ];
}

function surfaceAt(surfaces: DropSurface[], { clientX, clientY }: Point): DropSurface | undefined {
  const under = document.elementsFromPoint(clientX, clientY);
  return surfaces.find(({ element }) => under.includes(element));
}

function canScroll(element: Element | null, isSideways: boolean): boolean {
  if (!element) return false;
  const { overflowX, overflowY } = getComputedStyle(element);
  const scrolls = isSideways
    ? overflowX === 'auto' && element.scrollWidth > element.clientWidth
    : overflowY === 'auto' && element.scrollHeight > element.clientHeight;
  return scrolls || canScroll(element.parentElement, isSideways);
}
