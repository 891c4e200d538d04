import type { Stress } from '../../design/answer/stress.ts';
import type { Design, Screen } from '../../design/model/design.ts';
import { resultAround } from '../../protocol/packet/envelope.ts';
import type { PacketNode } from '../../protocol/packet/node.ts';
import type { CodeRequest, Settings } from '../../workspace/base/environment.ts';
import type { OpenDesign } from '../../workspace/open/openDesign.svelte.ts';
import { Layout } from './layout.svelte.ts';

export type DialogName =
  | 'Arrival'
  | 'Versions'
  | 'Compare'
  | 'Designs'
  | 'Export'
  | 'FileChanged'
  | 'Paste'
  | 'Share'
  | 'Service'
  | 'Commands'
  | 'Shortcuts';
export type CodeTab = 'xml' | 'typescript' | 'problems';

interface ChosenStress {
  name: Stress;
  apply: (design: Design, screen: Screen, draft: PacketNode) => PacketNode;
}

export const WIDTH_PRESETS = [100, 150, 200, 300];

/** How this tab looks at designs. It stays the same when another design opens. */
export class View {
  dialog = $state<DialogName>();
  codeTab = $state<CodeTab>('xml');

  width = $state(200);
  /** The board shows only the current screen. */
  isAlone = $state(false);
  stress = $state.raw<ChosenStress>();
  isSideBySide = $state(false);
  showsFieldNames = $state(false);
  paletteTab = $state<'Elements' | 'Patterns' | 'Columns'>('Elements');
  readonly layout: Layout;

  isCompact = $state(false);
  isSoap = $state(false);
  isSelectionOnly = $state(false);
  isDark = $state(false);

  readonly #settings: Settings;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.layout = new Layout(settings);
    const theme = settings.get('theme');
    this.isDark = theme ? theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  }

  /** The tab of the code panel that can be seen, if the panel is open. */
  get shownCodeTab(): CodeTab | undefined {
    return this.layout.isCodeOpen ? this.codeTab : undefined;
  }

  /** Its code loads when it is first chosen. */
  async chooseStress(name: Stress | undefined): Promise<void> {
    const { stressed } = await import('../../design/answer/stress.ts');
    this.stress = name && { name, apply: (...shown) => stressed(...shown, name) };
  }

  showCode(tab: CodeTab): void {
    this.codeTab = tab;
    this.layout.isCodeOpen = true;
  }

  toggleTheme(): void {
    this.isDark = !this.isDark;
    this.#settings.set('theme', this.isDark ? 'dark' : 'light');
  }

  /** What the export options and the selection ask for. */
  codeRequest(current: OpenDesign, language: CodeRequest['language']): CodeRequest {
    return {
      language,
      screen: current.screenIndex,
      compact: this.isCompact,
      soap: this.isSoap,
      resultPath: this.isSelectionOnly ? resultAround(current.selected[0])?.path : undefined,
    };
  }
}
