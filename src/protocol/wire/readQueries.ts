import type { Query } from './query.ts';
import { attributeOf, childElements, descend, ownText, type XmlElement } from '../xml/tree.ts';

/** The queries of a QueryPacket. Office may pad any value with white space. */
export function readQueries(packet: XmlElement): Query[] {
  return childElements(packet, 'Query').map((query) => {
    const parameters = descend(query, 'Context', 'Requery', 'ServiceParameters');
    const controls = childElements(descend(parameters, 'Parameters'));
    const startAt = Number(trimmed(descend(query, 'Range', 'StartAt')));
    return {
      domain: attributeOf(query, 'domain')?.trim(),
      queryId: trimmed(descend(query, 'QueryId') ?? descend(query, 'QueryID')),
      search: trimmed(descend(query, 'Context', 'QueryText')) ?? '',
      action: trimmed(descend(parameters, 'Action')),
      form: Object.fromEntries(controls.map((control) => [control.name, ownText(control).trim()])),
      startAt: Number.isSafeInteger(startAt) && startAt >= 1 ? startAt : undefined,
    };
  });
}

function trimmed(element: XmlElement | undefined): string | undefined {
  return element && ownText(element).trim();
}
