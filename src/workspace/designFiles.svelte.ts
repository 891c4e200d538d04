import { SvelteMap } from 'svelte/reactivity';
import { MAX_BYTES } from '../design/files/decode.ts';
import { designToJson } from '../design/files/designJson.ts';
import type { Design } from '../design/model/design.ts';
import { fileStem } from '../design/model/fileStem.ts';
import { isEqual } from '../design/model/plainData.ts';
import type { Disk, FileHandle, KnownFile } from './base/disk.ts';
import { askToWrite, hashOf, whyNotWritten, writeWhole } from './fileWriting.ts';
import type { OpenDesign } from './open/openDesign.svelte.ts';
import type { Workspace } from './workspace.svelte.ts';

interface Link extends KnownFile {
  /** What the file holds. Unknown after a reload, if the design had moved on from it. */
  design?: Design;
  isChangedOnDisk?: boolean;
}

/** A save that stopped, because something else had changed the file. */
export interface Clash {
  open: OpenDesign;
  file: File;
  bytesHash: string;
}

export interface FileQuestions {
  /** The user is to choose between comparing, `overwrite` and `saveAs`. */
  onclash: () => void;
  download: (open: OpenDesign) => void;
}

const jsonOf = (design: Design): Blob => new Blob([designToJson(design)]);

/** Which file each design came from, and saving back to it. */
export class DesignFiles {
  clash = $state.raw<Clash>();

  readonly #workspace: Workspace;
  readonly #disk: Disk;
  readonly #questions: FileQuestions;
  /** By the key of the stored design. */
  readonly #links = new SvelteMap<string, Link>();
  /** A file that was opened, while the user is still asked what to do with its design. */
  #arriving: Link | undefined;
  #followed: OpenDesign | undefined;
  #queue = Promise.resolve();
  #isChoosing = false;

  constructor(workspace: Workspace, disk: Disk, questions: FileQuestions) {
    this.#workspace = workspace;
    this.#disk = disk;
    this.#questions = questions;
  }

  /** Undefined for a design that has no file. */
  titleOf({ design, autosave }: OpenDesign): string | undefined {
    const link = this.#links.get(autosave.key);
    if (!link) return undefined;
    const { name } = link.handle;
    if (link.isChangedOnDisk) return `• ${name} (changed on disk)`;
    return isEqual(link.design, design) ? `${name} (up to date)` : `• ${name} (unsaved changes)`;
  }

  /** Call it after opening `file`. Only a design file is kept: never XML or a table. */
  async opened(handle: FileHandle, file: File): Promise<void> {
    const design = /\.json$/i.test(file.name) ? await this.#designIn(file) : undefined;
    if (!design) return;
    const [bytesHash, designHash] = await Promise.all([hashOf(file), hashOf(jsonOf(design))]);
    this.#arriving = { handle, bytesHash, designHash, design };
    await this.follow(this.#workspace.current);
  }

  /** Call it when another design opens, or the open one changes. */
  follow(open: OpenDesign): Promise<void> {
    const { design } = open;
    const arriving = this.#arriving;
    if (open !== this.#followed) void this.#inTurn(() => this.#recall(open));
    this.#followed = open;
    if (arriving?.design?.id !== design.id || !isEqual(arriving.design, design)) return this.#queue;
    this.#arriving = undefined;
    return this.#inTurn(() => this.#link(open, { ...arriving, design }));
  }

  /** Notices a change by another program, if the file may be read without asking. */
  checkDisk({ autosave: { key } }: OpenDesign): Promise<void> {
    return this.#inTurn(async () => {
      const link = this.#links.get(key);
      if (!link) return;
      const hash = await link.handle
        .getFile()
        .then(hashOf)
        .catch(() => link.bytesHash);
      this.#links.set(key, { ...link, isChangedOnDisk: hash !== link.bytesHash });
    });
  }

  async save(open: OpenDesign): Promise<void> {
    if (this.#isChoosing) return;
    await this.follow(open);
    if (this.#links.has(open.autosave.key)) await this.#inTurn(() => this.#saveBack(open));
    else await this.saveAs(open);
  }

  /** Consent covers the file as it was at the clash. A later change is asked about again. */
  overwrite({ open, bytesHash }: Clash): Promise<void> {
    return this.#inTurn(() => this.#saveBack(open, bytesHash));
  }

  async saveAs(open: OpenDesign): Promise<void> {
    if (this.#isChoosing) return;
    this.#isChoosing = true;
    let handle: FileHandle | undefined;
    try {
      handle = await this.#disk.chooseFile(`${fileStem(open.design.name)}.json`);
    } catch {
      // A page in a frame, or under a policy, has a picker that it may not show.
      this.#questions.download(open);
    }
    this.#isChoosing = false;
    if (handle) await this.#inTurn(() => this.#saveNew(open, handle));
  }

  /** One after another, or a save would take the one before it for another program's. */
  #inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.#queue.then(work);
    this.#queue = done.catch(() => undefined);
    return done;
  }

  async #saveNew(open: OpenDesign, handle: FileHandle): Promise<void> {
    try {
      const file = await handle.getFile();
      if (file.size > 0 && !(await this.#designIn(file))) {
        throw new Error('It holds something other than a design, so choose another name.');
      }
      await this.#write(open, handle);
    } catch (error) {
      this.#fail(open, handle, error);
    }
  }

  async #saveBack(open: OpenDesign, overwritableHash?: string): Promise<void> {
    const link = this.#links.get(open.autosave.key);
    if (!link) return;
    try {
      // The question may stay open for long, so the file is looked at after it.
      await askToWrite(link.handle);
      const file = await link.handle.getFile();
      const bytesHash = await hashOf(file);
      const isExpected = bytesHash === link.bytesHash || bytesHash === overwritableHash;
      if (isExpected || bytesHash === (await hashOf(jsonOf(open.design)))) {
        await this.#write(open, link.handle);
        return;
      }
      this.#links.set(open.autosave.key, { ...link, isChangedOnDisk: true });
      this.clash = { open, file, bytesHash };
      this.#questions.onclash();
    } catch (error) {
      this.#fail(open, link.handle, error);
    }
  }

  async #write(open: OpenDesign, handle: FileHandle): Promise<void> {
    const { design, notices } = open;
    const json = jsonOf(design);
    if (json.size > MAX_BYTES) {
      throw new Error('It would be over 20 MB, which Open refuses. Shorten the sample data.');
    }
    const hash = await hashOf(json);
    await writeWhole(handle, json);
    await this.#link(open, { handle, bytesHash: hash, designHash: hash, design });
    notices.dismiss(notices.all.find(({ message }) => message.startsWith('Cannot save to ')));
    notices.show({ message: `Saved to ${handle.name}.` });
  }

  #fail(open: OpenDesign, { name }: FileHandle, error: unknown): void {
    const action = { label: 'Save as…', run: () => this.saveAs(open) };
    open.notices.fail(`Cannot save to ${name}`, whyNotWritten(error), action);
  }

  async #link({ autosave: { key } }: OpenDesign, link: Link): Promise<void> {
    const { handle, bytesHash, designHash } = link;
    this.#links.set(key, link);
    // With blocked storage, the file is known until the tab closes.
    await this.#disk.remember(key, { handle, bytesHash, designHash }).catch(() => undefined);
  }

  async #recall({ design, autosave: { key } }: OpenDesign): Promise<void> {
    const known = this.#links.get(key) ?? (await this.#disk.recall(key).catch(() => undefined));
    if (!known) return;
    const isSame = known.designHash === (await hashOf(jsonOf(design)));
    this.#links.set(key, isSame ? { ...known, design } : known);
  }

  #designIn(file: File): Promise<Design | undefined> {
    if (file.size > MAX_BYTES) return Promise.resolve(undefined);
    return this.#workspace.environment.reader.stored(file).catch(() => undefined);
  }
}
