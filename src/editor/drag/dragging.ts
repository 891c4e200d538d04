import type { Attachment } from 'svelte/attachments';
import type { Spot } from '../../design/edits/spots.ts';
import { isEnvelope, isResult } from '../../protocol/packet/envelope.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import type { Located } from '../../protocol/packet/walk.ts';
import { movable, moveTo } from '../../workspace/actions/elements.ts';
import type { Workspace } from '../../workspace/workspace.svelte.ts';
import type { DragSource } from './nativeDrag.ts';
import { spotAt, textSpotAt, type DragPayload, type DropSurface } from './surface.ts';

/** Connects the panels that things are dragged from with those that they are dropped on. */
export class Dragging {
  readonly #workspace: Workspace;
  readonly #surfaces = new Set<DropSurface>();
  #native: typeof import('./nativeDrag.ts') | undefined;
  #disarm: (() => void) | undefined;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  async load(): Promise<void> {
    this.#native = await import('./nativeDrag.ts');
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
    const onpointerdown = ({ target, button }: PointerEvent): void => {
      this.#release();
      const source = button === 0 && target instanceof Element ? pressedOn(target) : undefined;
      if (!source) return;
      this.#disarm = this.#native?.arm(source, [...this.#surfaces], (surface, point, payload) => {
        const { packet } = this.#workspace.current.screen;
        return (
          textSpotAt(surface, packet, point, payload) ?? spotAt(surface, packet, point, payload)
        );
      });
    };
    return (element) => {
      element.addEventListener('pointerdown', onpointerdown);
      return () => element.removeEventListener('pointerdown', onpointerdown);
    };
  }

  /** Moves the selection that `pressed` is in, or else `pressed` itself. The envelope stays put. */
  mover(handle: HTMLElement, pressed: Located | undefined): DragSource | undefined {
    if (!pressed || isEnvelope(pressed.node)) return undefined;
    const { current } = this.#workspace;
    const begin = (): DragPayload => {
      const isCarried = movable(current).some(({ node }) => {
        const isHolder = !isEnvelope(node) && !isResult(node) && pressed.ancestors.includes(node);
        return node === pressed.node || isHolder;
      });
      if (!isCarried) current.select([keyOf(pressed.node)]);
      const nodes = movable(current).map(({ node }) => node);
      return { node: nodes[0] ?? pressed.node, moving: new Set(nodes.map(keyOf)) };
    };
    return { handle, begin, drop: (spot: Spot) => moveTo(current, spot) };
  }

  #release(): void {
    this.#disarm?.();
    this.#disarm = undefined;
  }
}
