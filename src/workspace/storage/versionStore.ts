import { designToJson } from '../../design/files/designJson.ts';
import type { Design } from '../../design/model/design.ts';
import { isEqual, isRecord } from '../../design/model/plainData.ts';
import { newGuid } from '../../protocol/vocabulary/simpleTypes.ts';
import { isStorageFull, type Environment } from '../base/environment.ts';
import type {
  Piece,
  Version,
  VersionDatabase,
  VersionFacts,
  VersionKind,
  Versions,
} from '../base/versions.ts';
import { BULKY_KEYS } from './records.ts';
import { firstToDrop, piecesOf, thinned } from './thinning.ts';

/** Writes out a piece by its digest. It is called only for those that are not stored yet. */
type PieceWriters = Map<string, () => string>;

/** Versions as lists of pieces, so that an unchanged table or image is stored once. */
export class VersionStore implements Versions {
  readonly #database: VersionDatabase;
  readonly #environment: Pick<Environment, 'clock' | 'reader'>;
  readonly #knownPieces = new WeakMap<object, Piece>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(database: VersionDatabase, environment: Pick<Environment, 'clock' | 'reader'>) {
    this.#database = database;
    this.#environment = environment;
  }

  list(): Promise<Version[]> {
    return this.#inTurn(async () => latestFirst(await this.#database.versions()));
  }

  keep(design: Design, facts: VersionFacts): Promise<void> {
    return this.#inTurn(async () => {
      const writers: PieceWriters = new Map();
      const piecesFor = async (parts?: readonly object[]): Promise<Piece[] | undefined> =>
        parts && Promise.all(parts.map((part) => this.#partPiece(part, writers)));
      // The file's key order makes equal designs equal text.
      const file = designToJson({ ...design, tables: undefined, images: undefined });
      const body = await this.#textPiece(JSON.stringify(JSON.parse(file)), writers);
      const tables = await piecesFor(design.tables);
      const images = await piecesFor(design.images);
      const version = { ...facts, id: newGuid(), designName: design.name, body, tables, images };
      await this.#add(version, writers);
    });
  }

  async keepStored(json: string | Blob, designName: string, facts: VersionFacts): Promise<void> {
    const design = await this.#environment.reader.stored(json).catch(() => undefined);
    if (design) return this.keep(design, facts);
    const writers: PieceWriters = new Map();
    const body = await this.#textPiece(
      typeof json === 'string' ? json : await json.text(),
      writers,
    );
    return this.#inTurn(() => this.#add({ ...facts, id: newGuid(), designName, body }, writers));
  }

  async jsonOf(version: Version): Promise<string> {
    let json = await this.#read(version.body);
    for (const key of BULKY_KEYS) {
      const pieces = version[key];
      if (!pieces) continue;
      const texts = await Promise.all(pieces.map((piece) => this.#read(piece)));
      json = `${json.slice(0, -1)},"${key}":[${texts.join(',')}]}`;
    }
    return json;
  }

  name(id: string, label: string): Promise<void> {
    return this.#update((each) => (each.id === id ? { ...each, kind: 'named', label } : each));
  }

  markBroughtBack(designKey: string): Promise<void> {
    return this.#update((each) => {
      const wasDeleted = each.designKey === designKey && each.kind === 'deleted';
      return wasDeleted ? { ...each, kind: 'automatic' } : each;
    });
  }

  remove(ids: readonly string[]): Promise<void> {
    return this.#inTurn(() => this.#change((all) => all.filter(({ id }) => !ids.includes(id))));
  }

  makeRoom(): Promise<boolean> {
    return this.#inTurn(() => this.#dropSome(['automatic', 'deleted']));
  }

  /** One after another, so that versions are stored in the order in which they were asked for. */
  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const done = this.#queue.then(work);
    this.#queue = done.catch(() => undefined);
    return done;
  }

  async #add(version: Version, writers: PieceWriters): Promise<void> {
    const now = this.#environment.clock.now();
    try {
      await this.#change((all) => thinned(withVersion(all, version), now), writers);
    } catch (error) {
      // A routine version is not worth the loss of others.
      const isRoutine = version.label === '';
      if (!isStorageFull(error) || isRoutine || !(await this.#dropSome(['automatic']))) throw error;
      await this.#add(version, writers);
    }
  }

  async #dropSome(kinds: VersionKind[]): Promise<boolean> {
    let dropped: Version[] = [];
    await this.#change((all) => {
      dropped = firstToDrop(all, kinds);
      return all.filter((version) => !dropped.includes(version));
    });
    return dropped.length > 0;
  }

  #update(changed: (version: Version) => Version): Promise<void> {
    return this.#inTurn(() => this.#change((all) => all.map(changed)));
  }

  /** Pieces come and go in the same transaction, so no tab removes one that another just reused. */
  #change(edit: (all: Version[]) => Version[], writers: PieceWriters = new Map()): Promise<void> {
    return this.#database.change((values) => {
      const before = latestFirst(values);
      const after = edit(before);
      const [stored, needed] = [digestsIn(before), digestsIn(after)];
      const missing = [...writers].filter(([digest]) => needed.has(digest) && !stored.has(digest));
      const staying = new Set(after.map(({ id }) => id));
      return {
        versions: after.filter((version) => !before.includes(version)),
        pieces: missing.map(([digest, write]) => [digest, write()]),
        removedVersions: before.map(({ id }) => id).filter((id) => !staying.has(id)),
        removedPieces: [...stored].filter((digest) => !needed.has(digest)),
      };
    });
  }

  async #textPiece(text: string, writers: PieceWriters): Promise<Piece> {
    const digest = await this.#database.digest(text);
    writers.set(digest, () => text);
    return { digest, bytes: new Blob([text]).size };
  }

  async #partPiece(part: object, writers: PieceWriters): Promise<Piece> {
    const known = this.#knownPieces.get(part);
    if (known) writers.set(known.digest, () => partJson(part));
    const piece = known ?? (await this.#textPiece(partJson(part), writers));
    this.#knownPieces.set(part, piece);
    return piece;
  }

  async #read({ digest }: Piece): Promise<string> {
    const text = await this.#database.piece(digest);
    if (typeof text !== 'string') throw new Error('The browser no longer has all of it.');
    return text;
  }
}

/** A table or an image, as the same text whatever the order of its keys. */
function partJson(part: object): string {
  const entries = Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1));
  return JSON.stringify(Object.fromEntries(entries));
}

function latestFirst(values: unknown[]): Version[] {
  return values.filter(isVersion).sort((a, b) => b.time - a.time);
}

function isVersion(value: unknown): value is Version {
  return isRecord(value) && typeof value.time === 'number' && isRecord(value.body);
}

function digestsIn(versions: readonly Version[]): Set<string> {
  return new Set(versions.flatMap(piecesOf).map(({ digest }) => digest));
}

/** A state that was just kept is not listed twice: the version that says more about it stays. */
function withVersion(all: Version[], version: Version): Version[] {
  const latest = all.find(({ designKey }) => designKey === version.designKey);
  const isRepeat = !!latest && isEqual(piecesOf(latest), piecesOf(version));
  if (isRepeat && version.kind === 'automatic' && latest.label !== '') return all;
  const others = all.filter((each) => !(isRepeat && each === latest && each.kind === 'automatic'));
  const time = Math.max(version.time, (latest?.time ?? 0) + 1);
  return latestFirst([{ ...version, time }, ...others]);
}
