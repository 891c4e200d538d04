import type { Query } from '../protocol/wire/query.ts';
import { fittedReply } from '../service/answer/sharePointReply.ts';
import { writePacket, type Element, type Packet, type Result } from './packets.ts';

/** All the results, a whole packet, or its XML. Nothing, or no results, means "not found". */
export type Answer = readonly Result[] | Packet | string | undefined;

/** Nodes get the query's domain and id. XML is sent as it is. */
export function replyOf(
  answer: Answer,
  query: Query,
  target: 'office' | 'sharepoint',
): string | undefined {
  if (answer === undefined || typeof answer === 'string') return answer;
  if (!isResults(answer)) return written(answer, query);
  if (answer.length === 0) return undefined;

  const count = answer.length;
  const paging = target === 'sharepoint' ? { startAt: 1, count, totalAvailable: count } : {};
  const results: Element<'Results'> = { type: 'Results', children: answer };
  const range: Element<'Range'> = { type: 'Range', ...paging, children: [results] };
  const response: Element<'Response'> = { type: 'Response', status: 'SUCCESS', children: [range] };
  const xml = written({ type: 'ResponsePacket', children: [response] }, query);
  return target === 'sharepoint' ? fittedReply(xml, query, { isPaged: false }) : xml;
}

function isResults(answer: readonly Result[] | Packet): answer is readonly Result[] {
  return Array.isArray(answer);
}

function written(packet: Packet, { domain, queryId }: Query): string {
  const children = packet.children?.map((child) => {
    return child.type === 'Response' ? { domain, queryId, ...child } : child;
  });
  return writePacket({ ...packet, children }, { compact: true });
}
