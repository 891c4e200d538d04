import type { Value } from '../packet/node.ts';
import type { Field } from '../vocabulary/definition.ts';
import type { XmlElement } from '../xml/tree.ts';

const XML_SPACE = ' \t\r\n';

// Not String.trim: a no-break space is content.
export function trimStart(text: string): string {
  let start = 0;
  while (start < text.length && XML_SPACE.includes(text.charAt(start))) start++;
  return text.slice(start);
}

export function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && XML_SPACE.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

export function trimSpace(text: string): string {
  return trimStart(trimEnd(text));
}

/** An element's children without the white space that only lays out the file. */
export function withoutLayout({ children, source }: XmlElement): (XmlElement | string)[] {
  if (source?.keepsSpace) return children.filter((child) => child !== '');
  const trimmed = children.map((child, index) => {
    if (typeof child !== 'string') return child;
    const started = index === 0 && source?.paddedStart ? trimStart(child) : child;
    return index === children.length - 1 && source?.paddedEnd ? trimEnd(started) : started;
  });
  return trimmed.filter((child) => child !== '');
}

export function holdsProse(field: Field): boolean {
  return field.kind === 'text' || field.kind === 'longText';
}

/** A choice counts if true is among its words, as with a heading's `collapsed`. */
export function holdsFlag(field: Field): boolean {
  return field.kind === 'boolean' || !!field.choices?.includes('true');
}

export function holdsNumber(field: Field): boolean {
  return field.kind === 'integer' || field.kind === 'unsigned' || field.kind === 'number';
}

/** Ids, numbers and addresses cannot hold padding, and an address cannot span lines. */
export function withoutPadding(field: Field, text: string): string {
  if (holdsProse(field)) return text;
  if (field.kind !== 'url') return trimSpace(text);
  return text
    .split(/[\r\n]/)
    .map(trimSpace)
    .join('');
}

/** Gives a boolean or a number only where writing it brings back the same text. */
export function typedValue(field: Field, text: string): Value {
  if (holdsFlag(field) && (text === 'true' || text === 'false')) return text === 'true';
  const number = Number(text);
  return holdsNumber(field) && Number.isFinite(number) && String(number) === text ? number : text;
}
