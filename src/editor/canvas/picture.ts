import { domToBlob } from 'modern-screenshot';

const SCALE = 2;
// Browsers give an empty picture for a canvas much larger than this.
const MAX_SIDE = 16_000;

/** The panes as a PNG, without the selection. Remote images stay blank: the app fetches nothing. */
export async function pictureOf(panes: HTMLElement): Promise<Blob> {
  panes.dataset.photographed = '';
  try {
    return await domToBlob(panes, {
      // Measured without the zoom, which the picture does not have.
      width: panes.offsetWidth,
      height: panes.offsetHeight,
      scale: SCALE,
      maximumCanvasSize: MAX_SIDE,
      font: false,
      filter: (node) => !(node instanceof HTMLImageElement) || node.src.startsWith('data:'),
    });
  } finally {
    delete panes.dataset.photographed;
  }
}
