// What the handover page says. It is plain data, since the page is rendered by a bundle of its own.
import type { PacketNode } from '../protocol/packet/node.ts';

export interface PageNote {
  /** Counts through the whole page. */
  number: number;
  element: string;
  text: string;
  /** The element in the screen's `packet`, unless the sample hides it. */
  drawn?: { node: PacketNode; ancestors: readonly PacketNode[] };
}

export interface PageField {
  name: string;
  source: string;
  usedIn: string[];
}

export interface PageScreen {
  name: string;
  note?: string;
  /** Its trigger and its rows, each with a label. */
  facts: [label: string, text: string][];
  fields: PageField[];
  notes: PageNote[];
  search: string;
  packet: PacketNode;
  /** Whether `packet` leaves out rows that `xml` has. */
  isCut: boolean;
  xml: string;
  files: string[];
}

export interface PageContent {
  name: string;
  target: string;
  screens: PageScreen[];
  images: { path: string; dataUrl: string }[];
}
