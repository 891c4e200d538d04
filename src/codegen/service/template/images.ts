import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';

// Relative to this file as it is compiled, in dist/lib.
const FOLDER = new URL('../../images/', import.meta.url);
const TYPES: Record<string, string> = {
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.gif': 'image/gif',
};

export interface ImageFile {
  type: string;
  body: Buffer;
}

/** Only a listed name reaches the disk, so no request can ask for another file. */
export async function imageFileAt(
  path: string,
  names: readonly string[] = [],
): Promise<ImageFile | undefined> {
  const name = names.find((listed) => path === `/images/${listed}`);
  if (name === undefined) return undefined;
  try {
    const body = await readFile(new URL(name, FOLDER));
    return { type: TYPES[extname(name)] ?? 'application/octet-stream', body };
  } catch (error) {
    console.error(error);
    return undefined;
  }
}
