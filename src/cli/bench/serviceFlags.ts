import { InvalidArgumentError, type Command } from 'commander';
import type { Target } from '../../protocol/vocabulary/definition.ts';
import { DEFAULT_TIMEOUT } from '../../service/client/connection.ts';
import { createClient, ServiceError, type Client } from '../../service/client/createClient.ts';
import { Refusal } from '../support/messages.ts';
import { collect } from '../support/options.ts';

export interface ServiceFlags {
  header?: string[];
  /** In seconds. */
  timeout?: number;
  target?: Target;
}

/** The service that the command line names. */
export interface Service {
  client: Client;
  /** Absent where the dialect is not known. Queries are then Office's. */
  target: Target | undefined;
}

const SHAREPOINT_PATH = /\/_vti_bin\/(sp)?search\.asmx(\?|#|$)/i;
const ADDRESS_STARTS = [
  /^\s*[a-z][\w+.-]+:\/\//i,
  // With no scheme: user:password@host, and host:port. One letter is a Windows drive.
  /^[^/\\:]{2,}:[^\\]*@/,
  /^[\w.-]{2,}:\d+(\/|$)/,
];

export function addServiceFlags(command: Command): Command {
  const byDefault = DEFAULT_TIMEOUT / 1000;
  return command
    .option('--header <header>', '"Name: value" for a service; may be given many times', collect)
    .option('--timeout <seconds>', `the wait for each reply; by default ${byDefault}`, seconds);
}

function seconds(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('A timeout is a number of seconds above 0.');
}

/** A wrong address counts too, so that it is not printed, password and all, as a missing file. */
export function isAddress(text: string): boolean {
  return ADDRESS_STARTS.some((start) => start.test(text));
}

export function refuseServiceFlags<Flags extends object>(
  flags: Flags,
  names: readonly (keyof Flags & string)[],
  need = "a service's URL",
): void {
  const given = names.find((name) => flags[name] !== undefined);
  const flag = given?.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  if (flag) throw new Refusal(`--${flag} needs ${need}.`);
}

export function serviceAt(url: string, flags: ServiceFlags): Service {
  const target = flags.target ?? (SHAREPOINT_PATH.test(url) ? 'sharepoint' : undefined);
  const headers = headersOf(flags.header ?? []);
  const timeout = flags.timeout && flags.timeout * 1000;
  try {
    return {
      client: createClient(url, { headers, timeout, target, hideCredentials: true }),
      target,
    };
  } catch (error) {
    throw error instanceof ServiceError ? new Refusal(error.message) : error;
  }
}

/** Commander would repeat a wrong argument in its message, so this is no option parser. */
function headersOf(lines: string[]): Record<string, string> {
  const headers = new Map<string, string>();
  for (const [index, line] of lines.entries()) {
    const at = line.indexOf(':');
    if (at < 1) throw new Refusal(`Write --header number ${index + 1} as "Name: value".`);
    const name = line.slice(0, at).trim().toLowerCase();
    const values = [headers.get(name) ?? [], line.slice(at + 1).trim()].flat();
    headers.set(name, values.join(name === 'cookie' ? '; ' : ', '));
  }
  return Object.fromEntries(headers);
}
