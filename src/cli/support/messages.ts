import { settingsFault } from '../../design/edits/service.ts';
import type { Design } from '../../design/model/design.ts';
import type { Position } from '../../protocol/xml/readError.ts';
import type { Severity } from '../../protocol/read/repair.ts';

/** Something the user can put right. It is printed without a stack trace, and exits 2. */
export class Refusal extends Error {}

export interface Entry {
  severity: Severity;
  rule: string;
  message: string;
  position?: Position;
  /** The screen and element, where there is no line to name. */
  place?: string;
}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  EISDIR: 'It is a folder, not a file.',
  ENOTDIR: 'A part of the path is a file, not a folder.',
  EEXIST: 'A file is in the way.',
  EACCES: 'Permission is denied.',
  EPERM: 'Permission is denied.',
  EBUSY: 'Another program has it open.',
  EADDRINUSE: 'The port is in use. Choose another with --port.',
};

export function systemCause(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return SYSTEM_CAUSES[code] ?? message;
}

/** In the form that editors and build logs turn into links. */
export function entryLine(
  file: string,
  { severity, rule, message, position, place }: Entry,
): string {
  const at = position ? `:${position.line}:${position.column}` : '';
  const line = `${file}${at}: ${severity}: ${place ? `${place}: ` : ''}${message} [${rule}]`;
  return printable(line);
}

/** Text from a file must not steer the terminal. */
export function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, ' ');
}

export function refuseWrongSettings({ service }: Design): void {
  const fault = service && settingsFault(service);
  if (fault) throw new Refusal(`The service settings are wrong. ${fault}`);
}

export function report(file: string, entries: readonly Entry[]): void {
  for (const entry of entries) console.error(entryLine(file, entry));
}
