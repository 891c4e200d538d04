import {
  draggable,
  dropTargetForElements,
  monitorForElements,
} from '@atlaskit/pragmatic-drag-and-drop/adapter/element-adapter';
import { combine } from '@atlaskit/pragmatic-drag-and-drop/utils/combine';
import { pointerOutsideOfPreview } from '@atlaskit/pragmatic-drag-and-drop/utils/pointer-outside-of-preview';
import { setCustomNativeDragPreview } from '@atlaskit/pragmatic-drag-and-drop/utils/set-custom-native-drag-preview';
import type { Spot } from '../../design/edits/spots.ts';
import { DropMark } from './dropMark.ts';
import { scrollFromEdge } from './edgeScroll.ts';
import { labelFor, markSpot } from './feedback.ts';
import type { DragPayload, DropSurface, Point, TextSpot } from './surface.ts';

export interface DragSource {
  handle: HTMLElement;
  begin: () => DragPayload;
  drop: (spot: Spot) => void;
  /** Without it, the other screen becomes the current one, and then takes the drop. */
  dropOnScreen?: (spot: Spot, screenIndex: number) => void;
  /** For a drop with Alt held. Without it, Alt changes nothing. */
  dropCopy?: (spot: Spot, screenIndex: number) => void;
  dropOnText?: (spot: TextSpot) => void;
}

interface DragLocation {
  input: Point;
  dropTargets: { element: Element }[];
}

export type FindSpot = (
  surface: DropSurface,
  point: Point,
  payload: DragPayload,
) => Spot | TextSpot | undefined;

export type Land = (surface: DropSurface, spot: Spot | TextSpot, isCopy?: boolean) => void;

/** Readies one drag, and gives back the function that stands it down. */
export function arm(
  source: DragSource,
  surfaces: DropSurface[],
  findSpot: FindSpot,
  land: Land,
): () => void {
  const mark = new DropMark();
  let payload: DragPayload | undefined;
  const surfaceAt = ({ dropTargets: [target] }: DragLocation): DropSurface | undefined => {
    return surfaces.find(({ element }) => element === target?.element);
  };
  let pointer: Point | undefined;
  let frame = 0;
  const keepScrolling = (): void => {
    if (pointer) scrollFromEdge(surfaces, pointer);
    frame = requestAnimationFrame(keepScrolling);
  };
  const stopScrolling = (): void => cancelAnimationFrame(frame);
  const follow = (location: DragLocation): Spot | TextSpot | undefined => {
    const { input } = location;
    pointer = input;
    const surface = surfaceAt(location);
    const spot = surface && payload && findSpot(surface, input, payload);
    markSpot(mark, surface, spot, input);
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
    ...surfaces.map(({ element }) =>
      dropTargetForElements({
        element,
        getDropEffect: ({ input }) => (input.altKey ? 'copy' : 'move'),
      }),
    ),
    stopScrolling,
    monitorForElements({
      onDragStart: keepScrolling,
      onDrag: ({ location }) => follow(location.current),
      onDropTargetChange: ({ location }) => follow(location.current),
      onDrop: ({ location }) => {
        stopScrolling();
        const spot = follow(location.current);
        mark.hide();
        const surface = surfaceAt(location.current);
        if (surface && spot) land(surface, spot, location.current.input.altKey);
      },
    }),
  );
}
