import { firstElement, textOf, type PacketNode } from '../../protocol/packet/node.ts';
import type { Target } from '../../protocol/vocabulary/definition.ts';
import type { ServiceSettings } from '../../protocol/wire/registration.ts';
import type { ColumnKind } from '../select/kinds.ts';
import type { Trigger } from '../select/routing.ts';
import type { RowSelection } from '../select/selectRows.ts';

export const DESIGN_FORMAT = 'research-pane-design';
export const DESIGN_VERSION = 2;
export const MAX_ROWS = 50_000;
/** How many rows of a repeat are drawn on screen. */
export const MAX_ROWS_SHOWN = 300;

/** Sample data. Every cell is text, and every row is as long as `columns`. */
export interface Table {
  name: string;
  columns: readonly string[];
  rows: readonly (readonly string[])[];
  /** What columns hold, where someone said so. The others are guessed from their cells. */
  kinds?: readonly ColumnKind[];
  parent?: TableParent;
}

/** A row belongs to the row of `table` whose `parentColumn` equals its own `column`. */
export interface TableParent {
  table: string;
  column: string;
  parentColumn: string;
}

export interface ScreenRows extends RowSelection {
  table: string;
  /** The screen that answers instead when no row is left. */
  whenEmpty?: string;
}

/** The query that the preview pretends to answer. */
export interface SampleQuery {
  search?: string;
  form?: readonly { id: string; value: string }[];
}

export interface Screen {
  /** Stays the same when the screen is renamed or moved. Unique in its design. */
  id: string;
  name: string;
  /** For the people who work on the design. It never reaches the XML. */
  note?: string;
  /** The id of the screen that this is another draft of. An alternative answers no query. */
  alternativeOf?: string;
  when: Trigger;
  rows?: ScreenRows;
  sample?: SampleQuery;
  /** Always a ResponsePacket. */
  packet: PacketNode;
}

/** An image from disk. Elements show it by the relative address `images/` and its name. */
export interface KeptImage {
  /** Safe as a file name and in an address. Its extension is true to the bytes. */
  name: string;
  base64: string;
}

/** Neighbouring elements that are kept alike wherever they are used. */
export interface Part {
  /** Stays the same when the part is renamed or changed. Unique in its design. */
  id: string;
  name: string;
  /** At least one. Other parts stand in them as references, as they do in a file. */
  elements: readonly PacketNode[];
}

/** The only source of truth. Immutable. A file is the same, but refers to its shared parts. */
export interface Design {
  /** For editors that validate JSON. Kept, never added. */
  $schema?: string;
  format: typeof DESIGN_FORMAT;
  version: typeof DESIGN_VERSION;
  /** The same in every version of one design, wherever it travels. */
  id: string;
  name: string;
  target: Target;
  service?: ServiceSettings;
  /** The board shows the screens in the order of `screens`, not by their flow. */
  isArranged?: boolean;
  /** At least one. Names are unique. */
  screens: readonly Screen[];
  /** Names are unique. */
  tables?: readonly Table[];
  /** Names are unique. */
  images?: readonly KeptImage[];
  /** Names are unique. Each use stands in its screen in full. */
  parts?: readonly Part[];
}

export function screenAt(design: Design, index: number): Screen {
  const screen = design.screens[index] ?? design.screens[0];
  if (!screen) throw new Error('A design has at least one screen.');
  return screen;
}

/** The screens that the service has. */
export function liveScreens({ screens }: Design): Screen[] {
  return screens.filter(({ alternativeOf }) => alternativeOf === undefined);
}

/** The domain of the first screen; empty if it has none. */
export function firstDomain(design: Design): string {
  return textOf(firstElement(design.screens[0]?.packet, 'Response'), 'domain');
}

export function tableOf(design: Design, screen: Screen): Table | undefined {
  return tableNamed(design, screen.rows?.table);
}

export function tableNamed(
  design: Pick<Design, 'tables'>,
  name: string | undefined,
): Table | undefined {
  return design.tables?.find((table) => table.name === name);
}
