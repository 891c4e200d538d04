import { previewPacket } from '../../design/answer/answer.ts';
import { blankDesign } from '../../design/model/create.ts';
import { MAX_ROWS_SHOWN, screenAt, type Design } from '../../design/model/design.ts';
import { updatePacket } from '../../design/edits/screens.ts';
import { keepDialect } from '../../design/edits/sharePoint.ts';
import { updateAt, type NodeChange } from '../../protocol/packet/tree.ts';
import { knownReferences } from '../../design/model/references.ts';
import type { PacketNode } from '../../protocol/packet/node.ts';
import { locateKeys, type Located } from '../../protocol/packet/walk.ts';
import { History } from './history.ts';

interface Snapshot {
  design: Design;
  screenIndex: number;
  keys: readonly number[];
}

export interface EditOptions extends Partial<Omit<Snapshot, 'design'>> {
  /** Names the box being typed in. Successive edits there are one undo step. */
  typingIn?: string;
  /** The edit is taken as given, without the follow-up changes that SharePoint needs. */
  verbatim?: boolean;
}

/** The open design, the selection in it, and the one undo history. */
class Editor {
  design = $state.raw<Design>(blankDesign());
  screenIndex = $state(0);
  /** The selected elements, the latest last. */
  keys = $state.raw<readonly number[]>([]);
  undoLabel = $state<string>();
  redoLabel = $state<string>();
  onchange: () => void = () => undefined;

  readonly screen = $derived(screenAt(this.design, this.screenIndex));
  readonly preview = $derived(previewPacket(this.design, this.screen, MAX_ROWS_SHOWN));
  /** In document order, without those inside another selected element. */
  readonly selected = $derived(locateKeys(this.screen.packet, this.keys));
  readonly single = $derived(this.selected.length === 1 ? this.selected[0] : undefined);
  readonly references = $derived(knownReferences(this.design, this.screen));

  #history = new History<Snapshot>();

  load(design: Design, screenIndex = 0): void {
    this.#history = new History();
    this.#restore({
      design,
      screenIndex: screenIndex < design.screens.length ? screenIndex : 0,
      keys: [],
    });
  }

  select(keys: readonly number[], screenIndex: number = this.screenIndex): void {
    this.screenIndex = screenIndex;
    this.keys = keys;
  }

  edit(label: string, design: Design, options: EditOptions = {}): void {
    if (design === this.design) return;
    const before = { design: this.design, screenIndex: this.screenIndex, keys: this.keys };
    const { screenIndex = before.screenIndex, keys = before.keys, typingIn, verbatim } = options;
    const after = {
      design: verbatim ? design : this.#inDialect(design, screenIndex),
      screenIndex,
      keys,
    };
    this.#history.record({ label, before, after }, typingIn && `${screenIndex} ${typingIn}`);
    this.#restore(after);
    this.onchange();
  }

  editPacket(label: string, packet: PacketNode, options?: EditOptions): void {
    this.edit(
      label,
      updatePacket(this.design, this.screenIndex, () => packet),
      options,
    );
  }

  editNode(label: string, { path }: Located, change: NodeChange, options?: EditOptions): void {
    this.editPacket(label, updateAt(this.screen.packet, path, change), options);
  }

  endTyping(): void {
    this.#history.closeStep();
  }

  undo(): void {
    this.#travel(this.#history.undo());
  }

  redo(): void {
    this.#travel(this.#history.redo());
  }

  #inDialect(design: Design, screenIndex: number): Design {
    const isSameScreen =
      screenIndex === this.screenIndex && design.screens.length === this.design.screens.length;
    if (design.target !== 'sharepoint' || !isSameScreen) return design;
    const before = this.screen.packet;
    return updatePacket(design, screenIndex, (after) =>
      after === before ? after : keepDialect(before, after),
    );
  }

  #travel(snapshot: Snapshot | undefined): void {
    if (!snapshot) return;
    this.#restore(snapshot);
    this.onchange();
  }

  #restore({ design, screenIndex, keys }: Snapshot): void {
    this.design = design;
    this.select(keys, screenIndex);
    this.undoLabel = this.#history.nextUndo?.label;
    this.redoLabel = this.#history.nextRedo?.label;
  }
}

export const editor = new Editor();
