import { CONTROL_ID_MAX_LENGTH, isNcName } from '../../protocol/vocabulary/simpleTypes.ts';

/** Hands out names that are not taken. A name in use gets the next free number. */
export class NameClaims {
  readonly #taken: Set<string>;
  readonly #separator: string;
  /** Where counting stopped for each stem, so that many claims take linear time. */
  readonly #nextNumbers = new Map<string, number>();

  constructor(taken: Iterable<string> = [], separator: '' | ' ' = '') {
    this.#taken = new Set(taken);
    this.#separator = separator;
  }

  claim(wanted: string): string {
    const name = this.#taken.has(wanted) ? this.#numbered(wanted) : wanted;
    this.#taken.add(name);
    return name;
  }

  #numbered(wanted: string): string {
    const ownNumber = new RegExp(`(?<=.)${this.#separator}\\d{1,3}$`);
    const stem = wanted.replace(ownNumber, '') + this.#separator;
    let number = this.#nextNumbers.get(stem) ?? 2;
    while (this.#taken.has(`${stem}${number}`)) number++;
    this.#nextNumbers.set(stem, number + 1);
    return `${stem}${number}`;
  }
}

/** `wanted` itself if it is free, else with the next free number. For many, use NameClaims. */
export function uniqueName(
  wanted: string,
  taken: Iterable<string>,
  separator: '' | ' ' = '',
): string {
  return new NameClaims(taken, separator).claim(wanted);
}

/** Makes a legal id from any text: "New Zealand" gives NewZealand. */
export function idFromText(text: string, fallback: string): string {
  const words = text.split(/[^\p{L}\p{N}_.-]+/u);
  const joined = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  const legal = [...joined].filter((character) => isNcName(`_${character}`));
  const id = legal.slice(0, CONTROL_ID_MAX_LENGTH / 2 - 8).join('');
  return isNcName(id) ? id : `${fallback}${id}`;
}

/** What is wrong with a new name for a screen, a table or a column, if anything. */
export function nameFault(name: string, taken: readonly string[]): string | undefined {
  if (name.trim() === '') return 'It needs a name.';
  return taken.includes(name) ? 'That name is taken.' : undefined;
}
