import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';
import type { Panels } from '../app/panels.ts';
import { isTyping, targetOf } from '../browser/events.ts';
import type { Point } from '../drag/surface.ts';

const LONG_PRESS = 500;
/** How far a finger may wander during a long press, in pixels. */
const WOBBLE = 8;

export interface MenuSurface {
  /** Selects what the menu is to be about. */
  pick: (target: Element) => void;
  /** Where the keys open the menu. Absent: at the selection on the board. */
  selectionBox?: () => DOMRect | undefined;
}

/** Opens the right-click menu, also by its keys and a long press. Text boxes keep the browser's. */
export function offersMenu(panels: Panels, surface: MenuSurface): Attachment<HTMLElement> {
  let isFingerDown = false;

  function openAt(target: Element | undefined, { clientX, clientY }: Point): void {
    if (target) surface.pick(target);
    panels.shown.popups?.menu(new DOMRect(clientX, clientY));
  }

  function oncontextmenu(event: MouseEvent): void {
    if (isTyping(event)) return;
    event.preventDefault();
    // The keys have opened it already, and their event has no button.
    const isByKey = event.button === -1 || !!targetOf(event)?.matches('[data-keeps-shortcuts]');
    if (!isByKey && !isFingerDown) openAt(targetOf(event), event);
  }

  function onkeydown(event: KeyboardEvent): void {
    const isMenuKey = event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey);
    if (!isMenuKey || isTyping(event)) return;
    event.preventDefault();
    const target = targetOf(event);
    // Such as the name of a screen.
    const button = target?.closest('button');
    if (button) surface.pick(button);
    panels.shown.popups?.menu(button?.getBoundingClientRect() ?? surface.selectionBox?.());
  }

  /** It opens when the finger lifts, so that holding and then moving is still a drag. */
  function onpointerdown(press: PointerEvent): void {
    if (press.pointerType !== 'touch' || !press.isPrimary || isTyping(press)) return;
    const target = targetOf(press);
    isFingerDown = true;
    const stop = (): void => {
      isFingerDown = false;
      for (const stopListening of listeners) stopListening();
    };
    const release = ({ timeStamp }: PointerEvent): void => {
      stop();
      if (timeStamp - press.timeStamp < LONG_PRESS) return;
      // Or the browser would add a click on whatever is under the finger by then.
      target?.addEventListener('touchend', (end) => end.cancelable && end.preventDefault(), {
        once: true,
      });
      openAt(target, press);
    };
    const listeners = [
      on(window, 'pointermove', ({ clientX, clientY }) => {
        if (Math.hypot(clientX - press.clientX, clientY - press.clientY) > WOBBLE) stop();
      }),
      on(window, 'pointerdown', ({ isPrimary }) => isPrimary || stop()),
      on(window, 'pointerup', release),
      on(window, 'pointercancel', stop),
    ];
  }

  return (element) => {
    const listeners = [
      on(element, 'contextmenu', oncontextmenu),
      on(element, 'keydown', onkeydown),
      on(element, 'pointerdown', onpointerdown),
    ];
    return () => listeners.forEach((stopListening) => stopListening());
  };
}
