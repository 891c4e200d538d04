import type { Position } from './readError.ts';
import { lastAtOrBelow, positionFinder } from './lines.ts';

/** Text that has been cut, unescaped or mended, and still knows its places in the original. */
export class MappedText {
  readonly text: string;
  readonly positionAt: (offset: number) => Position;

  constructor(text: string, positionAt: (offset: number) => Position = positionFinder(text)) {
    this.text = text;
    this.positionAt = positionAt;
  }

  static join(parts: readonly MappedText[]): MappedText {
    const starts: number[] = [];
    let text = '';
    for (const part of parts) {
      starts.push(text.length);
      text += part.text;
    }
    return new MappedText(text, (at) => {
      const index = lastAtOrBelow(starts, at);
      return parts[index]?.positionAt(at - (starts[index] ?? 0)) ?? { line: 1, column: 1 };
    });
  }

  slice(start: number, end?: number): MappedText {
    return new MappedText(this.text.slice(start, end), (at) => this.positionAt(at + start));
  }

  /** `pattern` must be global. */
  replace(pattern: RegExp, replacer: (found: string, offset: number) => string): MappedText {
    const starts = [0];
    const shifts = [0];
    let shift = 0;
    const text = this.text.replace(pattern, (found: string, ...rest: unknown[]) => {
      const offset = rest.find((argument) => typeof argument === 'number') ?? 0;
      const replacement = replacer(found, offset);
      if (replacement.length !== found.length) {
        shift += found.length - replacement.length;
        starts.push(offset + found.length - shift);
        shifts.push(shift);
      }
      return replacement;
    });
    const shiftAt = (at: number): number => shifts[lastAtOrBelow(starts, at)] ?? 0;
    return new MappedText(text, (at) => this.positionAt(at + shiftAt(at)));
  }
}
