import type { Design } from '../../design/model/design.ts';

/** `deleted` is the state in which a design was deleted. Only `named` versions always stay. */
export type VersionKind = 'automatic' | 'deleted' | 'named';

/** Stored text, which all versions that hold the same text share. */
export interface Piece {
  digest: string;
  bytes: number;
}

export interface VersionFacts {
  /** The design's key in the database of designs. */
  designKey: string;
  kind: VersionKind;
  /** Its name, or the edit that it was kept before. Empty for one that was kept as work went on. */
  label: string;
  time: number;
  allowsImages: boolean;
}

/** A version in the database. Released: later versions must read this shape. */
export interface Version extends VersionFacts {
  id: string;
  designName: string;
  /** The design file's JSON, without its tables and images. */
  body: Piece;
  tables?: Piece[];
  images?: Piece[];
}

/** The earlier versions of all designs. Any call may fail. */
export interface Versions {
  /** The latest first. */
  list: () => Promise<Version[]>;
  keep: (design: Design, facts: VersionFacts) => Promise<void>;
  /** Keeps stored JSON, even if it cannot be read. */
  keepStored: (json: string | Blob, designName: string, facts: VersionFacts) => Promise<void>;
  jsonOf: (version: Version) => Promise<string>;
  name: (id: string, name: string) => Promise<void>;
  remove: (ids: readonly string[]) => Promise<void>;
  /** The design is back, so the state in which it was deleted is a version like any other. */
  markBroughtBack: (designKey: string) => Promise<void>;
  /** Drops some versions that have no name, and says whether there were any. */
  makeRoom: () => Promise<boolean>;
}

export interface VersionChanges {
  /** New or changed. */
  versions: Version[];
  /** Each a digest and its text. */
  pieces: [string, string][];
  removedVersions: string[];
  removedPieces: string[];
}

export interface VersionDatabase {
  versions: () => Promise<unknown[]>;
  piece: (digest: string) => Promise<unknown>;
  /** Reads all versions and makes the changes in one transaction. */
  change: (plan: (versions: unknown[]) => VersionChanges) => Promise<void>;
  digest: (text: string) => Promise<string>;
}
