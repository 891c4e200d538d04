import type { Repair } from '../../protocol/read/repair.ts';
import { readSetting, writeSetting } from '../browser/webStorage.ts';

export type Mode = 'design' | 'data' | 'overview' | 'try';
export type DialogName = 'Designs' | 'Paste' | 'Share' | 'Service' | 'Commands' | 'Shortcuts';
export type CodeTab = 'xml' | 'typescript' | 'problems';

export const WIDTH_PRESETS = [100, 150, 200, 300];

/** How the design is being looked at. None of it is part of the design. */
class View {
  mode = $state<Mode>('design');
  dialog = $state<DialogName>();
  codeTab = $state<CodeTab>('xml');
  tableIndex = $state(0);

  width = $state(200);
  zoom = $state(1);
  isSideBySide = $state(false);

  isCompact = $state(false);
  isSoap = $state(false);
  isSelectionOnly = $state(false);

  /** What opening the current design put right. */
  repairs = $state.raw<readonly Repair[]>([]);
  /** What long work is under way. */
  progress = $state<string>();
  isDark = $state(startsDark());

  toggleTheme(): void {
    this.isDark = !this.isDark;
    writeSetting('theme', this.isDark ? 'dark' : 'light');
  }

  /** Resolves after a paint with no long work under way, which background work should not slow. */
  async idle(): Promise<void> {
    do {
      await new Promise((resolve) => setTimeout(resolve, 20));
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    } while (this.progress);
  }

  async whileShowing<Result>(progress: string, work: Promise<Result>): Promise<Result> {
    this.progress = progress;
    try {
      return await work;
    } finally {
      this.progress = undefined;
    }
  }
}

function startsDark(): boolean {
  const chosen = readSetting('theme');
  return chosen ? chosen === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
}

export const view = new View();
