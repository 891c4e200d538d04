import {
  isReference,
  isTemplate,
  referenceName,
  type Reference,
  type Template,
  type Value,
} from '../../protocol/packet/node.ts';

/**
 * Turns values into text to type in and back. `{{name}}` is a field only where `name` is one of
 * the known fields, so other braces need no escape. `{{!name}}` is the literal text `{{name}}`.
 */
export class TemplateText {
  readonly #byName: Map<string, Reference>;
  readonly #pattern: RegExp;

  constructor(known: readonly Reference[]) {
    this.#byName = new Map(known.map((reference) => [referenceName(reference), reference]));
    const names = [...this.#byName.keys()].map((name) => name.replace(/[^\w\s]/g, '\\$&'));
    this.#pattern = new RegExp(`\\{\\{(!*?)(${names.join('|') || '(?!)'})\\}\\}`, 'g');
  }

  print(value: Value | undefined): string {
    const parts = isTemplate(value) ? value : [String(value ?? '')];
    const printed = parts.map((part) => {
      if (isReference(part)) return `{{${referenceName(part)}}}`;
      return part.replace(this.#pattern, (found) => `{{!${found.slice(2)}`);
    });
    return printed.join('');
  }

  parse(text: string): string | Template {
    const parts: (string | Reference)[] = [];
    let literal = '';
    let position = 0;
    for (const { 0: found, 1: escapes, 2: name = '', index } of text.matchAll(this.#pattern)) {
      literal += text.slice(position, index);
      position = index + found.length;
      const reference = escapes ? undefined : this.#byName.get(name);
      if (reference) parts.push(literal, reference);
      literal = reference ? '' : `${literal}{{${found.slice(3)}`;
    }
    literal += text.slice(position);
    return parts.length === 0 ? literal : [...parts, literal].filter((part) => part !== '');
  }
}
