import type { Attachment } from 'svelte/attachments';
import type { Located } from '../../protocol/packet/walk.ts';
import type { Workspace } from '../../workspace/workspace.svelte.ts';
import type { Drags } from './drags.ts';
import type { DragSource } from './nativeDrag.ts';
import type { DropSurface } from './surface.ts';

/** Connects the panels that things are dragged from with those that they are dropped on. */
export class Dragging {
  readonly #workspace: Workspace;
  readonly #surfaces = new Set<DropSurface>();
  #drags: Drags | undefined;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  async load(): Promise<void> {
    const { Drags } = await import('./drags.ts');
    this.#drags ??= new Drags(this.#workspace);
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
    const begin = (press: PointerEvent): void => {
      const { target, button, isPrimary } = press;
      this.#drags?.release();
      const isPress = button === 0 && isPrimary && target instanceof Element;
      const source = isPress ? pressedOn(target) : undefined;
      if (source) this.#drags?.begin(press, source, [...this.#surfaces]);
    };
    const onpointerdown = (press: PointerEvent): void => {
      if (this.#drags) begin(press);
      else void this.#loadDuringPress().then((isStillDown) => isStillDown && begin(press));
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

  /** For a `pressedOn` whose handle stands for an element of the design. */
  mover(
    handle: HTMLElement,
    pressed: Located | undefined,
    screenIndex?: number,
  ): DragSource | undefined {
    return this.#drags?.mover(handle, pressed, screenIndex);
  }

  /** Says whether the pointer is still down. */
  #loadDuringPress(): Promise<boolean> {
    return new Promise((resolve) => {
      for (const end of ['pointerup', 'pointercancel']) {
        document.addEventListener(end, () => resolve(false), { once: true });
      }
      this.load().then(
        () => resolve(true),
        () => resolve(false),
      );
    });
  }
}
