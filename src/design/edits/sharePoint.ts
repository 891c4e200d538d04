import { keyOf } from '../../protocol/packet/identity.ts';
import {
  childrenOf,
  elementsOf,
  firstElement,
  isNode,
  type PacketNode,
} from '../../protocol/packet/node.ts';
import { mapTree, updateFirst, withChildren, withFields } from '../../protocol/packet/tree.ts';
import { SUCCESS } from '../../protocol/vocabulary/statuses.ts';
import { blankRange } from '../model/create.ts';

export function documentsOf(range: PacketNode | undefined): PacketNode[] {
  return elementsOf(firstElement(range, 'Results'), 'Document');
}

/** After an edit, brings along what SharePoint's dialect ties to the thing that changed. */
export function keepDialect(before: PacketNode, after: PacketNode): PacketNode {
  const old = firstElement(before, 'Response');
  const oldDocuments = documentsOf(firstElement(old, 'Range'));
  const hadProperties = new Set(
    oldDocuments.filter((document) => firstElement(document, 'Properties')).map(keyOf),
  );

  return updateFirst(after, ['Response'], (response) => {
    const settled = response.status === old?.status ? response : followStatus(response);
    return updateFirst(settled, ['Range'], (range) => {
      const described = mapTree(range, (node) => {
        const gainedProperties =
          firstElement(node, 'Properties') && !hadProperties.has(keyOf(node));
        return gainedProperties ? withOnlyProperties(node) : node;
      });
      const isSameCount = documentsOf(range).length === oldDocuments.length;
      return isSameCount ? described : withCountedDocuments(described);
    });
  });
}

function withCountedDocuments(range: PacketNode): PacketNode {
  const count = documentsOf(range).length;
  const startAt = Number(range.startAt) || 1;
  const last = startAt + count - 1;
  const wasLastPage = Number(range.totalAvailable) === startAt + Number(range.count) - 1;
  const totalAvailable = wasLastPage ? last : Math.max(Number(range.totalAvailable) || 0, last);
  const children = childrenOf(range).filter((child) => {
    return !isNode(child) || child.type !== 'Results' || child.children;
  });
  return withChildren(withFields(range, { startAt, count, totalAvailable }), children);
}

/** A Document has a description and a date, or Properties. The former become the latter. */
export function withOnlyProperties(document: PacketNode): PacketNode {
  const both: PacketNode[] = [
    { type: 'Property', name: 'Description', valueType: 'String', value: document.description },
    { type: 'Property', name: 'Date', valueType: 'DateTime', value: document.date },
  ];
  const moved = both.filter(({ value }) => value !== undefined);
  const bare = withFields(document, { description: undefined, date: undefined });
  return updateFirst(bare, ['Properties'], (properties) => {
    return withChildren(properties, [...moved, ...childrenOf(properties)]);
  });
}

/** A Range that holds documents is left for the author to remove. */
function followStatus(response: PacketNode): PacketNode {
  const range = firstElement(response, 'Range');
  const others = childrenOf(response).filter((child) => child !== range);
  if (response.status === SUCCESS) {
    return withChildren(response, [...others, range ?? blankRange('sharepoint')]);
  }
  return documentsOf(range).length > 0 ? response : withChildren(response, others);
}
