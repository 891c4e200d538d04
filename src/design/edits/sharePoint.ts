import { keyOf } from '../../protocol/packet/identity.ts';
import {
  childrenOf,
  elementsOf,
  firstElement,
  isNode,
  isTemplate,
  type PacketNode,
  type Value,
} from '../../protocol/packet/node.ts';
import { mapTree, updateFirst, withChildren, withFields } from '../../protocol/packet/tree.ts';
import { isUnsigned } from '../../protocol/vocabulary/valueTypes.ts';
import { SUCCESS } from '../../protocol/vocabulary/statuses.ts';
import { blankRange } from '../model/create.ts';
import { isEqual } from '../model/plainData.ts';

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

/** A paging number, unless it is missing, a field, or something that the schema does not allow. */
export function pagingNumber(value: Value | undefined): number | undefined {
  return !isTemplate(value) && isUnsigned(String(value)) ? Number(value) : undefined;
}

/** Fields and wrong values are the author's, so only numbers and gaps are written over. */
function withCountedDocuments(range: PacketNode): PacketNode {
  const count = documentsOf(range).length;
  const skipped = Math.max((pagingNumber(range.startAt) ?? 1) - 1, 0);
  const oldTotal = pagingNumber(range.totalAvailable) ?? 0;
  const wasLastPage = oldTotal === skipped + (pagingNumber(range.count) ?? 0);
  const total = wasLastPage ? skipped + count : Math.max(oldTotal, skipped + count);
  const updated = (old: Value | undefined, number: number): Value => {
    return old === undefined || pagingNumber(old) !== undefined ? number : old;
  };
  const counted = withFields(range, {
    startAt: range.startAt ?? 1,
    count: updated(range.count, count),
    totalAvailable: updated(range.totalAvailable, total),
  });
  // The dialect forbids an empty Results.
  const children = childrenOf(range).filter((child) => !isEqual(child, { type: 'Results' }));
  return withChildren(counted, children);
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

/** The Range goes before any elements of the service's own. */
export function withBlankRange(response: PacketNode): PacketNode {
  const children = childrenOf(response);
  const index = children.findLastIndex((child) => isNode(child) && child.type !== 'Unknown') + 1;
  return withChildren(response, children.toSpliced(index, 0, blankRange('sharepoint')));
}

/** An error drops only a Range that SUCCESS would bring back. Any other is the author's to remove. */
function followStatus(response: PacketNode): PacketNode {
  const { status } = response;
  if (!status || isTemplate(status)) return response;
  const ranges = elementsOf(response, 'Range');
  if (status === SUCCESS) return ranges.length > 0 ? response : withBlankRange(response);
  if (!isEqual(ranges, [blankRange('sharepoint')])) return response;
  return withChildren(
    response,
    childrenOf(response).filter((child) => child !== ranges[0]),
  );
}
