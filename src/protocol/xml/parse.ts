import { SaxesParser, type SaxesAttributeNSIncomplete } from 'saxes';
import { ReadError, type Position } from './readError.ts';
import { positionFinder } from './lines.ts';
import { MAX_DEPTH, MAX_ELEMENTS, TOO_DEEP, TOO_MANY } from './limits.ts';
import type { XmlAttribute, XmlElement, XmlSource } from './tree.ts';

export interface ParseOptions {
  /** Accept any number of elements and text at the top, and no XML declaration. */
  fragment?: boolean;
  /** For text that was cut out of a larger one. */
  positionAt?: (offset: number) => Position;
  /** Gives a namespace to a prefix that has no declaration. */
  resolvePrefix?: (prefix: string, position: Position) => string | undefined;
}

type OpenElement = XmlElement & { source: XmlSource };

// saxes checks a name as a whole, so it lets the part after the colon start with these.
const BAD_LOCAL_START = /:(?:[\d.\xB7\u203F\u2040-]|[\u0300-\u036F])/;
const BETWEEN_NAMES = /[^\p{L}\p{M}\p{N}_.:\xB7-]+/u;

/** Parses one well-formed document, or throws a ReadError that names the place. */
export function parseXml(text: string): XmlElement {
  const root = parseNodes(text).find((child) => typeof child !== 'string');
  if (!root) throw new ReadError('There is no XML element.');
  return root;
}

export function parseNodes(text: string, options: ParseOptions = {}): (XmlElement | string)[] {
  const positionAt = options.positionAt ?? positionFinder(text);
  const parser: SaxesParser<{ xmlns: true }> = new SaxesParser({
    xmlns: true,
    fragment: options.fragment,
    resolvePrefix: (prefix: string) => {
      return prefix === '' ? undefined : options.resolvePrefix?.(prefix, positionAt(tagStart()));
    },
  });
  reserveHandlers(parser);
  const top: (XmlElement | string)[] = [];
  const open: OpenElement[] = [];
  const declarations: Record<string, string>[] = [];
  let lastClosed: OpenElement | undefined;
  /** The attributes of the tag that is being read. */
  let given: SaxesAttributeNSIncomplete[] = [];
  let elementCount = 0;

  const tagStart = (): number => text.lastIndexOf('<', parser.position - 1);
  const refuse = (reason: string, offset: number): never => {
    throw new ReadError(reason, positionAt(Math.max(offset, 0)));
  };
  const isDeclared = (prefix: string): boolean =>
    declarations.some((own) => Object.hasOwn(own, prefix));
  const resolve = (prefix: string): string | undefined => parser.resolve(prefix);
  const addText = (content: string): void => {
    const children = open.at(-1)?.children ?? top;
    const last = children.at(-1);
    if (typeof last === 'string') children[children.length - 1] = last + content;
    else children.push(content);
  };

  parser.on('error', (error) => {
    const cause = error.message.replace(/^\d+:\d+: /, '');
    if (cause.includes('doctype')) refuse('A DOCTYPE is not allowed.', text.indexOf('<!DOCTYPE'));
    if (cause.startsWith('unexpected close tag') && lastClosed) {
      const endTag = text.slice(tagStart(), parser.position).slice(0, 80);
      refuse(`Found ${endTag}, but ${describe(lastClosed)} is still open.`, tagStart());
    }
    const unclosed = cause.startsWith('unclosed tag') ? open.at(-1) : undefined;
    if (unclosed) refuse(`The XML ends while ${describe(unclosed)} is still open.`, text.length);
    refuse(`The XML is not well-formed: ${cause.replace(/\.?$/, '.')}`, parser.position - 1);
  });
  parser.on('doctype', () => refuse('A DOCTYPE is not allowed.', text.indexOf('<!DOCTYPE')));
  parser.on('processinginstruction', ({ target, body }) => {
    // saxes does not insist on white space between the two.
    if (body.startsWith('?') && text.endsWith(`<?${target}${body}?>`, parser.position)) {
      refuse(`The XML is not well-formed: a space must follow <?${target}.`, tagStart());
    }
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('attribute', (attribute) => given.push(attribute));
  parser.on('opentag', (tag) => {
    const start = tagStart();
    if (++elementCount > MAX_ELEMENTS) refuse(TOO_MANY, start);
    if (open.length >= MAX_DEPTH) refuse(TOO_DEEP, start);
    if (tag.prefix === 'xml') refuse('XML reserves the prefix xml.', start);
    const badName = hasBadName(tag) ? tag.name : given.find(hasBadName)?.name;
    if (badName) refuse(`${badName} is not a legal XML name.`, start);
    declarations.push(tag.ns);
    const space = tag.attributes['xml:space']?.value;
    const keepsSpace = space ? space === 'preserve' : !!open.at(-1)?.source.keepsSpace;
    const { line, column } = positionAt(start);
    const paddedStart = !tag.isSelfClosing && lineBreakAt(text, parser.position, 1);
    const element: OpenElement = {
      name: tag.local,
      namespace: tag.uri,
      attributes: attributesOf(given, resolve, isDeclared),
      children: [],
      source: { line, column, start, end: start, paddedStart, paddedEnd: false, keepsSpace },
    };
    (open.at(-1)?.children ?? top).push(element);
    open.push(element);
    given = [];
  });
  parser.on('closetag', (tag) => {
    declarations.pop();
    lastClosed = open.pop();
    if (!lastClosed) return;
    lastClosed.source.end = parser.position;
    lastClosed.source.paddedEnd = !tag.isSelfClosing && lineBreakAt(text, tagStart() - 1, -1);
  });

  parser.write(text).close();
  return top;
}

/**
 * saxes' `on` adds each handler under a computed key, and V8 then stores the whole parser as a slow
 * dictionary. With the keys there beforehand, parsing takes about half the time.
 */
function reserveHandlers(parser: object): void {
  const slots = parser as Record<string, undefined>;
  slots.errorHandler = slots.doctypeHandler = slots.piHandler = undefined;
  slots.textHandler = slots.cdataHandler = undefined;
  slots.attributeHandler = slots.openTagHandler = slots.closeTagHandler = undefined;
}

function hasBadName({ name }: { name: string }): boolean {
  return BAD_LOCAL_START.test(name);
}

function describe({ name, source }: OpenElement): string {
  return `<${name}> from line ${source.line}`;
}

function lineBreakAt(text: string, from: number, step: 1 | -1): boolean {
  let index = from;
  while (text[index] === ' ' || text[index] === '\t') index += step;
  return text[index] === '\n' || text[index] === '\r';
}

/** Each element gets the declarations it needs, so that it can be moved or copied alone. */
function attributesOf(
  given: SaxesAttributeNSIncomplete[],
  resolve: (prefix: string) => string | undefined,
  isDeclared: (prefix: string) => boolean,
): XmlAttribute[] {
  if (given.length === 0) return [];
  const declarations = new Map<string, string>();
  const attributes: XmlAttribute[] = [];
  for (const { name, prefix, local, value } of given) {
    if (name === 'xmlns' || prefix === 'xmlns') continue;
    attributes.push({ name, value });
    if (!prefix && !value.includes(':')) continue;
    // In xsi:type="xsd:string" the value has a prefix too. Elsewhere, as in "mailto:ana", what
    // looks like a prefix is one only if it is declared.
    const typePrefix =
      prefix && local === 'type' ? /^([a-z_][\w.-]*):/i.exec(value)?.[1] : undefined;
    for (const used of [prefix, typePrefix, ...prefixesIn(value).filter(isDeclared)]) {
      const namespace = used && used !== 'xml' && used !== 'xmlns' ? resolve(used) : undefined;
      if (namespace) declarations.set(`xmlns:${used}`, namespace);
    }
  }
  if (declarations.size === 0) return attributes;
  return [...Array.from(declarations, ([name, value]) => ({ name, value })), ...attributes];
}

function prefixesIn(value: string): string[] {
  const names = value.split(BETWEEN_NAMES).filter((name) => name.includes(':'));
  return names.map((name) => name.slice(0, name.indexOf(':')));
}
