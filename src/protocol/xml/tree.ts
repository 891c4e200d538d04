import type { Position } from './readError.ts';

export interface XmlAttribute<Text = string> {
  /** With its prefix, if any. The prefix's `xmlns:` declaration is an attribute beside it. */
  name: string;
  value: Text;
}

/** Where a parsed element stands in its source. */
export interface XmlSource extends Position {
  start: number;
  end: number;
  /** Whether a raw line break follows the start tag, which marks the space there as layout. */
  paddedStart: boolean;
  paddedEnd: boolean;
  /** Whether `xml:space="preserve"` applies, its own or inherited. Then nothing is layout. */
  keepsSpace: boolean;
}

/** An element without any meaning attached: what the parser gives and the serializer takes. */
export interface XmlElement {
  /** The local name; prefixes carry no meaning and are dropped. */
  name: string;
  namespace: string;
  attributes: XmlAttribute[];
  children: (XmlElement | string)[];
  /** White space between its children would change the text, so it is never indented. */
  mixed?: boolean;
  source?: XmlSource;
}

export function xmlElement(
  namespace: string,
  name: string,
  children: (XmlElement | string)[] = [],
  attributes: Record<string, string | undefined> = {},
): XmlElement {
  const given = Object.entries(attributes).flatMap(([attribute, value]) => {
    return value === undefined ? [] : [{ name: attribute, value }];
  });
  return { name, namespace, attributes: given, children };
}

export function childElements(parent: XmlElement | undefined, name?: string): XmlElement[] {
  const elements = parent?.children.filter((child) => typeof child !== 'string') ?? [];
  return name === undefined ? elements : elements.filter((element) => element.name === name);
}

/** Follows local names downwards, taking the first match at each step. */
export function descend(from: XmlElement | undefined, ...names: string[]): XmlElement | undefined {
  let found = from;
  for (const name of names) {
    found = found?.children.find((child): child is XmlElement => {
      return typeof child !== 'string' && child.name === name;
    });
  }
  return found;
}

export function ownText(element: XmlElement | undefined): string {
  return element?.children.filter((child) => typeof child === 'string').join('') ?? '';
}

/** Every run of text, however deep, in document order. */
export function textsIn(element: XmlElement | undefined): string[] {
  return (
    element?.children.flatMap((child) => (typeof child === 'string' ? child : textsIn(child))) ?? []
  );
}

export function attributeOf(element: XmlElement | undefined, name: string): string | undefined {
  return element?.attributes.find((attribute) => attribute.name === name)?.value;
}
