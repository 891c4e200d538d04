import type { Design } from '../../design/model/design.ts';
import { newGuid } from '../../protocol/vocabulary/simpleTypes.ts';
import { editor } from '../open/openDesign.svelte.ts';
import { toasts } from '../base/notices.svelte.ts';
import { recordOf, storableJson } from './records.ts';
import { clearRescue, copyName, writeRescue } from './rescue.ts';
import { writeSetting } from '../../editor/browser/webStorage.ts';
import { hasUnstored, writeStored } from './designStore.ts';

const PAUSE_MS = 400;
const LONGEST_WAIT_MS = 5000;

/** Tells other tabs the id of each design that this one saves. */
export const savedChannel = new BroadcastChannel('research-pane-designer');

/** Keeps the open design stored. */
class Autosave {
  id = $state('');
  status = $state<'saved' | 'saving' | 'failed'>('saved');
  failure = $state('');
  /** Whether the design's remote images may load. */
  allowsImages = $state(false);

  #writer = newGuid();
  #base: string | undefined;
  #stored: Design | undefined;
  #changes = 0;
  #savedChanges = 0;
  #waitingSince: number | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #queue: Promise<void> = Promise.resolve();

  get isClean(): boolean {
    return this.#changes === this.#savedChanges;
  }

  /** Follows the design that the editor has just loaded. With no revision it is new. */
  track(id: string, allowsImages: boolean, revision?: string): void {
    this.id = id;
    this.allowsImages = allowsImages;
    this.#writer = newGuid();
    this.#base = revision;
    this.#stored = revision ? editor.design : undefined;
    this.#savedChanges = this.#changes;
    this.status = 'saved';
    writeSetting('open', id, 'sessionStorage');
    if (!revision || hasUnstored()) this.changed();
  }

  changed(): void {
    this.#changes++;
    if (this.status === 'saved') this.status = 'saving';
    this.#waitingSince ??= Date.now();
    const isOverdue = Date.now() - this.#waitingSince > LONGEST_WAIT_MS;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.flush(), isOverdue ? 0 : PAUSE_MS);
  }

  setAllowsImages(allowsImages: boolean): void {
    this.allowsImages = allowsImages;
    this.changed();
  }

  flush(): Promise<void> {
    clearTimeout(this.#timer);
    this.#waitingSince = undefined;
    this.#queue = this.#queue.then(() => this.#save());
    return this.#queue;
  }

  /** For a tab that may be about to close. Says whether closing would lose nothing. */
  secure(): boolean {
    if (this.isClean) return !hasUnstored();
    const { design } = editor;
    const keepsTables = !!this.#stored && design.tables === this.#stored.tables;
    const json = JSON.stringify(keepsTables ? { ...design, tables: undefined } : design);
    const record = recordOf(design.name, json, this.allowsImages, this.#writer);
    const isRescued = writeRescue({ id: this.id, base: this.#base, record, keepsTables });
    void this.flush();
    return isRescued && !hasUnstored();
  }

  async #save(): Promise<void> {
    if (this.isClean) return;
    const [design, changes] = [editor.design, this.#changes];
    const record = recordOf(design.name, storableJson(design), this.allowsImages, this.#writer);
    const outcome = await writeStored(this.id, record, this.#base);

    if (outcome.kind === 'conflict') return this.#continueAsCopy();
    this.#savedChanges = changes;
    if (outcome.kind === 'failed') {
      const isFull =
        outcome.error instanceof DOMException && outcome.error.name === 'QuotaExceededError';
      this.failure = isFull ? "This browser's storage is full" : 'This browser blocks storage';
      this.status = 'failed';
      return;
    }
    this.#base = record.revision;
    this.#stored = design;
    this.status = this.isClean ? 'saved' : 'saving';
    if (this.isClean) clearRescue(this.#writer);
    savedChannel.postMessage(this.id);
  }

  #continueAsCopy(): Promise<void> {
    const name = copyName(editor.design.name);
    clearRescue(this.#writer);
    editor.edit('Rename design', { ...editor.design, name });
    this.track(newGuid(), this.allowsImages);
    const message = `Another tab changed this design too. Both are kept: this one is now "${name}".`;
    toasts.show({ message, isLasting: true });
    return this.#save();
  }
}

export const autosave = new Autosave();
