import { fragmentOf, goToFragment, holdsDesign } from './address.ts';
import type { OpenDesign } from './open/openDesign.svelte.ts';
import type { Mode } from './open/place.ts';
import { openLink } from './receiving.ts';
import type { Workspace } from './workspace.svelte.ts';

export interface HistoryEntry {
  fragment: string;
  /** The stored design. It means nothing in another browser, so it is kept out of the address. */
  designKey?: string;
}

export interface BrowserHistory {
  read: () => HistoryEntry;
  push: (entry: HistoryEntry) => void;
  replace: (entry: HistoryEntry) => void;
}

interface Visit {
  current: OpenDesign;
  mode: Mode;
  screenId: string;
  /** The screen was reached by picking one of its elements. */
  isInPassing: boolean;
}

/** Keeps the browser's history and the workspace at the same design, mode and screen. */
export class Navigation {
  readonly #workspace: Workspace;
  readonly #history: BrowserHistory;
  #last: Visit | undefined;
  #arrival = Promise.resolve();
  #following = $state.raw<HistoryEntry>();

  constructor(workspace: Workspace, history: BrowserHistory) {
    this.#workspace = workspace;
    this.#history = history;
  }

  /** Call it after any change. Editing to and fro between screens makes only one entry. */
  record(): void {
    if (this.#following) return;
    const { current } = this.#workspace;
    const { mode, screen, keys } = current;
    const entry = { fragment: fragmentOf(current), designKey: current.autosave.key };
    const last = this.#last;
    const isSameView = last?.current === current && last.mode === mode;
    const hasMoved = !isSameView || last.screenId !== screen.id;
    const isInPassing = isSameView && keys.length > 0;
    if (hasMoved) this.#last = { current, mode, screenId: screen.id, isInPassing };

    const shown = this.#history.read();
    if (shown.fragment === entry.fragment && shown.designKey === entry.designKey) return;
    const isNewEntry = last && hasMoved && !(isInPassing && last.isInPassing);
    if (isNewEntry) this.#history.push(entry);
    else this.#history.replace(entry);
  }

  /** Call it after Back or Forward, or when another address is entered. */
  async follow(): Promise<void> {
    const entry = this.#history.read();
    this.#following = entry;
    // One after another, or a design that is slow to open would win over a later one.
    this.#arrival = this.#arrival.then(() => this.#goTo(entry));
    await this.#arrival;
    if (this.#following !== entry) return;
    this.#last = undefined;
    this.#following = undefined;
  }

  async #goTo({ fragment, designKey }: HistoryEntry): Promise<void> {
    const workspace = this.#workspace;
    if (holdsDesign(fragment)) {
      await openLink(workspace, fragment);
    } else if (designKey === undefined || (await workspace.open(designKey))) {
      goToFragment(workspace.current, fragment);
    }
  }
}
