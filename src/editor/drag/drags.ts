import type { Spot } from '../../design/edits/spots.ts';
import { screenAt } from '../../design/model/design.ts';
import { isEnvelope, isResult } from '../../protocol/packet/envelope.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import type { Located } from '../../protocol/packet/walk.ts';
import { copySelectionTo, moveSelectionTo } from '../../workspace/actions/connections.ts';
import { movable, moveTo } from '../../workspace/actions/elements.ts';
import type { Workspace } from '../../workspace/workspace.svelte.ts';
import { arm, type DragSource } from './nativeDrag.ts';
import {
  spotAt,
  textSpotAt,
  type DragPayload,
  type DropSurface,
  type Point,
  type TextSpot,
} from './surface.ts';

import { followFinger } from './touchDrag.ts';

/** Carries out drags. It loads after the first paint. */
export class Drags {
  readonly #workspace: Workspace;
  #disarm: (() => void) | undefined;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    document.addEventListener('pointerup', () => this.release());
  }

  begin(press: PointerEvent, source: DragSource, surfaces: DropSurface[]): void {
    const findSpot = this.#spotAt.bind(this);
    const land = this.#land.bind(this, source);
    if (press.pointerType === 'touch') followFinger(press, source, surfaces, findSpot, land);
    else this.#disarm = arm(source, surfaces, findSpot, land);
  }

  release(): void {
    this.#disarm?.();
    this.#disarm = undefined;
  }

  /** Moves the selection that `pressed` is in, or else `pressed` itself. The envelope stays put. */
  mover(
    handle: HTMLElement,
    pressed: Located | undefined,
    screenIndex?: number,
  ): DragSource | undefined {
    if (!pressed || isEnvelope(pressed.node)) return undefined;
    const { current } = this.#workspace;
    const begin = (): DragPayload => {
      const isCarried = movable(current).some(({ node }) => {
        const isHolder = !isEnvelope(node) && !isResult(node) && pressed.ancestors.includes(node);
        return node === pressed.node || isHolder;
      });
      if (!isCarried) current.select([keyOf(pressed.node)], screenIndex);
      const nodes = movable(current).map(({ node }) => node);
      return { node: nodes[0] ?? pressed.node, moving: new Set(nodes.map(keyOf)) };
    };
    return {
      handle,
      begin,
      drop: (spot) => moveTo(current, spot),
      dropOnScreen: (spot, other) => moveSelectionTo(current, other, spot),
      dropCopy: (spot, other) => copySelectionTo(current, other, spot),
    };
  }

  #screenIndexOf({ screenId }: DropSurface): number {
    const { design, screenIndex } = this.#workspace.current;
    return screenId === undefined
      ? screenIndex
      : design.screens.findIndex(({ id }) => id === screenId);
  }

  #spotAt(surface: DropSurface, point: Point, payload: DragPayload): Spot | TextSpot | undefined {
    const { packet } = screenAt(this.#workspace.current.design, this.#screenIndexOf(surface));
    return textSpotAt(surface, packet, point, payload) ?? spotAt(surface, packet, point, payload);
  }

  #land(source: DragSource, surface: DropSurface, spot: Spot | TextSpot, isCopy = false): void {
    const { current } = this.#workspace;
    const screenIndex = this.#screenIndexOf(surface);
    if (isCopy && source.dropCopy && !('field' in spot)) return source.dropCopy(spot, screenIndex);
    if (screenIndex !== current.screenIndex) {
      if (source.dropOnScreen && !('field' in spot)) return source.dropOnScreen(spot, screenIndex);
      current.select([], screenIndex);
    }
    if ('field' in spot) source.dropOnText?.(spot);
    else source.drop(spot);
  }
}
