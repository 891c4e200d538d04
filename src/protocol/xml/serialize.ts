import { create } from 'xmlbuilder2';
import { prepareText } from './escape.ts';
import { attributeOf, type XmlElement } from './tree.ts';

type Builder = ReturnType<typeof create>;

export interface SerializeOptions {
  indent?: boolean;
  /** Leave out the XML declaration. */
  headless?: boolean;
}

export function serializeXml(root: XmlElement, options: SerializeOptions = {}): string {
  const xml = create({ version: '1.0', encoding: 'utf-8' });
  append(xml, root, undefined, options.indent ? '\n' : undefined);
  const text = xml.end({ headless: options.headless ?? false });
  return options.indent && !options.headless ? text.replace('?>', '?>\n') : text;
}

/** xmlbuilder2 inherits a parent's namespace, unless that is the empty one. */
export function inheritsNamespace(namespace: string, parentNamespace: string | undefined): boolean {
  return namespace !== '' && namespace === parentNamespace;
}

/**
 * Given as the first argument of `ele`, a namespace that looks like XML, JSON, YAML or an alias
 * would be read as such by xmlbuilder2. As the value of an `xmlns` attribute it stays text.
 */
export function needsXmlnsAttribute(namespace: string): boolean {
  return /^[^a-z\d]/i.test(namespace);
}

function open(parent: Builder, element: XmlElement, parentNamespace: string | undefined): Builder {
  if (inheritsNamespace(element.namespace, parentNamespace)) return parent.ele(element.name);
  const namespace = prepareText(element.namespace);
  return needsXmlnsAttribute(element.namespace)
    ? parent.ele(element.name).att('xmlns', namespace)
    : parent.ele(namespace, element.name);
}

function append(
  parent: Builder,
  element: XmlElement,
  parentNamespace: string | undefined,
  margin: string | undefined,
): void {
  const builder = open(parent, element, parentNamespace);
  for (const { name, value } of element.attributes) builder.att(name, prepareText(value));

  // xmlbuilder2's own pretty printer would put line breaks inside running text.
  const holdsText = element.mixed || element.children.some((child) => typeof child === 'string');
  const keepsSpace = holdsText || attributeOf(element, 'xml:space') === 'preserve';
  const innerMargin = margin === undefined || keepsSpace ? undefined : `${margin}  `;
  for (const child of element.children) {
    if (innerMargin) builder.txt(innerMargin);
    if (typeof child === 'string') builder.txt(prepareText(child));
    else append(builder, child, element.namespace, innerMargin);
  }
  if (margin && innerMargin && element.children.length > 0) builder.txt(margin);
}
