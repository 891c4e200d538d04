// All that the workspace needs from outside. The browser supplies it, and tests simulate it.
import type { Problem } from '../../checks/support/rule.ts';
import type { FileKind } from '../../design/data/fileKind.ts';
import type { TableFile, TableOptions } from '../../design/data/reading.ts';
import type { Pasted } from '../../design/files/clipboard.ts';
import type { Opened } from '../../design/files/open.ts';
import type { Design } from '../../design/model/design.ts';
import type { PacketNode } from '../../protocol/packet/node.ts';
import type { Path } from '../../protocol/packet/walk.ts';
import type { Position } from '../../protocol/xml/readError.ts';
import type { Versions } from './versions.ts';

export interface Environment {
  /** Differs between any two builds that read designs differently. */
  build: string;
  database: Database;
  /** Loaded when first needed. */
  versions: () => Promise<Versions>;
  /** Shared by all tabs, and written at once, so a closing tab can still use it. */
  settings: Settings;
  /** This tab's own. They outlast a reload. */
  tabSettings: Settings;
  clock: Clock;
  channel: TabChannel;
  reader: Reader;
  analyst: Analyst;
}

/** Stored values by key. Any call may fail. */
export interface Database {
  get: (key: string) => Promise<unknown>;
  entries: () => Promise<[string, unknown][]>;
  count: () => Promise<number>;
  /** Reads and writes in one transaction. */
  update: (key: string, change: (value: unknown) => unknown) => Promise<void>;
  remove: (key: string) => Promise<void>;
  /** Asks that the values are not evicted when the disk fills up. */
  askToPersist: () => void;
}

export function isStorageFull(error: unknown): boolean {
  return error instanceof Error && error.name === 'QuotaExceededError';
}

export interface Settings {
  get: (name: string) => string | undefined;
  /** Says whether it was stored. Undefined removes it. */
  set: (name: string, value: string | undefined) => boolean;
  namesStartingWith: (start: string) => string[];
}

export type Cancel = () => void;

export interface Clock {
  now: () => number;
  after: (milliseconds: number, run: () => void) => Cancel;
  afterPaint: () => Promise<void>;
}

/** Tells other tabs the key of each design that was saved or deleted. */
export interface TabChannel {
  post: (key: string) => void;
  listen: (hear: (key: unknown) => void) => void;
}

/**
 * Where elements stand in XML text: from, to and ordinal, for each in turn. Keys do not cross
 * between threads, so an element goes by its ordinal in a walk of the template.
 */
export type Spans = Int32Array;

export interface XmlFault {
  reason: string;
  position: Position;
}

export interface OpenedSource extends Pick<Opened, 'design' | 'repairs'> {
  /** It was no design file, so the design is a new one. */
  isXml: boolean;
}

/** Parsing and validation, which are too heavy for the first load and for a keystroke. */
export interface Reader {
  open: (source: File | string) => Promise<OpenedSource>;
  stored: (json: string | Blob) => Promise<Design>;
  /** Why stored JSON would not open again, if so. */
  faultIn: (json: string) => Promise<string | undefined>;
  kindOf: (file: File) => Promise<FileKind>;
  table: (source: File | string, options: TableOptions) => Promise<TableFile>;
  pasted: (text: string) => Promise<Pasted>;
  pack: (design: Design) => Promise<string>;
  unpack: (packed: string) => Promise<Design>;
  typedXml: (text: string) => Promise<{ packet: PacketNode; spans: Spans } | XmlFault>;
}

export interface CodeRequest {
  language: 'xml' | 'typescript';
  screen: number;
  compact: boolean;
  soap: boolean;
  resultPath?: Path;
  /** Set for code that is only shown. */
  maxRows?: number;
}

export interface Code {
  text: string;
  spans?: Spans;
}

/** A problem without its functions, which cannot leave a worker. */
export type ListedProblem = Omit<Problem, 'fix' | 'otherFix'> & { fixLabels: string[] };

export interface Analyst {
  code: (design: Design, request: CodeRequest) => Promise<Code>;
  problems: (design: Design) => Promise<ListedProblem[]>;
}
