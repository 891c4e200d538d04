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
import { starterOf } from '../../design/edits/starters.ts';
import { paragraphAround } from '../../design/text/richText.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import type { PacketNode } from '../../protocol/packet/node.ts';
import { fittingMeanings } from '../../protocol/packet/places.ts';
import { locateKey, type Located } from '../../protocol/packet/walk.ts';
import { definitionOf, UNKNOWN } from '../../protocol/vocabulary/index.ts';
import { add, movable, moveTo } from '../../workspace/actions/elements.ts';
import { focusOn } from '../browser/events.ts';
import { editor } from '../../workspace/open/openDesign.svelte.ts';
import { spotAt, type Cargo, type Point } from './aim.ts';
import { hideDropMark, showDropMark } from './dropMark.ts';

interface Whereabouts {
  input: Point;
  dropTargets: { element: Element }[];
}

let disarm: (() => void) | undefined;

/** Only the element under a press is made draggable, so thousands of elements cost nothing. */
export function enableDragging(): void {
  const release = (): void => {
    disarm?.();
    disarm = undefined;
  };
  document.addEventListener('pointerup', release);
  document.addEventListener('pointerdown', ({ target, button }) => {
    release();
    if (button !== 0 || !(target instanceof Element)) return;
    // A draggable ancestor would keep the mouse from selecting text that is edited in place.
    if (target.closest('[data-selected]:has(.ProseMirror)')) return;
    const handle = target.closest<HTMLElement>('[data-adds], [data-surface] [data-key]');
    if (handle) disarm = arm(handle);
  });
}

/** Selects what a drag from `pressed` should carry: the selection it is in, or else itself. */
function pickUp(pressed: Located, isInOutline: boolean): Cargo {
  const isCarried = movable().some(({ node }) => {
    return node === pressed.node || (!isResultOrEnvelope(node) && pressed.ancestors.includes(node));
  });
  // In the preview, styled words stand for their paragraph.
  const grabbed = ((!isInOutline && paragraphAround(pressed)) || pressed).node;
  if (!isCarried) editor.select([keyOf(grabbed)]);
  const nodes = movable().map(({ node }) => node);
  return { node: nodes[0] ?? grabbed, moving: new Set(nodes.map(keyOf)) };
}

function isEnvelope({ type }: PacketNode): boolean {
  return type !== UNKNOWN.type && definitionOf(type).group === 'Envelope';
}

function isResultOrEnvelope(node: PacketNode): boolean {
  return isEnvelope(node) || node.type === definitionOf(node.type).group;
}

function arm(handle: HTMLElement): (() => void) | undefined {
  const { adds, key } = handle.dataset;
  const pressed = key === undefined ? undefined : locateKey(editor.screen.packet, Number(key));
  if (!adds && (!pressed || isEnvelope(pressed.node))) return undefined;

  let cargo: Cargo = {
    node: pressed?.node ?? starterOf(adds ?? '', editor.design.target),
    moving: new Set(),
  };
  const aim = ({ input, dropTargets: [target] }: Whereabouts): Spot | undefined => {
    const surface = target?.element as HTMLElement | undefined;
    const spot = surface && spotAt(surface, input, cargo);
    if (spot) showDropMark(surface, spot, input);
    else hideDropMark();
    return spot;
  };

  const surfaces = [...document.querySelectorAll<HTMLElement>('[data-surface]')];
  return combine(
    draggable({
      element: handle,
      onGenerateDragPreview: ({ nativeSetDragImage }) => {
        if (pressed) cargo = pickUp(pressed, handle.role === 'treeitem');
        setCustomNativeDragPreview({
          nativeSetDragImage,
          getOffset: pointerOutsideOfPreview({ x: '12px', y: '8px' }),
          render: ({ container }) => container.append(labelFor(cargo)),
        });
      },
    }),
    ...surfaces.flatMap((element) => [
      dropTargetForElements({ element }),
      autoScrollForElements({ element }),
    ]),
    monitorForElements({
      onDrag: ({ location }) => aim(location.current),
      onDropTargetChange: ({ location }) => aim(location.current),
      onDrop: ({ location }) => {
        const spot = aim(location.current);
        hideDropMark();
        if (spot && adds) add(adds, spot);
        else if (spot) moveTo(spot);
        if (spot && adds) void focusOn('preview');
      },
    }),
  );
}

function labelFor({ node, moving }: Cargo): HTMLElement {
  const textContent = moving.size > 1 ? `${moving.size} elements` : fittingMeanings(node)[0]?.label;
  return Object.assign(document.createElement('span'), {
    className: 'button primary',
    textContent,
  });
}
