import { designAround } from '../../design/model/create.ts';
import { reuse } from '../../design/edits/reuse.ts';
import { updatePacket } from '../../design/edits/screens.ts';
import { designToJson } from '../../design/files/designJson.ts';
import type { PacketNode } from '../../protocol/packet/node.ts';
import { editor } from './openDesign.svelte.ts';
import { toasts } from '../base/notices.svelte.ts';
import { autosave } from '../storage/autosave.svelte.ts';
import { readSetting, writeSetting } from '../../editor/browser/webStorage.ts';
import { reader } from '../../editor/workers/clients.ts';
import type { XmlFault } from '../../editor/workers/reader.ts';
import type { Spans } from '../../editor/workers/spans.ts';

const PAUSE_MS = 200;

/** XML that someone is typing for one screen. Until it is applied, it outlives even a reload. */
export class XmlDraft {
  text = $state<string>();
  fault = $state.raw<XmlFault>();
  /** Set while the design is what `text` says. */
  applied = $state.raw<{ packet: PacketNode; spans: Spans }>();
  /** The text is valid, but applying it would undo what was edited elsewhere in the meantime. */
  isOutdated = $state(false);

  readonly #designId = autosave.id;
  readonly #screenIndex = editor.screenIndex;
  readonly #setting = `xml:${autosave.id}:${editor.screen.name}`;
  /** The packet that the text set out from; after a reload, only its fingerprint is known. */
  #base: PacketNode | number = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  resume(): void {
    const [, base, text] = /^(-?\d+) ([^]*)$/.exec(readSetting(this.#setting) ?? '') ?? [];
    if (text !== undefined) this.type(text, Number(base));
  }

  /** `shown` is the packet whose XML the panel showed. */
  type(text: string, shown: PacketNode | number): void {
    if (this.text === undefined) this.#base = shown;
    this.text = text;
    this.applied = undefined;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#apply(text), PAUSE_MS);
  }

  applyAnyway(): void {
    this.#base = editor.screen.packet;
    void this.#apply(this.text ?? '');
  }

  keep(): void {
    if (this.text === undefined || this.applied) return;
    writeSetting(this.#setting, `${fingerprint(this.#base)} ${this.text}`);
  }

  discard(): void {
    if (this.applied && this.text?.includes('<!--')) {
      toasts.show({ message: 'A design does not keep XML comments.' });
    }
    clearTimeout(this.#timer);
    this.text = this.fault = this.applied = undefined;
    this.isOutdated = false;
    writeSetting(this.#setting, undefined);
  }

  async #apply(text: string): Promise<void> {
    const reading = await reader().typedXml(text);
    const isElsewhere = autosave.id !== this.#designId || editor.screenIndex !== this.#screenIndex;
    if (text !== this.text || isElsewhere) return;
    const { packet } = editor.screen;
    this.fault = 'reason' in reading ? reading : undefined;
    this.isOutdated =
      !this.fault && this.#base !== packet && fingerprint(this.#base) !== fingerprint(packet);
    if ('reason' in reading || this.isOutdated) return this.keep();

    const design = updatePacket(editor.design, this.#screenIndex, (old) =>
      reuse(old, reading.packet),
    );
    editor.edit('Edit XML', design, { typingIn: 'xml', verbatim: true });
    this.#base = editor.screen.packet;
    this.applied = { packet: this.#base, spans: reading.spans };
    writeSetting(this.#setting, undefined);
  }
}

function fingerprint(packet: PacketNode | number): number {
  if (typeof packet === 'number') return packet;
  const json = designToJson(designAround(packet, '', 'office'));
  let hash = 0;
  for (let index = 0; index < json.length; index++) hash = (hash * 31 + json.charCodeAt(index)) | 0;
  return hash;
}
