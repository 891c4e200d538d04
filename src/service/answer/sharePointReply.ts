// Cuts a written reply to the Documents and the Properties that a SharePoint query asks for.
import { sortedIndexes } from '../../design/select/sorting.ts';
import { PROPERTIES_NAMESPACE } from '../../protocol/vocabulary/namespaces.ts';
import type { Query } from '../../protocol/wire/query.ts';
import { parseXml } from '../../protocol/xml/parse.ts';
import { serializeXml } from '../../protocol/xml/serialize.ts';
import {
  attributeOf,
  childElements,
  descend,
  ownText,
  xmlElement,
  type XmlElement,
} from '../../protocol/xml/tree.ts';
import { isSameName, sortsBy } from './sharePointRows.ts';

interface Property {
  name: string;
  type: string;
  value: string;
}

export interface FitOptions {
  /** The rows were sorted and cut to the page before they were written. */
  isPaged: boolean;
  indent?: boolean;
}

const MAX_NAMES_LOGGED = 100;
const loggedNames = new Set<string>();

export function needsFitting(xml: string, query: Query): boolean {
  const asked = [query.startAt, query.count, query.sortBy, query.properties];
  return asked.some((part) => part !== undefined) || xml.includes('<Results/>');
}

/** Takes XML without indentation. */
export function fittedReply(xml: string, query: Query, { isPaged, indent }: FitOptions): string {
  if (!needsFitting(xml, query)) return xml;
  const { startAt, count, properties } = query;
  const packet = parseXml(xml);
  const range = descend(packet, 'Response', 'Range');
  const results = descend(range, 'Results');
  if (!range || !results) return xml;

  let documents = childElements(results, 'Document');
  if (!isPaged) {
    setText(range, 'StartAt', startAt ?? 1);
    setText(range, 'TotalAvailable', documents.length);
    documents = sorted(documents, query).slice((startAt ?? 1) - 1);
  }
  documents = documents.slice(0, count);
  setText(range, 'Count', documents.length);
  results.children = properties ? withProperties(documents, properties) : documents;
  // SharePoint's Results holds at least one Document.
  if (documents.length === 0) range.children = range.children.filter((child) => child !== results);
  return serializeXml(packet, { indent });
}

function setText(range: XmlElement, name: string, number: number): void {
  const element = descend(range, name);
  if (element) element.children = [String(number)];
}

function sorted(documents: XmlElement[], query: Query): XmlElement[] {
  const properties = documents.map(propertiesOf);
  const rows = properties.map((own) => {
    return Object.fromEntries(own.map(({ name, value }) => [name.toLowerCase(), value]));
  });
  const sorts = sortsBy(query, properties.flat()).map(({ name, descending }) => {
    return { column: name.toLowerCase(), descending };
  });
  return sortedIndexes(rows, sorts).flatMap((index) => documents[index] ?? []);
}

/** A Document's Properties, and then its other parts under the names that clients ask for. */
function propertiesOf(document: XmlElement): Property[] {
  const listed = childElements(descend(document, 'Properties'), 'Property').map((property) => ({
    name: ownText(descend(property, 'Name')),
    type: ownText(descend(property, 'Type')),
    value: ownText(descend(property, 'Value')),
  }));
  const link = descend(document, 'Action', 'LinkUrl');
  const parts: Property[] = [
    { name: 'Title', type: 'String', value: ownText(descend(document, 'Title')) },
    { name: 'Path', type: 'String', value: ownText(link) },
    { name: 'Size', type: 'Int64', value: attributeOf(link, 'size') ?? '' },
    { name: 'Description', type: 'String', value: ownText(descend(document, 'Description')) },
    { name: 'Write', type: 'DateTime', value: ownText(descend(document, 'Date')) },
  ];
  const isListed = ({ name }: Property): boolean => !!named(listed, name);
  return [...listed, ...parts.filter((part) => part.value !== '' && !isListed(part))];
}

function named(properties: Property[], name: string): Property | undefined {
  return properties.find((property) => isSameName(property.name, name));
}

function withProperties(documents: XmlElement[], asked: string[]): XmlElement[] {
  const names = [...new Set(asked)];
  const missing = new Set(documents.length > 0 ? names : []);
  const fitted = documents.map((document) => {
    const own = propertiesOf(document);
    const found = names.filter((name) => named(own, name));
    for (const name of found) missing.delete(name);
    return documentWith(
      document,
      found.flatMap((name) => named(own, name) ?? []),
    );
  });
  for (const name of missing) logMissing(name);
  return fitted;
}

/** A Document has either Properties, or a Description and a Date. */
function documentWith(document: XmlElement, properties: Property[]): XmlElement {
  const namespace = descend(document, 'Properties')?.namespace ?? PROPERTIES_NAMESPACE;
  const element = (name: string, ...children: (XmlElement | string)[]): XmlElement => {
    return xmlElement(namespace, name, children);
  };
  const list = properties.map(({ name, type, value }) => {
    return element(
      'Property',
      element('Name', name),
      element('Type', type),
      element('Value', value),
    );
  });
  const kept = childElements(document).filter(({ name }) => ['Title', 'Action'].includes(name));
  return { ...document, children: [...kept, element('Properties', ...list)] };
}

/** A successful reply has no place for a message, so the log gets it, once for each name. */
function logMissing(name: string): void {
  const shown = JSON.stringify(name.slice(0, 100));
  if (loggedNames.has(shown) || loggedNames.size >= MAX_NAMES_LOGGED) return;
  loggedNames.add(shown);
  console.error(`The Documents have no property ${shown}, so replies leave it out.`);
}
