import type { Attachment } from 'svelte/attachments';
import type { Spot } from '../../design/edits/spots.ts';
import { screenAt } from '../../design/model/design.ts';
import { isEnvelope, isResult } from '../../protocol/packet/envelope.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import type { Located } from '../../protocol/packet/walk.ts';
import { moveSelectionTo } from '../../workspace/actions/connections.ts';
import { movable, moveTo } from '../../workspace/actions/elements.ts';
import type { Workspace } from '../../workspace/workspace.svelte.ts';
import type { DragSource } from './nativeDrag.ts';
import {
  spotAt,
  textSpotAt,
  type DragPayload,
  type DropSurface,
  type Point,
  type TextSpot,
} from './surface.ts';

/** Connects the panels that things are dragged from with those that they are dropped on. */
export class Dragging {
  readonly #workspace: Workspace;
  readonly #surfaces = new Set<DropSurface>();
  #native: typeof import('./nativeDrag.ts') | undefined;
  #touch: typeof import('./touchDrag.ts') | undefined;
  #disarm: (() => void) | undefined;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  async load(): Promise<void> {
    [this.#native, this.#touch] = await Promise.all([
      import('./nativeDrag.ts'),
      import('./touchDrag.ts'),
    ]);
    document.addEventListener('pointerup', () => this.#release());
  }

  surface(describe: (element: HTMLElement) => DropSurface): Attachment<HTMLElement> {
    return (element) => {
      const surface = describe(element);
      this.#surfaces.add(surface);
      return () => this.#surfaces.delete(surface);
    };
  }

  /** Only what is under a press is made draggable, so thousands of elements cost nothing. */
  source(pressedOn: (target: Element) => DragSource | undefined): Attachment<HTMLElement> {
    const onpointerdown = (press: PointerEvent): void => {
      const { target, button, isPrimary } = press;
      this.#release();
      const isPress = button === 0 && isPrimary && target instanceof Element;
      const source = isPress ? pressedOn(target) : undefined;
      if (!source) return;
      const surfaces = [...this.#surfaces];
      const findSpot = this.#spotAt.bind(this);
      const land = this.#land.bind(this, source);
      if (press.pointerType === 'touch')
        this.#touch?.followFinger(press, source, surfaces, findSpot, land);
      else this.#disarm = this.#native?.arm(source, surfaces, findSpot, land);
    };
    // Scrolling can be prevented only where such a listener was in place before the finger came down.
    const expectTouch = (): void => undefined;
    return (element) => {
      element.addEventListener('pointerdown', onpointerdown);
      element.addEventListener('touchmove', expectTouch, { passive: false });
      return () => {
        element.removeEventListener('pointerdown', onpointerdown);
        element.removeEventListener('touchmove', expectTouch);
      };
    };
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

  #land(source: DragSource, surface: DropSurface, spot: Spot | TextSpot): void {
    const { current } = this.#workspace;
    const screenIndex = this.#screenIndexOf(surface);
    if (screenIndex !== current.screenIndex) {
      if (source.dropOnScreen && !('field' in spot)) return source.dropOnScreen(spot, screenIndex);
      current.select([], screenIndex);
    }
    if ('field' in spot) source.dropOnText?.(spot);
    else source.drop(spot);
  }

  #release(): void {
    this.#disarm?.();
    this.#disarm = undefined;
  }
}
