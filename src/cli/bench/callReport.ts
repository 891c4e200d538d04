import type { Entry } from '../support/messages.ts';

/** A finding, with the call whose reply it is about. */
export type CallEntry = Entry & { request?: string };

/** The findings of many calls. One that later replies repeat is listed for the first only. */
export class CallReport {
  readonly #listed: CallEntry[] = [];
  readonly #repeats = new Map<string, number>();

  add(request: string, entries: Entry[]): void {
    const keys = new Set(entries.map(keyOf));
    for (const entry of entries) {
      if (!this.#repeats.has(keyOf(entry)))
        this.#listed.push({ ...entry, request, place: request });
    }
    for (const key of keys) this.#repeats.set(key, (this.#repeats.get(key) ?? -1) + 1);
  }

  get entries(): CallEntry[] {
    return this.#listed.map((entry) => {
      const repeats = this.#repeats.get(keyOf(entry));
      if (!repeats) return entry;
      const calls = repeats === 1 ? '1 more call' : `${repeats} more calls`;
      return { ...entry, message: `${entry.message} Likewise in ${calls}.` };
    });
  }
}

function keyOf({ rule, message }: Entry): string {
  return `${rule} ${message}`;
}
