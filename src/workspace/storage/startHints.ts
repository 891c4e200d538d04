import { DESIGN_VERSION, type Design } from '../../design/model/design.ts';
import { idOfText } from '../../design/model/ids.ts';
import { fromStoredForm } from '../../design/parts/stored.ts';
import type { Environment, Settings } from '../base/environment.ts';

const LATEST = 'latest';
const COUNT = 'design count';
const CHECKED = 'checked:';

/** What spares the next start its slow steps. Where a hint is missing, it takes those steps. */
export class StartHints {
  readonly #settings: Settings;
  readonly #build: string;

  constructor({ settings, build }: Environment) {
    this.#settings = settings;
    this.#build = build;
  }

  /** The key of the design that was saved last, so that the others need not be read. */
  get latest(): string | undefined {
    return this.#settings.get(LATEST);
  }

  set latest(key: string | undefined) {
    if (key !== this.latest) this.#replace(LATEST, key);
  }

  /** How many designs there were then. A tab of an earlier release adds its own without a hint. */
  get count(): number {
    return Number(this.#settings.get(COUNT));
  }

  set count(count: number) {
    this.#replace(COUNT, String(count));
  }

  /** The design, if this build's reader has accepted exactly this JSON before. */
  checkedDesign(key: string, json: string | Blob): Design | undefined {
    if (typeof json !== 'string') return undefined;
    if (this.#settings.get(CHECKED + key) !== this.#fingerprint(json)) return undefined;
    const stored = JSON.parse(json) as Design;
    // An earlier format needs the reader's migrations every time.
    return stored.version === DESIGN_VERSION ? fromStoredForm(stored) : undefined;
  }

  /** Call it when the reader has accepted the JSON. */
  noteChecked(key: string, json: string | Blob): void {
    if (typeof json === 'string') this.#replace(CHECKED + key, this.#fingerprint(json));
  }

  forget(key: string): void {
    this.#settings.set(CHECKED + key, undefined);
  }

  /** Another build may accept other designs, and a damaged record has other text. */
  #fingerprint(json: string): string {
    return `${idOfText(this.#build)} ${json.length} ${idOfText(json)}`;
  }

  /** In full settings, no hint is better than an old one. */
  #replace(name: string, value: string | undefined): void {
    if (!this.#settings.set(name, value)) this.#settings.set(name, undefined);
  }
}
