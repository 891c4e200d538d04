// Where a screen that is dragged by its name would come to stand. No DOM.
import type { Screen } from '../../design/model/design.ts';
import { familyOf } from '../../design/edits/screenOrder.ts';
import type { StagePoint } from './camera.svelte.ts';
import { GUTTER, LANE, type Box } from './layout.ts';

/** The line between two screens, and the screen whose place is taken. */
export interface Landing extends Omit<Box, 'width'> {
  target: Screen;
}

/** Over a screen, or in the gutter beyond it, the moved one passes it and all of its alternatives. */
export function landingAt(
  { x, y }: StagePoint,
  moved: Screen,
  screens: readonly Screen[],
  boxes: ReadonlyMap<string | undefined, Box>,
): Landing | undefined {
  const isLater = (screen: Screen): boolean => screens.indexOf(screen) > screens.indexOf(moved);
  const target = screens.findLast((screen) => {
    const box = boxes.get(screen.id);
    if (!box) return false;
    const left = isLater(screen) ? box.x : box.x - GUTTER;
    return (
      x >= left && x <= left + box.width + GUTTER && y >= box.y - LANE && y <= box.y + box.height
    );
  });
  if (!target || familyOf(target) === familyOf(moved)) return undefined;

  const family = screens.filter((screen) => familyOf(screen) === familyOf(target));
  const box = boxes.get(family.at(isLater(target) ? -1 : 0)?.id);
  if (!box) return undefined;
  const lineX = isLater(target) ? box.x + box.width + GUTTER / 2 : box.x - GUTTER / 2;
  return { target, x: lineX, y: box.y, height: box.height };
}
