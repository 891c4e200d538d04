import { InvalidArgumentError } from 'commander';

export const TARGETS = ['office', 'sharepoint'];
export const FILE_HELP = 'a design file or XML; - reads standard input';

export function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('A port is a whole number from 0 to 65535.');
}
