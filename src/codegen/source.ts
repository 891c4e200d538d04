// Everything that puts users' text into generated code goes through this file.

export const LINE_WIDTH = 100;

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new
  null package private protected public return static super switch this throw true try typeof
  undefined var void while with yield`.split(/\s+/),
);

const UNPRINTABLE =
  /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u00A0\u202A-\u202E\u2066-\u2069\uFEFF\uFFFE\uFFFF]/gu;
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function escaped(text: string, special: RegExp): string {
  return printable(text.replace(special, '\\$&'));
}

function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    return SHORT_ESCAPES[character] ?? `\\u${code}`;
  });
}

export function stringLiteral(text: string): string {
  return `'${escaped(text, /[\\']/g)}'`;
}

/** Text for the inside of a template literal. */
export function templateText(text: string): string {
  return escaped(text, /[\\`]|\$(?=\{|$)/g);
}

/**
 * Line comments, which nothing in the note can close. Each starts with our own word, because tools
 * obey a comment that starts with a directive.
 */
export function noteComments(note: string | undefined, margin = ''): string[] {
  const lines = note?.split(/[\r\n\u0085\u2028\u2029]/).filter((line) => line.trim() !== '') ?? [];
  return lines.map((line) => `${margin}// Note: ${printable(line.trimEnd())}`);
}

function isIdentifier(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

/** A key in an object literal or an interface. A plain `__proto__` would set the prototype. */
export function propertyKey(name: string): string {
  if (name === '__proto__') return "['__proto__']";
  return isIdentifier(name) ? name : stringLiteral(name);
}

export function propertyAccess(name: string, optional = false): string {
  if (isIdentifier(name)) return `${optional ? '?' : ''}.${name}`;
  return `${optional ? '?.' : ''}[${stringLiteral(name)}]`;
}

/** An expression of our own, for `dataLiteral` to write as it is. */
export class Code {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** Plain data as a literal, on one line where it fits. */
export function dataLiteral(value: unknown, margin = '', used = margin.length): string {
  if (typeof value === 'string') return stringLiteral(value);
  if (value instanceof Code) return value.text;
  if (typeof value !== 'object' || value === null) return String(value);
  const inner = `${margin}  `;
  const items = Array.isArray(value)
    ? value.map((item) => dataLiteral(item, inner))
    : Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .map(
          ([key, item]) =>
            `${propertyKey(key)}: ${dataLiteral(item, inner, inner.length + key.length + 2)}`,
        );
  const [open, close] = Array.isArray(value) ? ['[', ']'] : ['{ ', ' }'];
  const line =
    items.length === 0
      ? `${open}${close}`.replaceAll(' ', '')
      : `${open}${items.join(', ')}${close}`;
  if (used + line.length < LINE_WIDTH && !line.includes('\n')) return line;
  return `${open.trim()}\n${items.map((item) => `${inner}${item},\n`).join('')}${margin}${close.trim()}`;
}

export function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** A camel-case identifier from the first words of any text; empty if it has none to give. */
export function camelCase(text: string, maxWords = 3): string {
  const plain = text.slice(0, 200).normalize('NFD').replace(/\p{M}/gu, '');
  const words = plain.match(/[A-Z]?[a-z]+\d*|[A-Z]+(?![a-z])\d*/g) ?? [];
  const parts = words.slice(0, maxWords).map((word) => word.toLowerCase().slice(0, 20));
  return parts.map((word, index) => (index === 0 ? word : capitalised(word))).join('');
}

/** Like `camelCase`, but a name in another script keeps its letters. */
export function identifierFrom(text: string): string {
  const words = text.slice(0, 40).match(/\p{ID_Start}[\p{ID_Start}\p{Mn}\p{Mc}\d]*/gu) ?? [];
  const joined = words.map((word) => capitalised(word.toLowerCase())).join('');
  return camelCase(text) || joined.charAt(0).toLowerCase() + joined.slice(1);
}

/** Hands out names that no other variable has. */
export class Names {
  readonly #taken: Set<string>;
  readonly #counts = new Map<string, number>();

  constructor(taken: readonly string[] = []) {
    this.#taken = new Set([...RESERVED, ...taken].map((name) => name.toLowerCase()));
  }

  claimFirstFree(wanted: string, otherwise: string): string {
    return this.claim(this.#taken.has(wanted.toLowerCase()) ? otherwise : wanted);
  }

  /** Letter case is ignored, since a name may become that of a file. */
  claim(wanted: string): string {
    let count = this.#counts.get(wanted) ?? 1;
    let name = wanted;
    while (this.#taken.has(name.toLowerCase())) name = `${wanted}${++count}`;
    this.#counts.set(wanted, count);
    this.#taken.add(name.toLowerCase());
    return name;
  }
}

/** Names that are also those of files, which Windows restricts. */
export function fileNames(): Names {
  return new Names(['con', 'prn', 'aux', 'nul']);
}

/** `kind`, such as Screen, stands in for a name that gives no identifier. */
export function fileIdentifier(name: string, kind: string): string {
  const identifier = camelCase(name, 4) || identifierFrom(name.normalize('NFC'));
  return identifier.replace(/^(com|lpt)\d+$/, `$&${kind}`) || kind.toLowerCase();
}
