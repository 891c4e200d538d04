// A closing tab cannot wait for the database, so it leaves its last edits in the settings.
import { newId } from '../../design/model/ids.ts';
import type { Environment, Settings } from '../base/environment.ts';
import type { DesignStore } from './designStore.ts';
import { copyName, type BulkyKey, type DesignRecord } from './records.ts';

/** Released: later versions must read this shape. */
export interface Rescue {
  /** The design's key in the database. */
  id: string;
  base?: string;
  record: DesignRecord<string>;
  /** The tables were left out, being unchanged and too large for the settings. */
  keepsTables: boolean;
  /** Likewise. */
  keepsImages?: boolean;
}

const PREFIX = 'rescue:';

export function writeRescue(settings: Settings, rescue: Rescue): boolean {
  return settings.set(PREFIX + rescue.record.writer, JSON.stringify(rescue));
}

export function clearRescue(settings: Settings, writer: string): void {
  settings.set(PREFIX + writer, undefined);
}

/** Moves what closed tabs left behind into the database. Gives what the user should be told. */
export async function replayRescues(
  environment: Environment,
  store: DesignStore,
): Promise<string[]> {
  const { settings } = environment;
  const messages: string[] = [];
  for (const name of settings.namesStartingWith(PREFIX)) {
    const text = settings.get(name) ?? '';
    store.hints.latest = undefined;
    try {
      const message = await replay(JSON.parse(text) as Rescue, environment, store);
      if (message) messages.push(message);
      // Its tab may still be open, and have left a newer one meanwhile.
      if (settings.get(name) === text) settings.set(name, undefined);
    } catch {
      // It stays where it is, for a start when storage works.
    }
  }
  return messages;
}

async function replay(
  { id: key, base, record, keepsTables, keepsImages }: Rescue,
  { reader }: Environment,
  store: DesignStore,
): Promise<string | undefined> {
  const stored = await store.read(key);
  const design = JSON.parse(record.json) as Record<string, unknown>;
  if (keepsTables && stored) design.tables = await partOf(stored, 'tables');
  if (keepsImages && stored) design.images = await partOf(stored, 'images');

  const isReadable = (await reader.faultIn(record.json)) === undefined;
  const whole = { ...record, json: JSON.stringify(design) };
  if (isReadable && (await store.write(key, whole, base))) return undefined;

  const name = copyName(record.name);
  const copy = { ...design, name, ...('id' in design && { id: newId() }) };
  // Under a key of its own making, so that two tabs that start together make one copy.
  await store.write(record.revision, { ...record, name, json: JSON.stringify(copy) });
  if (!isReadable)
    return `The last edits of a closed tab cannot be read. They are kept as "${name}".`;
  const shared = [keepsTables && 'tables', keepsImages && 'images'].filter(Boolean).join(' and ');
  const note = shared && ` Its ${shared} were too large to keep apart, and are the other tab's.`;
  return `Two tabs changed the same design. Both versions are kept; one is "${name}".${note}`;
}

async function partOf({ json }: DesignRecord, key: BulkyKey): Promise<unknown> {
  const text = typeof json === 'string' ? json : await json.text();
  return (JSON.parse(text) as Record<string, unknown>)[key];
}
