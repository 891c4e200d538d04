import { domToBlob } from 'modern-screenshot';

const SCALE = 2;
// Browsers give an empty picture for a canvas much larger than this.
const MAX_SIDE = 16_000;

/** The panes as a PNG, without the selection. It fetches nothing. */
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

/** Tells of the remote images that the panes show as placeholders, if there are any. */
export function omissionsIn(panes: HTMLElement): string | undefined {
  const placeholders = [...panes.querySelectorAll<HTMLElement>('[data-held-back]')];
  const { size } = new Set(placeholders.map(({ dataset }) => dataset.heldBack));
  if (size === 0) return undefined;
  const what = size === 1 ? 'a placeholder for 1 image' : `placeholders for ${size} images`;
  return `The PNG has ${what} from the web. It can show only images that you add from your disk.`;
}
