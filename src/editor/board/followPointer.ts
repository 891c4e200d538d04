import { on } from 'svelte/events';
const DRAG_THRESHOLD = 4;

export interface PointerDrag {
  move: (event: PointerEvent) => void;
  /** Not called for a press that did not move. Escape gives no event. */
  end?: (event: PointerEvent | undefined) => void;
}

/** Follows a press until it is released. A drag swallows the click that would follow it. */
export function followPointer(press: PointerEvent, { move, end }: PointerDrag): void {
  let hasMoved = false;
  const finish = (event?: PointerEvent): void => {
    for (const stop of stops) stop();
    if (!hasMoved) return;
    const stopSwallowing = on(window, 'click', (click) => click.stopPropagation(), {
      capture: true,
    });
    setTimeout(stopSwallowing);
    end?.(event);
  };
  const stops = [
    on(window, 'pointermove', (event) => {
      hasMoved ||=
        Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > DRAG_THRESHOLD;
      if (hasMoved) move(event);
    }),
    on(window, 'pointerup', finish),
    on(window, 'pointercancel', () => finish()),
    on(window, 'keydown', ({ key }) => key === 'Escape' && finish()),
  ];
}
