import {
  isReference,
  isTemplate,
  type Reference,
  type Template,
  type Value,
} from '../../protocol/packet/node.ts';
import { referenceName } from '../../protocol/packet/referenceName.ts';

const FORM_PREFIX = '@form.';
const CHARACTER = String.raw`(?:\\[\\{}]|[^\\{}])`;
/** A column or a control, spelt just as `referenceName` would, so typed text never changes. */
const ANY_NAME = String.raw`(?:@form\.)?(?!\s*\}|[@!])(?:\\[@!]|${CHARACTER})${CHARACTER}*`;

/**
 * Turns values into text to type in and back. `{{name}}` is a field even while there is no such
 * column, so it binds as soon as there is. `{{!name}}` is the literal text `{{name}}`.
 */
export class TemplateText {
  readonly #byName: Map<string, Reference>;
  readonly #pattern: RegExp;

  constructor(known: readonly Reference[]) {
    this.#byName = new Map(known.map((reference) => [referenceName(reference), reference]));
    const names = [...[...this.#byName.keys()].map(escapeForPattern), ANY_NAME];
    this.#pattern = new RegExp(`\\{\\{(!*)(${names.join('|')})\\}\\}`, 'g');
  }

  /** Where the fields stand in typed text. */
  fieldsIn(text: string): { from: number; to: number; reference: Reference }[] {
    const matches = [...text.matchAll(this.#pattern)].filter(([, escapes]) => !escapes);
    return matches.map(({ 0: found, 2: name = '', index }) => {
      return { from: index, to: index + found.length, reference: this.#referenceTo(name) };
    });
  }

  print(value: Value | undefined): string {
    const parts = isTemplate(value) ? value : [String(value ?? '')];
    let printed = '';
    // Neighbouring pieces of text may spell a field together.
    let literal = '';
    for (const part of parts) {
      if (isReference(part)) {
        printed += `${this.#escape(literal)}{{${referenceName(part)}}}`;
        literal = '';
      } else {
        literal += part;
      }
    }
    return printed + this.#escape(literal);
  }

  parse(text: string): string | Template {
    const parts: (string | Reference)[] = [];
    let literal = '';
    let position = 0;
    for (const match of text.matchAll(this.#pattern)) {
      const [found, escapes, name = ''] = match;
      literal += text.slice(position, match.index);
      position = match.index + found.length;
      if (!escapes) {
        parts.push(literal, this.#referenceTo(name));
        literal = '';
      } else {
        literal += found.replace('{{!', '{{');
      }
    }
    literal += text.slice(position);
    return parts.length === 0 ? literal : [...parts, literal].filter((part) => part !== '');
  }

  #referenceTo(typed: string): Reference {
    const known = this.#byName.get(typed);
    if (known) return known;
    const name = typed.replace(/\\(.)/g, '$1');
    return typed.startsWith(FORM_PREFIX)
      ? { form: name.slice(FORM_PREFIX.length) }
      : { column: name };
  }

  #escape(literal: string): string {
    return literal.replace(this.#pattern, (found) => found.replace('{{', '{{!'));
  }
}

function escapeForPattern(text: string): string {
  return text.replace(/[^\w\s]/g, '\\$&');
}
