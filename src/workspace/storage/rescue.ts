import { newGuid } from '../../protocol/vocabulary/simpleTypes.ts';
import { readSetting, settingNames, writeSetting } from '../../editor/browser/webStorage.ts';
import { readStored, writeStored, type StoredDesign } from './designStore.ts';

// A closing tab cannot wait for IndexedDB, but it can write to localStorage at once.

interface Rescue {
  id: string;
  base?: string;
  record: StoredDesign;
  /** The tables were left out, being unchanged and perhaps too large for localStorage. */
  keepsTables: boolean;
}

export function writeRescue(rescue: Rescue): boolean {
  return writeSetting(`rescue:${rescue.record.writer}`, JSON.stringify(rescue));
}

export function clearRescue(writer: string): void {
  writeSetting(`rescue:${writer}`, undefined);
}

export function copyName(name: string): string {
  return `${name} (copy)`;
}

/** Moves what closed tabs left behind into IndexedDB. Gives the names of any copies it made. */
export async function replayRescues(): Promise<string[]> {
  const copies: string[] = [];
  for (const name of settingNames('rescue:')) {
    try {
      const copy = await replay(JSON.parse(readSetting(name) ?? '') as Rescue);
      if (copy) copies.push(copy);
      writeSetting(name, undefined);
    } catch {
      // It stays where it is, for a start when storage works.
    }
  }
  return copies;
}

async function replay({ id, base, record, keepsTables }: Rescue): Promise<string | undefined> {
  const stored = await readStored(id);
  if (stored?.writer === record.writer && stored.savedAt > record.savedAt) return undefined;
  const design = JSON.parse(record.json) as Record<string, unknown>;
  if (keepsTables && stored) design.tables = (JSON.parse(stored.json) as typeof design).tables;

  let outcome = await writeStored(id, { ...record, json: JSON.stringify(design) }, base);
  const name = outcome.kind === 'conflict' ? copyName(record.name) : undefined;
  if (name) {
    outcome = await writeStored(newGuid(), {
      ...record,
      name,
      json: JSON.stringify({ ...design, name }),
    });
  }
  if (outcome.kind === 'failed') throw outcome.error;
  return name;
}
