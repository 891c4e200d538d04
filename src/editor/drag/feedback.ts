// What a drag shows, by mouse and by finger alike.
import type { Spot } from '../../design/edits/spots.ts';
import { fittingMeanings } from '../../protocol/packet/places.ts';
import type { DropMark } from './dropMark.ts';
import type { DragPayload, DropSurface, Point, TextSpot } from './surface.ts';

export function markSpot(
  mark: DropMark,
  surface: DropSurface | undefined,
  spot: Spot | TextSpot | undefined,
  point: Point,
): void {
  if (!surface || !spot) mark.hide();
  else if ('field' in spot) mark.showOnText(spot.box);
  else mark.show(surface, spot, point);
}

export function labelFor({ node, moving, label }: DragPayload): HTMLElement {
  const name = moving.size > 1 ? `${moving.size} elements` : fittingMeanings(node)[0]?.label;
  return Object.assign(document.createElement('span'), {
    className: 'button primary',
    textContent: label ?? name,
  });
}
