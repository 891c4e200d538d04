import { innerHeight, innerWidth } from 'svelte/reactivity/window';
import type { Settings } from '../../workspace/base/environment.ts';

export type Dock = 'below' | 'side';
export type SizeName = 'left' | 'right' | 'outline' | 'tray' | 'codeHeight' | 'codeWidth';

/** In pixels. */
interface SizeRange {
  min: number;
  usual: number;
  max: number;
}

const LEAST_WIDTH_TO_EDIT = 700;
const LEAST_BOARD = 200;
/** The top bar and the whole palette, with a row of tabs above its search box. */
const HEIGHT_ABOVE_OUTLINE = matchMedia('(pointer: coarse)').matches ? 615 : 505;

/** Where the panels stand and how large they are. The user's choices outlast the tab. */
export class Layout {
  readonly #settings: Settings;
  readonly #chosen = $state<Partial<Record<SizeName, number>>>({});
  #dock = $state<Dock>('below');
  #isCodeOpen = $state(false);

  readonly #width = $derived(innerWidth.current ?? 0);
  readonly #height = $derived(innerHeight.current ?? 0);
  readonly isTooNarrow = $derived(this.#width < LEAST_WIDTH_TO_EDIT);
  /** On an upright tablet the panels stand in a tray below the board. */
  readonly isUpright = $derived(this.#width < 1100 && this.#height > this.#width);

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#dock = settings.get('code dock') === 'side' ? 'side' : 'below';
    this.#isCodeOpen = settings.get('code open') === 'true';
  }

  get dock(): Dock {
    return this.#dock;
  }

  set dock(dock: Dock) {
    this.#dock = dock;
    this.#settings.set('code dock', dock);
  }

  get isCodeOpen(): boolean {
    return this.#isCodeOpen;
  }

  set isCodeOpen(isOpen: boolean) {
    this.#isCodeOpen = isOpen;
    this.#settings.set('code open', String(isOpen));
  }

  /** A size chosen in a larger window gives way in a smaller one, and is not forgotten. */
  size(name: SizeName): number {
    const { min, usual, max } = this.range(name);
    const chosen = this.#chosen[name] ?? Number(this.#settings.get(`size ${name}`));
    return Math.round(between(min, chosen || usual, max));
  }

  resize(name: SizeName, size: number): void {
    this.#chosen[name] = size;
    this.#settings.set(`size ${name}`, String(size));
  }

  range(name: SizeName): SizeRange {
    const [width, height] = [this.#width, this.#height];
    switch (name) {
      case 'left':
        return { min: 180, usual: between(232, width * 0.18, 290), max: width * 0.3 };
      case 'right':
        return { min: 220, usual: between(256, width * 0.215, 310), max: width * 0.35 };
      case 'outline':
        return { min: 36, usual: Math.max(height - HEIGHT_ABOVE_OUTLINE, 170), max: height - 160 };
      case 'tray':
        return { min: 160, usual: height * 0.38, max: height * 0.6 };
      case 'codeHeight': {
        const room = height - (this.isUpright ? this.size('tray') : 0);
        return { min: 100, usual: room * 0.36, max: room - LEAST_BOARD };
      }
      case 'codeWidth': {
        const room = width - (this.isUpright ? 0 : this.size('left') + this.size('right'));
        return { min: 160, usual: Math.min(room / 2, 560), max: room - LEAST_BOARD };
      }
    }
  }
}

function between(least: number, wanted: number, most: number): number {
  return Math.max(least, Math.min(wanted, most));
}
