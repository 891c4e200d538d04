import { on } from 'svelte/events';
import { isEqual } from '../../design/model/plainData.ts';
import type { Camera } from './camera.svelte.ts';
import type { Box } from './layout.ts';

/** In the stage's pixels. The area moves in such steps, so that panning seldom changes it. */
const STEP = 400;

/** The part of the stage that is in view, and a step or two around it. Make it while a component starts. */
export class NearView {
  #area = $state.raw<Box>();

  constructor(cameraOf: () => Camera) {
    $effect(() => {
      const camera = cameraOf();
      void [camera.zoom, camera.margin];
      let last: Box | undefined;
      const follow = (): void => {
        const area = around(camera.view());
        if (!isEqual(area, last)) this.#area = last = area;
      };
      // Not at once, which would lay the page out in the middle of a change.
      const frame = requestAnimationFrame(follow);
      const stopListening = on(camera.viewport, 'scroll', follow);
      return () => {
        cancelAnimationFrame(frame);
        stopListening();
      };
    });
  }

  touches({ x, y, width, height }: Box): boolean {
    const area = this.#area;
    if (!area) return false;
    const isLevel = y <= area.y + area.height && y + height >= area.y;
    return isLevel && x <= area.x + area.width && x + width >= area.x;
  }
}

function around({ x, y, width, height }: Box): Box {
  const before = (at: number): number => (Math.floor(at / STEP) - 1) * STEP;
  const after = (at: number): number => (Math.ceil(at / STEP) + 1) * STEP;
  const [left, top] = [before(x), before(y)];
  return { x: left, y: top, width: after(x + width) - left, height: after(y + height) - top };
}
