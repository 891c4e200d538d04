import { draftOf } from '../../design/answer/answer.ts';
import { carryParts, withPartsCarried } from '../../design/edits/carryParts.ts';
import { reuseDesign } from '../../design/edits/reuseDesign.ts';
import { updatePacket } from '../../design/edits/screens.ts';
import { keepDialect } from '../../design/edits/sharePoint.ts';
import { screenAt, type Design } from '../../design/model/design.ts';
import { designFault } from '../../design/model/faults.ts';
import { newId } from '../../design/model/ids.ts';
import { partWithId } from '../../design/parts/usage.ts';
import type { PacketNode } from '../../protocol/packet/node.ts';
import { updateAt, type NodeChange } from '../../protocol/packet/tree.ts';
import { locateKeys, type Located } from '../../protocol/packet/walk.ts';
import type { Repair } from '../../protocol/read/repair.ts';
import type { Environment } from '../base/environment.ts';
import type { Notice, Notices } from '../base/notices.svelte.ts';
import { Autosave } from '../storage/autosave.svelte.ts';
import type { DesignStore, StoredDesign } from '../storage/designStore.ts';
import { copyName, type DesignRecord } from '../storage/records.ts';
import { VersionKeeper } from '../storage/versionKeeper.ts';
import { Analysis } from './analysis.svelte.ts';
import type { Compared } from './compared.ts';
import { History, type Step } from './history.ts';
import { Outline } from './outline.svelte.ts';
import { placeOfChange, type Mode, type Place } from './place.ts';
import { ScreenOrder } from './screenOrder.svelte.ts';

interface Snapshot extends Place {
  design: Design;
}

export interface EditOptions extends Partial<Place> {
  /** Names the box being typed in. Successive edits there are one undo step. */
  typingIn?: string;
  longestPause?: number;
  /** The edit is taken as given, without the follow-up changes that SharePoint needs. */
  verbatim?: boolean;
}

/** The state of one panel for one design, such as TableLoading or XmlDrafts. */
interface Feature {
  keep?: () => void;
  close?: () => void;
}

export interface Surroundings {
  environment: Environment;
  notices: Notices;
  store: DesignStore;
  /** Called after each change that needs saving. */
  onchange: (changed: OpenDesign) => void;
}

export interface Origin {
  /** Whether the design's remote images may load. */
  allowsImages: boolean;
  /** What opening it put right. */
  repairs?: readonly Repair[];
  /** Absent for a design that is not stored yet. */
  stored?: StoredDesign;
}

/** All that belongs to one open design. It is made when the design opens and dropped when it closes. */
export class OpenDesign {
  design: Design;
  allowsImages: boolean;
  repairs: readonly Repair[];
  mode = $state<Mode>('design');
  screenIndex = $state(0);
  tableIndex = $state(0);
  /** The selected elements, the latest last. */
  keys = $state.raw<readonly number[]>([]);
  /** What the Compare dialog shows. */
  compared = $state.raw<Compared>();
  undoLabel = $state<string>();
  redoLabel = $state<string>();

  readonly screen = $derived.by(() => screenAt(this.design, this.screenIndex));
  readonly draft = $derived.by(() => draftOf(this.design, this.screen));
  readonly preview = $derived(this.draft.packet);
  /** In document order, without those inside another selected element. */
  readonly selected = $derived(locateKeys(this.screen.packet, this.keys));
  readonly single = $derived(this.selected.length === 1 ? this.selected[0] : undefined);

  readonly environment: Environment;
  readonly notices: Notices;
  readonly autosave: Autosave;
  readonly versions: VersionKeeper;
  readonly outline = new Outline(this);
  readonly order = new ScreenOrder(this);
  readonly analysis = new Analysis(this);

  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- Views hold a feature, not the map.
  readonly #features = new Map<unknown, Feature>();
  #isClosed = false;
  readonly #history = new History<Snapshot>();
  readonly #onchange: Surroundings['onchange'];
  #renaming: { box: string; start: Design; latest: Design } | undefined;
  #undoOffer: Notice | undefined;

  constructor(design: Design, origin: Origin, surroundings: Surroundings) {
    this.design = $state.raw(design);
    this.allowsImages = $state(origin.allowsImages);
    this.repairs = $state.raw(origin.repairs ?? []);
    this.environment = surroundings.environment;
    this.notices = surroundings.notices;
    this.#onchange = surroundings.onchange;
    this.autosave = new Autosave(this, surroundings.store, this.environment, origin.stored);
    this.versions = new VersionKeeper(this, origin.stored?.record.savedAt);
  }

  /** Made when first asked for, so that its code loads with the panel that needs it. */
  feature<Made extends object>(Kind: new (current: OpenDesign) => Made): Made {
    if (!this.#features.has(Kind)) {
      const made: Feature = new Kind(this);
      this.#features.set(Kind, made);
      if (this.#isClosed) made.close?.();
    }
    return this.#features.get(Kind) as Made;
  }

  /** Stores what is typed but is not yet a part of the design. */
  keepDrafts(): void {
    for (const feature of this.#features.values()) feature.keep?.();
  }

  select(keys: readonly number[], screenIndex: number = this.screenIndex): void {
    this.screenIndex = screenIndex;
    this.keys = keys;
  }

  /** Says whether the design changed. An edit that could not be saved and opened again is refused. */
  edit(label: string, given: Design, options: EditOptions = {}): boolean {
    if (given === this.design) return false;
    const { typingIn, longestPause, verbatim, ...place } = options;
    const carried = carryParts(this.design, given, place.keys);
    const alike = 'design' in carried ? carried.design : given;
    const design = verbatim ? alike : this.#inDialect(alike);
    const fault = 'refusal' in carried ? carried.refusal : designFault(design);
    if (fault) {
      this.notices.show({ message: `Nothing was changed. ${fault}`, isError: true });
      return false;
    }
    const before = this.#snapshot();
    const after = { ...before, ...place, design };
    const time = this.environment.clock.now();
    const typing = typingIn
      ? { box: `${this.screen.id} ${typingIn}`, time, longestPause }
      : undefined;
    this.versions.beforeEdit(label, design);
    this.#history.record({ label, before, after }, typing);
    this.#restore(after);
    this.notices.clearSeenErrors();
    this.markChanged();
    return true;
  }

  editPacket(label: string, packet: PacketNode, options?: EditOptions): boolean {
    return this.edit(
      label,
      updatePacket(this.design, this.screenIndex, () => packet),
      options,
    );
  }

  editNode(label: string, { path }: Located, change: NodeChange, options?: EditOptions): boolean {
    return this.editPacket(label, updateAt(this.screen.packet, path, change), options);
  }

  /**
   * Each keystroke renames the design as it was before the first, so a name that is only typed
   * through captures nobody else's references.
   */
  rename(label: string, box: string, renamed: (start: Design) => Design): void {
    const { latest, start = this.design } = this.#renaming?.box === box ? this.#renaming : {};
    const from = latest === this.design ? start : this.design;
    this.edit(label, renamed(from), { typingIn: box, verbatim: true });
    this.#renaming = { box, start: from, latest: this.design };
    const split = this.design.parts?.find(({ id }) => !partWithId(from, id));
    if (!split) return;
    const message = `A shared part read that name from different tables, so some of its uses are now "${split.name}".`;
    this.notices.show({ message, isLasting: true });
  }

  /** Tells of the last edit, with a way back that lasts until the next. */
  offerUndo(message: string): void {
    const action = { label: 'Undo', run: () => this.undo() };
    this.#undoOffer = this.notices.show({ message, action, isLasting: true });
  }

  endTyping(): void {
    this.#history.closeStep();
  }

  undo(): void {
    this.#show(this.#history.undo(), 'before');
  }

  redo(): void {
    this.#show(this.#history.redo(), 'after');
  }

  /** Goes back to an earlier design as if the edits since had never been made. */
  cancelEditsSince(design: Design): void {
    const step = this.#history.retract(({ before }) => before.design === design);
    if (!step) return;
    this.#restore(step.before);
    this.markChanged();
  }

  setAllowsImages(allowsImages: boolean): void {
    this.allowsImages = allowsImages;
    this.markChanged();
  }

  markChanged(): void {
    this.autosave.changed();
    this.#onchange(this);
  }

  /** Takes over what another tab saved, as one step that can be undone. */
  takeOver(saved: Design, record: DesignRecord): void {
    const design = reuseDesign(this.design, saved);
    if (design !== this.design) {
      const before = this.#snapshot();
      const screenIndex = Math.max(
        design.screens.findIndex(({ id }) => id === this.screen.id),
        0,
      );
      const after = { ...before, design, screenIndex };
      this.#history.record({ label: 'Changes from another tab', before, after });
      this.#restore(after);
      this.notices.show({ message: 'Updated with changes from another tab.' });
    }
    this.allowsImages = record.allowsImages;
    this.autosave.descendFrom(record);
  }

  becomeCopy(): void {
    const name = copyName(this.design.name);
    this.edit('Rename design', { ...this.design, id: newId(), name });
    const message = `Another tab changed this design too. Both are kept: this one is now "${name}".`;
    this.notices.show({ message, isLasting: true });
  }

  close(): void {
    this.notices.dismiss(this.#undoOffer);
    this.#isClosed = true;
    for (const feature of this.#features.values()) feature.close?.();
    this.keepDrafts();
    void this.autosave.flush();
  }

  /** A change to a shared part reaches other screens than the current one. */
  #inDialect(design: Design): Design {
    if (design.target !== 'sharepoint') return design;
    const kept = design.screens.reduce((result, { id }, index) => {
      const before = this.design.screens.find((screen) => screen.id === id)?.packet;
      if (!before || (id !== this.screen.id && !design.parts)) return result;
      return updatePacket(result, index, (after) =>
        after === before ? after : keepDialect(before, after),
      );
    }, design);
    return withPartsCarried(design, kept);
  }

  /** Goes to one side of a step, and to where its change can be seen. */
  #show(step: Step<Snapshot> | undefined, side: 'before' | 'after'): void {
    if (!step) return;
    const snapshot = step[side];
    this.versions.beforeEdit(side === 'before' ? 'Undo' : 'Redo', snapshot.design);
    const place = placeOfChange(this.design, snapshot.design, snapshot);
    const isInView = place?.mode === this.mode && place.screenIndex === this.screenIndex;
    this.#restore({ ...snapshot, ...(place ?? { mode: this.mode }), design: snapshot.design });
    this.markChanged();
    if (isInView) return;
    this.notices.show({ message: `${side === 'before' ? 'Undone' : 'Redone'}: ${step.label}.` });
  }

  #snapshot(): Snapshot {
    const { design, mode, screenIndex, tableIndex, keys } = this;
    return { design, mode, screenIndex, tableIndex, keys };
  }

  #restore({ design, mode, screenIndex, tableIndex, keys }: Snapshot): void {
    this.design = design;
    this.mode = mode;
    this.tableIndex = tableIndex;
    this.select(keys, Math.min(screenIndex, design.screens.length - 1));
    this.undoLabel = this.#history.nextUndo?.label;
    this.redoLabel = this.#history.nextRedo?.label;
    this.notices.dismiss(this.#undoOffer);
  }
}
