import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { glob } from 'tinyglobby';

const WILDCARD = /[*?]/;
// A glob gives these a meaning, but they are common in names such as "reply (1).xml".
const OTHER_GLOB_SYNTAX = /[()[\]{}!+@|\\]/g;

export function exists(path: string): boolean {
  try {
    lstatSync(path);
    return true;
  } catch {
    return false;
  }
}

/** Expands `*`, `?` and `**`, which the shells of Windows leave to the program. */
export async function filesMatching(pattern: string): Promise<string[]> {
  if (!WILDCARD.test(pattern) || exists(pattern)) return [pattern];

  const isWindows = process.platform === 'win32';
  const path = isWindows ? pattern.replaceAll('\\', '/') : pattern;
  const folderLength = path.lastIndexOf('/', path.search(WILDCARD)) + 1;
  const folder = path.slice(0, folderLength);
  const matches = await glob(path.slice(folderLength).replace(OTHER_GLOB_SYNTAX, '\\$&'), {
    cwd: folder || '.',
    caseSensitiveMatch: !isWindows,
    expandDirectories: false,
  });
  return matches.sort().map((match) => join(folder, match));
}
