import { serializeXml } from '../xml/serialize.ts';
import { attributeOf, childElements, descend, ownText, type XmlElement } from '../xml/tree.ts';
import type { PropertySort, Query } from './query.ts';

/** The queries of a QueryPacket. Office may pad any value with white space. */
export function readQueries(packet: XmlElement): Query[] {
  return childElements(packet, 'Query').map((query) => {
    const context = descend(query, 'Context');
    const text = descend(context, 'QueryText');
    const office = descend(query, 'OfficeContext');
    const serviceData = descend(office, 'ServiceData');
    const parentalControl = trimmed(descend(office, 'UserPreferences', 'ParentalControl'));
    return {
      domain: attribute(query, 'domain'),
      queryId: trimmed(descend(query, 'QueryId') ?? descend(query, 'QueryID')),
      search: trimmed(text) ?? '',
      ...requeryIn(descend(context, 'Requery')),
      startAt: wholeNumber(descend(query, 'Range', 'StartAt')) || undefined,
      count: wholeNumber(descend(query, 'Range', 'Count')),
      sortBy: unlessEmpty(sortsIn(descend(query, 'SortByProperties'))),
      properties: unlessEmpty(namesIn(descend(query, 'Properties'))),
      searchType: attribute(text, 'type'),
      language:
        attribute(text, 'language') ||
        trimmed(descend(context, 'LanguagePreference')) ||
        trimmed(descend(office, 'QueryLanguage')),
      parentalControl: parentalControl === 'true' || parentalControl === '1',
      serviceData: trimmed(descend(serviceData, 'Data') ?? serviceData) || undefined,
    };
  });
}

function requeryIn(
  requery: XmlElement | undefined,
): Pick<Query, 'action' | 'form' | 'requeryContext'> {
  const context = descend(requery, 'RequeryContext');
  // Microsoft's documents show the parameters both after the context and inside it.
  const parameters = descend(requery, 'ServiceParameters') ?? descend(context, 'ServiceParameters');
  const controls = childElements(descend(parameters, 'Parameters'));
  const kept = childElements(context).filter((element) => element !== parameters);
  const xml = kept.map((element) => serializeXml(element, { headless: true })).join('');
  return {
    action: trimmed(descend(parameters, 'Action')),
    form: Object.fromEntries(controls.map((control) => [control.name, ownText(control).trim()])),
    requeryContext: xml || trimmed(context) || undefined,
  };
}

function sortsIn(list: XmlElement | undefined): PropertySort[] {
  const orderOf = (sort: XmlElement): number => Number(attribute(sort, 'order')) || 0;
  const sorts = childElements(list, 'SortByProperty').sort((a, b) => orderOf(a) - orderOf(b));
  return sorts.map((sort) => ({
    name: attribute(sort, 'name') ?? '',
    descending: attribute(sort, 'direction')?.toLowerCase() === 'descending',
  }));
}

function namesIn(list: XmlElement | undefined): string[] {
  return childElements(list, 'Property').map((property) => attribute(property, 'name') ?? '');
}

function wholeNumber(element: XmlElement | undefined): number | undefined {
  const text = trimmed(element) ?? '';
  return /^\+?\d{1,10}$/.test(text) ? Number(text) : undefined;
}

function unlessEmpty<Item>(list: Item[]): Item[] | undefined {
  return list.length > 0 ? list : undefined;
}

function attribute(element: XmlElement | undefined, name: string): string | undefined {
  return attributeOf(element, name)?.trim();
}

function trimmed(element: XmlElement | undefined): string | undefined {
  return element && ownText(element).trim();
}
