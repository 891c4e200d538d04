import {
  CONTENT_NAMESPACE,
  DOCUMENT_NAMESPACE,
  FORM_NAMESPACE,
  KEYWORDS_NAMESPACE,
  OFFICE_CONTEXT_NAMESPACE,
  PARAMETERS_NAMESPACE,
  QUERY_NAMESPACE,
} from '../vocabulary/namespaces.ts';
import type { Query } from './query.ts';
import { isNcName } from '../vocabulary/simpleTypes.ts';
import { parseNodes } from '../xml/parse.ts';
import { xmlElement, type XmlElement } from '../xml/tree.ts';

export const OFFICE_ORIGINATOR = '{F6FF7BE0-F39C-4ddc-A7D0-09A4C6C647A5}';
const LANGUAGE = 'en-us';
const FORMATS = [
  `${DOCUMENT_NAMESPACE}:Document`,
  `${CONTENT_NAMESPACE}:Content`,
  `${FORM_NAMESPACE}:Form`,
];

type Children = (XmlElement | string)[];

export interface QueryExtras {
  /** How many results a paging requery asks for. */
  count?: number;
  /** What the last response's RequeryContext held. Its place in the query is unconfirmed. */
  requeryContext?: Children;
}

/** The QueryPacket that Office would send, after the shape of Microsoft's samples. */
export function queryPacket(query: Query, extras: QueryExtras = {}): XmlElement {
  const formats = FORMATS.map((format) => element('Format', [format], { revision: '1' }));
  const context = element('Context', [
    queryText(query),
    element('LanguagePreference', [query.language ?? LANGUAGE]),
    element('Requery', requeryParts(query, extras)),
  ]);
  const children = [
    ...optional('QueryId', query.queryId),
    element('OriginatorId', [OFFICE_ORIGINATOR]),
    element('SupportedFormats', formats),
    context,
    element('Range', rangeParts(query, extras), { id: 'result' }),
    ...propertyParts(query),
    officeContext(query),
    keywords(query.search),
  ];
  const only = element('Query', children, { domain: query.domain });
  return element('QueryPacket', [only], { revision: '1' });
}

/** The QueryPacket of a SharePoint client, which has no forms and none of Office's context. */
export function sharePointQueryPacket(query: Query): XmlElement {
  const children = [
    ...optional('QueryId', query.queryId),
    element('Context', [queryText(query)]),
    ...unlessEmpty('Range', rangeParts(query, {})),
    ...propertyParts(query),
  ];
  return element('QueryPacket', [element('Query', children, { domain: query.domain })]);
}

function queryText({ search, searchType = 'STRING', language = LANGUAGE }: Query): XmlElement {
  return element('QueryText', [search], { type: searchType, language });
}

function requeryParts({ action, form, requeryContext }: Query, extras: QueryExtras): XmlElement[] {
  const kept =
    requeryContext === undefined
      ? extras.requeryContext
      : parseNodes(requeryContext, { fragment: true });
  return [
    ...(kept ? [element('RequeryContext', kept)] : []),
    ...(action === undefined ? [] : [serviceParameters(action, form)]),
  ];
}

function rangeParts({ startAt, count }: Query, extras: QueryExtras): XmlElement[] {
  return [...optional('StartAt', startAt), ...optional('Count', count ?? extras.count)];
}

function propertyParts({ properties = [], sortBy = [] }: Query): XmlElement[] {
  const wanted = properties.map((name) => element('Property', [], { name }));
  const sorts = sortBy.map(({ name, descending }, index) => {
    const direction = descending ? 'Descending' : 'Ascending';
    return element('SortByProperty', [], { name, direction, order: String(index + 1) });
  });
  return [...unlessEmpty('Properties', wanted), ...unlessEmpty('SortByProperties', sorts)];
}

function unlessEmpty(name: string, children: XmlElement[]): XmlElement[] {
  return children.length === 0 ? [] : [element(name, children)];
}

function element(
  name: string,
  children: Children,
  attributes?: Record<string, string | undefined>,
): XmlElement {
  return xmlElement(QUERY_NAMESPACE, name, children, attributes);
}

function optional(name: string, value: string | number | undefined): XmlElement[] {
  return value === undefined ? [] : [element(name, [String(value)])];
}

function serviceParameters(action: string, form: Query['form']): XmlElement {
  // An id that cannot be an element name cannot be reported; the checks say so.
  const values = Object.entries(form)
    .filter(([id]) => isNcName(id))
    .map(([id, value]) => xmlElement(PARAMETERS_NAMESPACE, id, [value]));
  return xmlElement(PARAMETERS_NAMESPACE, 'ServiceParameters', [
    xmlElement(PARAMETERS_NAMESPACE, 'Action', [action]),
    xmlElement(PARAMETERS_NAMESPACE, 'Parameters', values),
  ]);
}

function officeContext(query: Query): XmlElement {
  const { parentalControl = false, serviceData, language = LANGUAGE } = query;
  const part = (name: string, ...children: Children): XmlElement => {
    return xmlElement(OFFICE_CONTEXT_NAMESPACE, name, children);
  };
  const children = [
    part('UserPreferences', part('ParentalControl', String(parentalControl))),
    part('ServiceData', ...(serviceData === undefined ? [] : [part('Data', serviceData)])),
    part('ApplicationContext', part('Name', 'Microsoft Office Word')),
    part('QueryLanguage', language),
    part('KeyboardLanguage', language),
  ];
  return xmlElement(OFFICE_CONTEXT_NAMESPACE, 'OfficeContext', children, { revision: '1' });
}

function keywords(search: string): XmlElement {
  const words = (search.match(/\S+/g) ?? []).map((word) => {
    const holder = xmlElement(KEYWORDS_NAMESPACE, 'Word', [word]);
    return xmlElement(KEYWORDS_NAMESPACE, 'Keyword', [holder]);
  });
  const text = xmlElement(KEYWORDS_NAMESPACE, 'QueryText', [search]);
  return xmlElement(KEYWORDS_NAMESPACE, 'Keywords', [text, ...words], { revision: '1' });
}
