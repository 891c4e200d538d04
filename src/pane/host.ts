import { createContext } from 'svelte';
import type { Child, PacketNode, Reference } from '../protocol/packet/node.ts';
import type { Paging } from '../protocol/packet/paging.ts';

/** What using the pane does. Without these it is a picture to design on. */
export interface PaneActions {
  search: (text: string) => void;
  submit: (controlId: string, form: Record<string, string>) => void;
  turnPage: (from: Paging, direction: 1 | -1) => void;
  insert: (text: string) => void;
  copy: (text: string) => void;
}

/** How text that came from a field is marked while designing. */
export interface PaneChips {
  readonly showsNames: boolean;
  hasControl: (id: string) => boolean;
  titleOf: (reference: Reference, isUnknown: boolean) => string;
}

/** Says when the later chunks of long lists are drawn. Without it, they are drawn at once. */
export interface DrawingQueue {
  /** Whether one of these, or an element inside one, cannot wait. */
  isUrgent: (children: readonly Child[]) => boolean;
  /** Calls `draw` when it is time to fill `gap`. Gives back the function that leaves the queue. */
  join: (gap: HTMLElement, draw: () => void) => () => void;
}

/** What every view may ask of the pane around it. */
export interface PaneHost {
  readonly actions: PaneActions | undefined;
  readonly chips: PaneChips | undefined;
  readonly queue: DrawingQueue | undefined;
  readonly allowsImages: boolean;
  /** An address that needs no request, if `source` names an image that the design keeps. */
  findImage: (source: string) => string | undefined;
  /** Whether a collapsed heading or a menu must open, because the selection is inside it. */
  isRevealed: (node: PacketNode) => boolean;
  valueOf: (control: PacketNode) => string;
  /** Records a control's value, and sends nothing. */
  enter: (control: PacketNode, value: string) => void;
  /** Records a control's value, if given, and submits the form if the control does that. */
  use: (control: PacketNode, value?: string) => void;
}

export const [getHost, setHost] = createContext<PaneHost>();
