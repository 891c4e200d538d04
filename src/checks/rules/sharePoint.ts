import {
  documentsOf,
  pagingNumber,
  withBlankRange,
  withOnlyProperties,
} from '../../design/edits/sharePoint.ts';
import {
  elementsOf,
  firstElement,
  isTemplate,
  xmlNameOf,
  type PacketNode,
} from '../../protocol/packet/node.ts';
import { withFields } from '../../protocol/packet/tree.ts';
import { isForTarget } from '../../protocol/vocabulary/definition.ts';
import { definitionOf } from '../../protocol/vocabulary/index.ts';
import { PROPERTIES_NAMESPACE } from '../../protocol/vocabulary/namespaces.ts';
import { SUCCESS } from '../../protocol/vocabulary/statuses.ts';
import { change, isConditional, onlyIf, remove, setFields } from '../support/fixes.ts';
import type { ElementRule, Finding } from '../support/rule.ts';

const REFUSED = 'A SharePoint client may refuse the reply.';
const base = { severity: 'error', target: 'sharepoint' } as const;

const removeRange = onlyIf(
  ({ ancestors }) => !isTemplate(ancestors.at(-1)?.status),
  remove('Remove the Range'),
);

// A Range that the sample hides is there all the same.
const addRange = onlyIf(
  ({ node }) => !isTemplate(node.status) && !firstElement(node, 'Range'),
  change('Add a Range', withBlankRange),
);

const turnIntoProperties = onlyIf(
  ({ node }) => !elementsOf(node, 'Properties').some(isConditional),
  change('Turn them into properties', withOnlyProperties),
);

export const sharePointRules: ElementRule[] = [
  {
    ...base,
    id: 'sharepoint-only-one',
    summary: 'There is more than one Response or Range.',
    types: ['ResponsePacket', 'Response'],
    check: ({ node }) => {
      const type = node.type === 'Response' ? 'Range' : 'Response';
      const message = `SharePoint's dialect has only one ${type}. ${REFUSED}`;
      const surplus = elementsOf(node, type).slice(1);
      return surplus.map((extra) => ({ node: extra, message, fix: remove('Remove it') }));
    },
  },
  {
    ...base,
    id: 'sharepoint-element',
    summary: "An element is not in SharePoint's dialect.",
    check: ({ node, parent }) => {
      const isInDialect = ({ type }: PacketNode): boolean =>
        isForTarget(definitionOf(type), 'sharepoint');
      if (!parent || !isInDialect(parent) || isInDialect(node)) return undefined;
      if (node.type === 'Unknown' && parent.type === 'Property') return undefined;
      const message = `SharePoint's dialect has no ${xmlNameOf(node)} in ${parent.type}. ${REFUSED}`;
      // SharePoint 2007's reference lists the two contexts.
      const severity = node.type.endsWith('Context') ? 'warning' : 'error';
      return { message, severity, fix: remove('Remove it') };
    },
  },
  {
    ...base,
    id: 'sharepoint-field',
    summary: "An attribute or field is not in SharePoint's dialect.",
    check: ({ node }) => {
      const { fields } = definitionOf(node.type);
      const foreign = fields.filter((field) => field.target === 'office' && field.name in node);
      return foreign.map((field) => ({
        message: `SharePoint's dialect has no ${field.attribute ?? field.element} on ${node.type}. ${REFUSED}`,
        // Clients may well ignore an attribute, and SharePoint 2007's reference lists Copyright.
        severity: field.attribute || field.name === 'copyright' ? 'warning' : 'error',
        subject: field.name,
        fix: setFields('Remove it', { [field.name]: undefined }),
      }));
    },
  },
  {
    ...base,
    id: 'sharepoint-range',
    summary: 'Range must be there if, and only if, Status is SUCCESS.',
    types: ['Response'],
    needsData: true,
    check: ({ node }) => {
      const range = firstElement(node, 'Range');
      if (!node.status || (node.status === SUCCESS) === !!range) return undefined;
      if (range) {
        const message = `With an error status there must be no Range. ${REFUSED}`;
        return { node: range, message, fix: removeRange };
      }
      return { message: `SUCCESS needs a Range. ${REFUSED}`, fix: addRange };
    },
  },
  {
    ...base,
    id: 'sharepoint-paging',
    summary:
      'StartAt, Count or TotalAvailable is missing, or Count is not the number of Documents.',
    types: ['Range'],
    needsData: true,
    check: ({ node }) => {
      const count = documentsOf(node).length;
      const isComplete = ['startAt', 'count', 'totalAvailable'].every((field) => field in node);
      if (isComplete && Number(node.count) === count) return undefined;
      const fault = isComplete
        ? `Count is ${String(node.count)}, but the number of Documents is ${count}.`
        : 'Range needs StartAt, Count and TotalAvailable.';
      return {
        message: `${fault} A SharePoint client would page wrongly.`,
        field: 'count',
        fix: change('Count the documents', (range) => withPaging(range, count)),
      };
    },
  },
  {
    ...base,
    id: 'sharepoint-empty-results',
    summary: 'Results holds no Document.',
    types: ['Results'],
    check: ({ node }) => {
      if (elementsOf(node).length > 0) return undefined;
      const message = `Results must hold a Document, or be left out. ${REFUSED}`;
      return { message, field: 'children', fix: node.children ? undefined : remove('Remove it') };
    },
  },
  {
    ...base,
    id: 'sharepoint-debug-message',
    summary: 'There is a DebugErrorMessage on SUCCESS.',
    types: ['Response'],
    check: ({ node }) => {
      if (node.status !== SUCCESS || node.debugErrorMessage === undefined) return undefined;
      return {
        message: `On SUCCESS there must be no DebugErrorMessage. ${REFUSED}`,
        fix: setFields('Remove it', { debugErrorMessage: undefined }),
      };
    },
  },
  {
    ...base,
    id: 'sharepoint-document',
    summary: 'A Document needs a LinkUrl, then either Description and Date, or Properties.',
    types: ['Document'],
    check: ({ node }) => documentFaults(node),
  },
  {
    ...base,
    id: 'sharepoint-property',
    summary: 'A Property lacks its Name, Type or Value.',
    types: ['Property'],
    check: ({ node }) => {
      const isComplete = node.name && node.valueType && (node.value !== undefined || node.children);
      if (isComplete) return undefined;
      return {
        message: `A Property needs a Name, a Type and a Value. ${REFUSED}`,
        fix: setFields('Fill them in', {
          name: node.name || 'Name',
          valueType: node.valueType || 'String',
          // A Value that holds elements is among the children.
          value: node.children ? node.value : (node.value ?? ''),
        }),
      };
    },
  },
  {
    id: 'sharepoint-part',
    severity: 'note',
    summary: "A design for the Office pane uses a part of SharePoint's dialect.",
    target: 'office',
    types: ['Properties'],
    check: ({ node }) => {
      const message = "Properties are SharePoint's. The Office pane may not show them.";
      // In their other namespace, Office's schema lets them pass as the service's own elements.
      const severity = node.namespace === PROPERTIES_NAMESPACE ? 'note' : 'warning';
      return { message, severity, once: severity };
    },
  },
];

/** Sets Count, and fills in the other two numbers only where they are missing. */
function withPaging(range: PacketNode, count: number): PacketNode {
  const skipped = Math.max((pagingNumber(range.startAt) ?? 1) - 1, 0);
  const { startAt = 1, totalAvailable = skipped + count } = range;
  return withFields(range, { startAt, count, totalAvailable });
}

function documentFaults(document: PacketNode): Finding[] {
  const findings: Finding[] = [];
  if (!document.linkUrl) {
    findings.push({ message: `A Document needs an address. ${REFUSED}`, field: 'linkUrl' });
  }
  const given = ['description', 'date'].filter((field) => field in document).length;
  const hasProperties = !!firstElement(document, 'Properties');
  if (hasProperties && given > 0) {
    findings.push({
      message: `A Document has Description and Date, or Properties, but not both. ${REFUSED}`,
      fix: turnIntoProperties,
    });
  } else if (!hasProperties && given < 2) {
    const fill = (node: PacketNode): PacketNode => {
      const { description = '', date = new Date().toISOString() } = node;
      return withFields(node, { description, date });
    };
    findings.push({
      message:
        'A Document without Properties needs both Description and Date. A client may miss them.',
      severity: 'warning',
      fix: change('Add what is missing', fill),
    });
  }
  return findings;
}
