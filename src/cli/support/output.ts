import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Refusal, systemCause } from './messages.ts';
import { exists } from './paths.ts';

/** To the file that --out names, or else to stdout. */
export function writeResult(text: string, out: string | undefined): void {
  if (out === undefined) process.stdout.write(text);
  else writeFile(out, text);
}

/** Compact XML gets no line break, so that it equals the writer's result byte for byte. */
export function writeXmlResult(
  xml: string,
  { compact, out }: { compact?: boolean; out?: string },
): void {
  const isExact = compact && (out !== undefined || !process.stdout.isTTY);
  writeResult(isExact ? xml : `${xml}\n`, out);
}

/** Without `force`, writes nothing at all if one of the files exists. */
export function writeFolder(
  folder: string,
  files: ReadonlyMap<string, string | Uint8Array>,
  { force, otherwise = '--force overwrites it.' }: { force?: boolean; otherwise?: string },
): void {
  const existing = force ? undefined : [...files.keys()].find((path) => exists(join(folder, path)));
  if (existing) {
    const path = join(folder, existing);
    throw new Refusal(`${path} exists, so nothing was written. ${otherwise}`);
  }
  for (const [path, content] of files) writeFile(join(folder, path), content);
}

export function writeFile(path: string, content: string | Uint8Array): void {
  const folder = dirname(path);
  try {
    // Windows refuses to make the root of a drive, even though it is there already.
    if (!exists(folder)) mkdirSync(folder, { recursive: true });
    writeFileSync(path, content);
  } catch (error) {
    throw new Refusal(`Cannot write ${path}: ${systemCause(error)}`);
  }
}

export function printJson(value: unknown): void {
  const json = jsonText(value);
  // PowerShell reads a program's output in the console's code page, where only ASCII is safe.
  console.log(process.platform === 'win32' ? json.replace(/[^\0-\x7E]/g, jsonEscape) : json);
}

/** JSON leaves some control characters as they are, and a terminal would obey them. */
export function jsonText(value: unknown): string {
  return JSON.stringify(value, undefined, 2).replace(/[\x7F-\x9F]/g, jsonEscape);
}

function jsonEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
