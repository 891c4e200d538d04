import { reuse } from '../../design/edits/reuse.ts';
import { updatePacket } from '../../design/edits/screens.ts';
import type { PacketNode } from '../../protocol/node.ts';
import { editor } from '../state/editor.svelte.ts';
import { autosave } from '../storage/autosave.svelte.ts';
import { readSetting, writeSetting } from '../storage/settings.ts';
import { reader } from '../workers/clients.ts';
import type { XmlFault } from '../workers/reader.ts';
import type { Spans } from '../workers/spans.ts';

const PAUSE_MS = 200;

/** XML that someone is typing for one screen. Until it is applied, it outlives even a reload. */
export class XmlDraft {
  text = $state<string>();
  fault = $state.raw<XmlFault>();
  /** Set while the design is what `text` says. */
  applied = $state.raw<{ packet: PacketNode; spans: Spans }>();

  readonly #designId = autosave.id;
  readonly #screenIndex = editor.screenIndex;
  readonly #setting = `xml:${autosave.id}:${editor.screen.name}`;
  #timer: ReturnType<typeof setTimeout> | undefined;

  resume(): void {
    const unapplied = readSetting(this.#setting);
    if (unapplied !== undefined) this.type(unapplied);
  }

  type(text: string): void {
    this.text = text;
    this.applied = undefined;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#apply(text), PAUSE_MS);
  }

  keep(): void {
    if (this.text !== undefined && !this.applied) writeSetting(this.#setting, this.text);
  }

  discard(): void {
    clearTimeout(this.#timer);
    this.text = this.fault = this.applied = undefined;
    writeSetting(this.#setting, undefined);
  }

  async #apply(text: string): Promise<void> {
    const reading = await reader().typedXml(text);
    const isElsewhere = autosave.id !== this.#designId || editor.screenIndex !== this.#screenIndex;
    if (text !== this.text || isElsewhere) return;
    if ('reason' in reading) {
      this.fault = reading;
      this.keep();
      return;
    }
    const design = updatePacket(editor.design, this.#screenIndex, (old) =>
      reuse(old, reading.packet),
    );
    editor.edit('Edit XML', design, { typingIn: 'xml', verbatim: true });
    this.fault = undefined;
    this.applied = { packet: editor.screen.packet, spans: reading.spans };
    writeSetting(this.#setting, undefined);
  }
}
