import { autoScrollForElements } from '@atlaskit/pragmatic-drag-and-drop-auto-scroll/element';
import {
  draggable,
  dropTargetForElements,
  monitorForElements,
} from '@atlaskit/pragmatic-drag-and-drop/adapter/element-adapter';
import { combine } from '@atlaskit/pragmatic-drag-and-drop/utils/combine';
import { pointerOutsideOfPreview } from '@atlaskit/pragmatic-drag-and-drop/utils/pointer-outside-of-preview';
import { setCustomNativeDragPreview } from '@atlaskit/pragmatic-drag-and-drop/utils/set-custom-native-drag-preview';
import type { Spot } from '../../design/edits/spots.ts';
import { fittingMeanings } from '../../protocol/packet/places.ts';
import { DropMark } from './dropMark.ts';
import type { DragPayload, DropSurface, Point, TextSpot } from './surface.ts';

export interface DragSource {
  handle: HTMLElement;
  begin: () => DragPayload;
  drop: (spot: Spot) => void;
  dropOnText?: (spot: TextSpot) => void;
}

interface DragLocation {
  input: Point;
  dropTargets: { element: Element }[];
}

type FindSpot = (
  surface: DropSurface,
  point: Point,
  payload: DragPayload,
) => Spot | TextSpot | undefined;

/** Readies one drag, and gives back the function that stands it down. */
export function arm(source: DragSource, surfaces: DropSurface[], findSpot: FindSpot): () => void {
  const mark = new DropMark();
  let payload: DragPayload | undefined;
  const follow = ({ input, dropTargets: [target] }: DragLocation): Spot | TextSpot | undefined => {
    const surface = surfaces.find(({ element }) => element === target?.element);
    const spot = surface && payload && findSpot(surface, input, payload);
    if (spot && 'field' in spot) mark.showOnText(spot.box);
    else if (spot) mark.show(surface, spot, input);
    else mark.hide();
    return spot;
  };

  return combine(
    draggable({
      element: source.handle,
      onGenerateDragPreview: ({ nativeSetDragImage }) => {
        payload = source.begin();
        const label = labelFor(payload);
        setCustomNativeDragPreview({
          nativeSetDragImage,
          getOffset: pointerOutsideOfPreview({ x: '12px', y: '8px' }),
          render: ({ container }) => container.append(label),
        });
      },
    }),
    ...surfaces.flatMap(({ element }) => [
      dropTargetForElements({ element }),
      autoScrollForElements({ element }),
    ]),
    monitorForElements({
      onDrag: ({ location }) => follow(location.current),
      onDropTargetChange: ({ location }) => follow(location.current),
      onDrop: ({ location }) => {
        const spot = follow(location.current);
        mark.hide();
        if (spot && 'field' in spot) source.dropOnText?.(spot);
        else if (spot) source.drop(spot);
      },
    }),
  );
}

function labelFor({ node, moving, label }: DragPayload): HTMLElement {
  const name = moving.size > 1 ? `${moving.size} elements` : fittingMeanings(node)[0]?.label;
  return Object.assign(document.createElement('span'), {
    className: 'button primary',
    textContent: label ?? name,
  });
}
