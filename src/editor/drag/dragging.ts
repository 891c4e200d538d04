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
import { keyOf } from '../../protocol/identity.ts';
import { definitionOf } from '../../protocol/vocabulary/index.ts';
import { locateKey } from '../../protocol/walk.ts';
import { add, movable, moveTo } from '../actions/elements.ts';
import { focusOn } from '../actions/focus.ts';
import { editor } from '../state/editor.svelte.ts';
import { spotAt, type Cargo, type Point } from './aim.ts';
import { hideDropMark, showDropMark } from './dropMark.ts';

interface Whereabouts {
  input: Point;
  dropTargets: { element: Element }[];
}

let disarm: (() => void) | undefined;

/** Only the element under a press is made draggable, so thousands of elements cost nothing. */
export function enableDragging(): void {
  document.addEventListener('pointerdown', ({ target, button }) => {
    disarm?.();
    disarm = undefined;
    if (
      button !== 0 ||
      !(target instanceof Element) ||
      target.closest('[data-selected]:has(.ProseMirror)')
    )
      return;
    const handle = target.closest<HTMLElement>('[data-adds], [data-surface] [data-key]');
    if (handle) disarm = arm(handle);
  });
  // A draggable ancestor would keep the mouse from selecting text that is edited in place.
  document.addEventListener('pointerup', () => {
    disarm?.();
    disarm = undefined;
  });
}

function arm(handle: HTMLElement): (() => void) | undefined {
  const { adds, key } = handle.dataset;
  const pressed = key === undefined ? undefined : locateKey(editor.screen.packet, Number(key));
  if (
    !adds &&
    (!pressed || (definitionOf(pressed.node.type).group === 'Envelope' && !pressed.node.name))
  )
    return undefined;

  let cargo: Cargo = { type: adds ?? '', moving: new Set() };
  const pickUp = (): void => {
    if (!pressed) return;
    const chain = [...pressed.ancestors, pressed.node];
    const isInSelection = movable().some(
      ({ node, path }) => node === pressed.node || (path.length > 4 && chain.includes(node)),
    );
    const isRun = pressed.ancestors.at(-1)?.type === 'P' && handle.role !== 'treeitem';
    if (!isInSelection) editor.select([keyOf((isRun && pressed.ancestors.at(-1)) || pressed.node)]);
    const nodes = movable().map(({ node }) => node);
    cargo = { type: nodes[0]?.type ?? '', moving: new Set(nodes.map(keyOf)) };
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
        pickUp();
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

function labelFor({ type, moving }: Cargo): HTMLElement {
  const textContent = moving.size > 1 ? `${moving.size} elements` : definitionOf(type).label;
  return Object.assign(document.createElement('span'), {
    className: 'button primary',
    textContent,
  });
}
