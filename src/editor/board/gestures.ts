// Panning and zooming by mouse, trackpad and fingers. Plain scrolling needs no code.
import { on } from 'svelte/events';
import { targetOf } from '../browser/events.ts';
import { Camera } from './camera.svelte.ts';
import { followPointer } from './followPointer.ts';

/** A mouse wheel's notch is far larger than a step of a trackpad's pinch. */
const LARGEST_WHEEL_STEP = 24;

/** Gives back the function that stops listening. */
export function listenToGestures(camera: Camera): () => void {
  const stops = [zoomByWheel(camera), zoomByPinch(camera), ...panByDragging(camera)];
  return () => stops.forEach((stop) => stop());
}

/** Browsers report a trackpad's pinch as Ctrl and the wheel. */
function zoomByWheel(camera: Camera): () => void {
  const onwheel = (event: WheelEvent): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const step = Math.sign(event.deltaY) * Math.min(Math.abs(event.deltaY), LARGEST_WHEEL_STEP);
    camera.zoomTo(camera.zoom * Math.exp(-step / 100), event);
  };
  return on(camera.viewport, 'wheel', onwheel, { passive: false });
}

function zoomByPinch(camera: Camera): () => void {
  let spread: number | undefined;
  const follow = (event: TouchEvent): void => {
    const [a, b] = event.touches;
    const next = a && b ? Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY) : undefined;
    if (a && b && next && spread) {
      const middle = { clientX: (a.clientX + b.clientX) / 2, clientY: (a.clientY + b.clientY) / 2 };
      camera.zoomTo((camera.zoom * next) / spread, middle);
    }
    spread = next;
  };
  const stops = (['touchstart', 'touchmove', 'touchend'] as const).map((name) =>
    on(camera.viewport, name, follow),
  );
  return () => stops.forEach((stop) => stop());
}

/** With the middle button, with Space held, or on the empty board. */
function panByDragging(camera: Camera): (() => void)[] {
  const { viewport } = camera;
  const holdSpace = (isHeld: boolean): void =>
    void viewport.toggleAttribute('data-panning', isHeld);
  const onkeydown = (event: KeyboardEvent): void => {
    const target = targetOf(event);
    const isFree =
      target === document.body ||
      !!target?.matches(
        '[data-surface], [data-keeps-shortcuts], [data-name-of][aria-current=true]',
      );
    if (
      event.key !== ' ' ||
      !isFree ||
      event.isComposing ||
      !viewport.matches(':hover, :focus-within')
    )
      return;
    // In the box that catches typing, a space after other text is text.
    if (target instanceof HTMLTextAreaElement && target.value !== '') return;
    event.preventDefault();
    holdSpace(true);
  };
  const onpointerdown = (press: PointerEvent): void => {
    const isOnEmptyBoard =
      press.button === 0 && !targetOf(press)?.closest('[data-screen], [data-port]');
    const isPan = press.button === 1 || viewport.hasAttribute('data-panning') || isOnEmptyBoard;
    const isOnScrollBar = press.target === viewport;
    if (press.pointerType === 'touch' || !isPan || isOnScrollBar) return;
    press.preventDefault();
    press.stopPropagation();
    let last = press;
    followPointer(press, {
      move: (event) => {
        camera.panBy(last.clientX - event.clientX, last.clientY - event.clientY);
        last = event;
      },
    });
  };
  return [
    on(window, 'keydown', onkeydown, { capture: true }),
    on(window, 'keyup', ({ key }) => key === ' ' && holdSpace(false)),
    on(window, 'blur', () => holdSpace(false)),
    on(viewport, 'pointerdown', onpointerdown, { capture: true }),
  ];
}
