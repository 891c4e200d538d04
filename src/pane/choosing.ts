import { textOf, type PacketNode } from '../protocol/packet/node.ts';
import { REQUERY } from '../protocol/vocabulary/form.ts';
import type { PaneHost } from './host.ts';

interface Choosing {
  /** For both keydown and keypress: arrows change the option at the one, and letters at the other. */
  onkey: (event: KeyboardEvent) => void;
  choose: (value: string) => void;
}

/** For a control with options: a click submits at once, but keys only move, until Enter. */
export function choosing(host: PaneHost, control: () => PacketNode): Choosing {
  let isMoving = false;
  return {
    onkey(event) {
      if (event.key === 'Enter' && textOf(control(), 'action') === REQUERY) {
        event.preventDefault();
        host.use(control());
      } else if (event.key !== 'Enter' && event.key !== ' ') {
        // The change follows at once. A later one comes from the opened list, and is meant.
        isMoving = true;
        setTimeout(() => (isMoving = false));
      }
    },
    choose(value) {
      if (isMoving) host.enter(control(), value);
      else host.use(control(), value);
    },
  };
}
