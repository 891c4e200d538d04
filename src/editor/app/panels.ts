import { tick } from 'svelte';

interface Focusable {
  focus: () => void;
}

/** What each panel does for the others, so that none of them touches another's DOM. */
interface Offers {
  preview: Focusable & { editText: () => Promise<void> };
  /** That of the current screen. */
  pane: { picture: () => Promise<Blob> };
  board: {
    zoom: () => number;
    zoomTo: (zoom: number) => void;
    stepZoom: (direction: 1 | -1) => void;
    panBy: (x: number, y: number) => void;
    fit: (what: 'all' | 'screen') => void;
  };
  /** What opens over the canvas. Without a box, the menu opens at the selection. */
  popups: {
    menu: (at?: DOMRect) => void;
    insert: () => void;
    find: (box: 'find' | 'replace') => void;
  };
  outline: Focusable;
  palette: Focusable;
  /** `load` brings its part for selected elements, which comes after the first paint. */
  inspector: Focusable & { load: () => Promise<void> };
  partName: Focusable;
  fileChooser: { open: () => void };
}

export class Panels {
  /** The panels that are on show. */
  readonly shown: Partial<Offers> = {};

  /** Gives back the function that withdraws the offer, so an effect can return it. */
  register<Name extends keyof Offers>(name: Name, offer: Offers[Name]): () => void {
    this.shown[name] = offer;
    return () => {
      if (this.shown[name] === offer) this.shown[name] = undefined;
    };
  }

  /** Waits for the last change to be drawn first. */
  async focus(name: 'preview' | 'outline' | 'palette' | 'inspector' | 'partName'): Promise<void> {
    await tick();
    this.shown[name]?.focus();
  }
}
