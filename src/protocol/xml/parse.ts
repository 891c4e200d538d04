import { SaxesParser, type SaxesTagNS } from 'saxes';
import { ReadError } from '../readError.ts';
import { positionFinder } from './lines.ts';
import type { XmlAttribute, XmlElement, XmlSource } from './tree.ts';

export const MAX_ELEMENTS = 100_000;
export const MAX_DEPTH = 64;

type OpenElement = XmlElement & { source: XmlSource };

/** Parses one well-formed document, or throws a ReadError that names the place. */
export function parseXml(text: string): XmlElement {
  const parser = new SaxesParser({ xmlns: true });
  const positionAt = positionFinder(text);
  const open: OpenElement[] = [];
  let root: XmlElement | undefined;
  let elementCount = 0;

  const tagStart = (): number => text.lastIndexOf('<', parser.position - 1);
  const refuse = (reason: string, offset: number): never => {
    throw new ReadError(reason, positionAt(Math.max(offset, 0)));
  };
  const addText = (content: string): void => {
    const children = open.at(-1)?.children;
    if (!children) return;
    const last = children.at(-1);
    if (typeof last === 'string') children[children.length - 1] = last + content;
    else children.push(content);
  };

  parser.on('error', (error) => {
    refuse(error.message.replace(/^\d+:\d+: /, ''), parser.position - 1);
  });
  parser.on('doctype', () => refuse('A DOCTYPE is not allowed.', text.indexOf('<!DOCTYPE')));
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', (tag) => {
    const start = tagStart();
    if (++elementCount > MAX_ELEMENTS) refuse('There are more than 100,000 elements.', start);
    if (open.length >= MAX_DEPTH) refuse('Elements are nested more than 64 levels deep.', start);
    const paddedStart = !tag.isSelfClosing && lineBreakAt(text, parser.position, 1);
    const element: OpenElement = {
      name: tag.local,
      namespace: tag.uri,
      attributes: attributesOf(tag, (prefix) => parser.resolve(prefix)),
      children: [],
      source: { ...positionAt(start), start, end: start, paddedStart, paddedEnd: false },
    };
    open.at(-1)?.children.push(element);
    open.push(element);
    root ??= element;
  });
  parser.on('closetag', (tag) => {
    const element = open.pop();
    if (!element) return;
    element.source.end = parser.position;
    element.source.paddedEnd = !tag.isSelfClosing && lineBreakAt(text, tagStart() - 1, -1);
  });

  parser.write(text).close();
  return root ?? refuse('There is no XML element.', 0);
}

function lineBreakAt(text: string, from: number, step: 1 | -1): boolean {
  let index = from;
  while (text[index] === ' ' || text[index] === '\t') index += step;
  return text[index] === '\n' || text[index] === '\r';
}

/** Each element gets the declarations it needs, so that it can be moved or copied alone. */
function attributesOf(
  tag: SaxesTagNS,
  resolve: (prefix: string) => string | undefined,
): XmlAttribute[] {
  const declarations = new Map<string, string>();
  const attributes: XmlAttribute[] = [];
  for (const { name, prefix, local, value } of Object.values(tag.attributes)) {
    if (name === 'xmlns' || prefix === 'xmlns') continue;
    attributes.push({ name, value });
    // In xsi:type="xsd:string" the value has a prefix too.
    const valuePrefix = prefix && local === 'type' ? /^([^:]+):/.exec(value)?.[1] : undefined;
    for (const used of [prefix, valuePrefix]) {
      const namespace = used && used !== 'xml' ? resolve(used) : undefined;
      if (namespace) declarations.set(`xmlns:${used}`, namespace);
    }
  }
  return [...Array.from(declarations, ([name, value]) => ({ name, value })), ...attributes];
}
