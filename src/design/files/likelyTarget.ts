import { elementsOf, firstElement, textOf, type PacketNode } from '../../protocol/packet/node.ts';
import { findAll } from '../../protocol/packet/walk.ts';
import type { Target } from '../../protocol/vocabulary/definition.ts';
import { STATUSES, SUCCESS } from '../../protocol/vocabulary/statuses.ts';

const PAGING_FIELDS = ['startAt', 'count', 'totalAvailable'] as const;

/** The dialect that XML was written in. What only one of them has decides, and then the shape. */
export function likelyTarget(packet: PacketNode, isFragment: boolean): Target {
  const nodes = findAll(packet, ({ type }) => type !== 'Unknown').map(({ node }) => node);
  if (nodes.some(({ type }) => type === 'Content' || type === 'Form')) return 'office';
  if (nodes.some(isOnlySharePoints)) return 'sharepoint';
  if (nodes.some(isOnlyOffices)) return 'office';

  const response = firstElement(packet, 'Response');
  const range = firstElement(response, 'Range');
  const documents = elementsOf(firstElement(range, 'Results'), 'Document');
  const isPaged = isFragment || PAGING_FIELDS.every((field) => range?.[field] !== undefined);
  const areDated = documents.length > 0 && documents.every(isDatedHit);
  // Office always has a GUID to echo, and SharePoint's clients send any text or none.
  if (response?.domain === undefined) {
    const isBareError = !range && !!response?.status && response.status !== SUCCESS;
    return isBareError || (isPaged && !!range) ? 'sharepoint' : 'office';
  }
  if (!/^\{|[\da-f]{8}-/i.test(textOf(response, 'domain'))) return 'sharepoint';
  const isCounted = isFragment || Number(range?.count) === documents.length;
  const hasOfficeEnvelope = packet.revision !== undefined || range?.id !== undefined;
  return areDated && isPaged && isCounted && !hasOfficeEnvelope ? 'sharepoint' : 'office';
}

function isDatedHit({ linkUrl, description, date }: PacketNode): boolean {
  return !!linkUrl && description !== undefined && date !== undefined;
}

function hasStatusOf(node: PacketNode, target: Target): boolean {
  return STATUSES[target].some((status) => status === node.status);
}

function isOnlySharePoints(node: PacketNode): boolean {
  return (
    node.type === 'Properties' || (hasStatusOf(node, 'sharepoint') && !hasStatusOf(node, 'office'))
  );
}

function isOnlyOffices(node: PacketNode): boolean {
  if (node.type === 'Media' || node.type === 'ResultType') return true;
  const { displayUrl, destinationUrl, forPay, mustDisplayCount, providerRevision } = node;
  const fields = [displayUrl, destinationUrl, forPay, mustDisplayCount, providerRevision];
  if (fields.some((value) => value !== undefined)) return true;
  return hasStatusOf(node, 'office') && !hasStatusOf(node, 'sharepoint');
}
