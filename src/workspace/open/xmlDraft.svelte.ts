import { updatePacket } from '../../design/edits/screens.ts';
import { withStrayNotes } from '../../design/edits/typedNotes.ts';
import { isSameXml, reuseWithMarks } from '../../design/edits/typedParts.ts';
import { nodeToJson } from '../../design/files/designJson.ts';
import { screenAt, type Screen } from '../../design/model/design.ts';
import { packetFault } from '../../design/model/faults.ts';
import { idOfText } from '../../design/model/ids.ts';
import { withImagePaths } from '../../design/model/imageAddresses.ts';
import type { PacketNode } from '../../protocol/packet/node.ts';
import type { Cancel, Spans, XmlFault } from '../base/environment.ts';
import type { OpenDesign } from './openDesign.svelte.ts';

const PAUSE_MS = 200;
const LONGEST_PAUSE_IN_STEP_MS = 1000;

/** The drafts of one design, by screen. */
export class XmlDrafts {
  readonly #current: OpenDesign;
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- Views hold a draft, not the map.
  readonly #drafts = new Map<string, XmlDraft>();

  constructor(current: OpenDesign) {
    this.#current = current;
  }

  for(screen: Screen): XmlDraft {
    const draft = this.#drafts.get(screen.id) ?? new XmlDraft(this.#current, screen);
    this.#drafts.set(screen.id, draft);
    return draft;
  }

  keep(): void {
    for (const draft of this.#drafts.values()) draft.keep();
  }
}

/** XML that someone is typing for one screen. Until it is applied, it outlives even a reload. */
class XmlDraft {
  text = $state<string>();
  fault = $state.raw<XmlFault>();
  /** Set while the screen is what `text` says. */
  applied = $state.raw<{ packet: PacketNode; spans: Spans }>();
  /** The text is valid, but applying it would undo what was edited elsewhere in the meantime. */
  isOutdated = $state(false);

  readonly #current: OpenDesign;
  readonly #screenId: string;
  /** The packet that the text set out from; after a reload, only its fingerprint is known. */
  #base: PacketNode | string = '';
  #line = 0;
  #cancelTimer: Cancel | undefined;

  constructor(current: OpenDesign, { id, name }: Screen) {
    this.#current = current;
    this.#screenId = id;
    // Version 1 kept a draft under its screen's name.
    const { settings } = current.environment;
    const older = `xml:${current.autosave.key}:${name}`;
    const kept = settings.get(this.#setting) ?? settings.get(older) ?? '';
    const [, base, text] = /^(\S+) ([^]*)$/.exec(kept) ?? [];
    if (base === undefined || text === undefined) return;
    this.type(text, base, 0);
    if (this.keep()) settings.set(older, undefined);
  }

  get #setting(): string {
    return `xml:${this.#current.autosave.key}:#${this.#screenId}`;
  }

  get #screenIndex(): number {
    return this.#current.design.screens.findIndex(({ id }) => id === this.#screenId);
  }

  /** `shown` is the packet whose XML the panel showed, and `line` the one that was typed in. */
  type(text: string, shown: PacketNode | string, line: number): void {
    if (this.text === undefined) this.#base = shown;
    this.text = text;
    this.applied = undefined;
    this.#line = line;
    this.#cancelTimer?.();
    this.#cancelTimer = this.#current.environment.clock.after(
      PAUSE_MS,
      () => void this.#apply(text),
    );
  }

  applyAnyway(): Promise<void> {
    this.#base = this.#current.design.screens[this.#screenIndex]?.packet ?? '';
    return this.#apply(this.text ?? '');
  }

  /** Stores text that is not applied, and says whether it did. */
  keep(): boolean {
    if (this.text === undefined || this.applied) return false;
    return this.#current.environment.settings.set(
      this.#setting,
      `${fingerprint(this.#base)} ${this.text}`,
    );
  }

  discard(): void {
    if (this.applied && this.text?.includes('<!--')) {
      this.#current.notices.show({ message: 'A design does not keep XML comments.' });
    }
    this.#cancelTimer?.();
    this.text = this.fault = this.applied = undefined;
    this.isOutdated = false;
    this.#current.environment.settings.set(this.#setting, undefined);
  }

  async #apply(text: string): Promise<void> {
    const current = this.#current;
    const reading = await current.environment.reader.typedXml(text);
    const old = current.design.screens[this.#screenIndex]?.packet;
    if (text !== this.text || !old) return;

    const reason = 'packet' in reading && packetFault(reading.packet);
    const unsavable = reason ? { reason, position: { line: 1, column: 1 } } : undefined;
    this.fault = 'reason' in reading ? reading : unsavable;
    this.isOutdated =
      !this.fault && this.#base !== old && fingerprint(this.#base) !== fingerprint(old);
    if ('reason' in reading || this.fault || this.isOutdated) {
      this.keep();
      return;
    }

    const read = withImagePaths(current.design, reading.packet);
    const { packet: typed, lost } = withStrayNotes(old, reuseWithMarks(old, read));
    const isTaken = current.edit(
      'Edit XML',
      updatePacket(current.design, this.#screenIndex, () => typed),
      {
        typingIn: `XML line ${this.#line}`,
        longestPause: LONGEST_PAUSE_IN_STEP_MS,
        verbatim: true,
      },
    );
    if (!isTaken && typed !== old) {
      this.fault = {
        reason: 'A shared part cannot take this edit.',
        position: { line: this.#line || 1, column: 1 },
      };
      this.keep();
      return;
    }
    if (lost > 0) {
      const message =
        lost === 1
          ? 'A note was removed with its element. Undo brings both back.'
          : `${lost} notes were removed with their elements. Undo brings them back.`;
      current.notices.show({ message });
    }
    const { packet } = screenAt(current.design, this.#screenIndex);
    // Another use of a shared part on this screen has followed, so the text is out of date.
    if (packet !== typed && !isSameXml(packet, read)) return this.discard();
    this.#base = packet;
    this.applied = { packet, spans: reading.spans };
    current.environment.settings.set(this.#setting, undefined);
  }
}

function fingerprint(packet: PacketNode | string): string {
  return typeof packet === 'string' ? packet : idOfText(nodeToJson(packet));
}
