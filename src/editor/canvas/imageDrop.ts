import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';
import { imageFieldOf } from '../../design/model/images.ts';
import { locateKey } from '../../protocol/packet/walk.ts';
import { pictureStarter } from '../../workspace/actions/images.ts';
import type { ImageTarget } from '../actions/images.ts';
import { openFiles } from '../actions/open.ts';
import type { App } from '../app/context.ts';
import { dragsImages, targetOf } from '../browser/events.ts';
import { DropMark } from '../drag/dropMark.ts';
import { spotAt } from '../drag/surface.ts';
import { drawnAround } from './drawn.ts';
import { previewSurface } from './dropSurface.ts';

/** Takes files that are dropped on a screen. Elsewhere they are left to the window. */
export function imageDrop(app: App): Attachment<HTMLElement> {
  const mark = new DropMark();

  /** Finds the place under the pointer, and marks it. */
  function aim(event: DragEvent): ImageTarget | undefined {
    const { design } = app.workspace.current;
    const under = targetOf(event);
    const card = under?.closest<HTMLElement>('[data-screen]');
    const screenIndex = design.screens.findIndex(({ id }) => id === card?.dataset.screen);
    const screen = design.screens[screenIndex];
    const node = pictureStarter(design.target);
    mark.hide();
    if (!card || !screen || !node) return undefined;

    const drawn = drawnAround(under ?? null);
    const at = drawn && locateKey(screen.packet, drawn.key);
    if (at && imageFieldOf(at.node)) {
      mark.showOnText(drawn.element.getBoundingClientRect());
      return { screenIndex, place: at };
    }
    const surface = previewSurface(card, screen.id);
    const spot = spotAt(surface, screen.packet, event, { node, moving: new Set() });
    if (spot) mark.show(surface, spot, event);
    return { screenIndex, place: spot };
  }

  function drop(event: DragEvent): void {
    const files = [...(event.dataTransfer?.files ?? [])];
    const target = files.length > 0 ? aim(event) : undefined;
    mark.hide();
    if (!target) return;
    event.preventDefault();
    void openFiles(app, files, target).then(() => app.panels.focus('preview'));
  }

  return (canvas) => {
    const listeners = [
      on(canvas, 'dragover', (event) => dragsImages(event) && aim(event)),
      on(canvas, 'dragleave', () => mark.hide()),
      on(canvas, 'drop', drop),
    ];
    return () => listeners.forEach((stopListening) => stopListening());
  };
}
