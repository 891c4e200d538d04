import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A folder of other people's XML, which is not part of the project. */
export const PACKETS = process.env.PACKETS;

export function packetFiles(kind: string) {
  if (!PACKETS) return [];
  return readdirSync(join(PACKETS, kind)).map((name) => join(PACKETS, kind, name));
}

export function packetText(path: string) {
  return readFileSync(join(PACKETS ?? '', path), 'utf8');
}
