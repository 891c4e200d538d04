import { RESPONSE_NAMESPACE } from '../vocabulary/namespaces.ts';
import type { Query } from './query.ts';
import { xmlElement, type XmlElement } from '../xml/tree.ts';

/** The status of a query that no screen answers. */
export const UNANSWERED = 'ERROR_NO_RESULTS_FOUND';

/** A reply that holds nothing but a status. */
export function statusPacket({ domain, queryId }: Query, status: string): XmlElement {
  const children = [xmlElement(RESPONSE_NAMESPACE, 'Status', [status])];
  if (queryId !== undefined) children.unshift(xmlElement(RESPONSE_NAMESPACE, 'QueryId', [queryId]));
  const response = xmlElement(RESPONSE_NAMESPACE, 'Response', children, { domain: domain ?? '' });
  return xmlElement(RESPONSE_NAMESPACE, 'ResponsePacket', [response]);
}
