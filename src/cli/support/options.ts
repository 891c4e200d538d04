import { InvalidArgumentError } from 'commander';

export const TARGETS = ['office', 'sharepoint'];
export const FILE_HELP = 'a design file or XML; - reads standard input';

export function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('A port is a whole number from 0 to 65535.');
}

/** For an option that may be given many times. */
export function collect(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

/** `what` starts the sentence that refuses anything else. */
export function numberFromOne(what: string): (text: string) => number {
  return (text) => {
    if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
    throw new InvalidArgumentError(`${what} is a whole number from 1.`);
  };
}
