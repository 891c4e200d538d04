import {
  isReference,
  isTemplate,
  referenceName,
  type Reference,
  type Template,
  type Value,
} from '../../protocol/packet/node.ts';

const MATCHES_NOTHING = '(?!)';

/**
 * Turns values into text to type in and back. `{{name}}` is a field only where `name` is one of
 * the known fields, so other braces need no escape. `{{!name}}` is the literal text `{{name}}`.
 */
export class TemplateText {
  readonly #byName: Map<string, Reference>;
  readonly #pattern: RegExp;

  constructor(known: readonly Reference[]) {
    this.#byName = new Map(known.map((reference) => [referenceName(reference), reference]));
    const names = [...this.#byName.keys()].map(escapeForPattern);
    const anyName = names.length > 0 ? names.join('|') : MATCHES_NOTHING;
    this.#pattern = new RegExp(`\\{\\{(!*)(${anyName})\\}\\}`, 'g');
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
      const reference = this.#byName.get(name);
      if (reference && !escapes) {
        parts.push(literal, reference);
        literal = '';
      } else {
        literal += found.replace('{{!', '{{');
      }
    }
    literal += text.slice(position);
    return parts.length === 0 ? literal : [...parts, literal].filter((part) => part !== '');
  }

  #escape(literal: string): string {
    return literal.replace(this.#pattern, (found) => found.replace('{{', '{{!'));
  }
}

function escapeForPattern(text: string): string {
  return text.replace(/[^\w\s]/g, '\\$&');
}
