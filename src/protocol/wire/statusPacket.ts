import { RESPONSE_NAMESPACE } from '../vocabulary/namespaces.ts';
import type { Query } from './query.ts';
import { xmlElement, type XmlElement } from '../xml/tree.ts';

/** The status of a query that no screen answers. */
export const UNANSWERED = 'ERROR_NO_RESULTS_FOUND';

const MAX_MESSAGE_LENGTH = 2048;

/** A reply that holds nothing but a status and, for a developer, its cause. */
export function statusPacket(
  { domain, queryId }: Pick<Query, 'domain' | 'queryId'>,
  status: string,
  cause?: string,
): XmlElement {
  const texts = {
    QueryId: queryId,
    Status: status,
    DebugErrorMessage: cause?.slice(0, MAX_MESSAGE_LENGTH),
  };
  const children = Object.entries(texts).flatMap(([name, text]) => {
    return text === undefined ? [] : [xmlElement(RESPONSE_NAMESPACE, name, [text])];
  });
  const response = xmlElement(RESPONSE_NAMESPACE, 'Response', children, { domain: domain ?? '' });
  return xmlElement(RESPONSE_NAMESPACE, 'ResponsePacket', [response]);
}
