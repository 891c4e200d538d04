import { withFields } from '../../protocol/packet/tree.ts';
import { elementsOf, firstElement, textOf, type PacketNode } from '../../protocol/packet/node.ts';
import { lastShown, pagingOf } from '../../protocol/packet/paging.ts';
import { newGuid } from '../../protocol/vocabulary/simpleTypes.ts';
import { blankPacket } from '../../design/model/create.ts';
import { SUCCESS } from '../../protocol/vocabulary/envelope.ts';
import { definitionOf } from '../../protocol/vocabulary/index.ts';
import { change, quoted, setFields } from '../fixes.ts';
import type { ElementRule } from '../rule.ts';

const STATUSES = definitionOf('Response').fields.find(({ name }) => name === 'status')?.choices;

export const envelopeRules: ElementRule[] = [
  {
    id: 'missing-response',
    severity: 'error',
    summary: 'The packet has no Response.',
    types: ['ResponsePacket'],
    check: ({ node, target }) => {
      if (firstElement(node, 'Response')) return undefined;
      const addResponse = (packet: PacketNode): PacketNode => {
        const children = [
          ...elementsOf(blankPacket(target, newGuid())),
          ...(packet.children ?? []),
        ];
        return withFields(packet, { children });
      };
      return {
        message: 'The packet has no Response, so the pane shows nothing.',
        fix: change('Add a Response', addResponse),
      };
    },
  },
  {
    id: 'missing-status',
    severity: 'error',
    summary: 'A Response has no Status.',
    types: ['Response'],
    check: ({ node }) => {
      if (textOf(node, 'status') !== '') return undefined;
      return {
        message: 'The Response has no Status, so the pane shows nothing.',
        field: 'status',
        fix: setFields('Set it to SUCCESS', { status: SUCCESS }),
      };
    },
  },
  {
    id: 'unknown-status',
    severity: 'warning',
    summary: 'The Status is none of the known ones.',
    types: ['Response'],
    check: ({ node: { status } }) => {
      if (typeof status !== 'string' || status === '' || STATUSES?.includes(status))
        return undefined;
      const proper = STATUSES?.find((known) => known === status.toUpperCase());
      return {
        message: `The status ${quoted(status)} is not a known one, so the pane may show no results.`,
        field: 'status',
        fix: proper ? setFields(`Write ${proper}`, { status: proper }) : undefined,
      };
    },
  },
  {
    id: 'missing-domain',
    severity: 'warning',
    summary: 'A Response has no domain.',
    types: ['Response'],
    target: 'office',
    check: ({ node }) => {
      if (node.domain !== undefined) return undefined;
      return {
        message: 'The Response has no domain, so the pane may not know which service answered.',
        fix: change('Generate a GUID', (response) => withFields(response, { domain: newGuid() })),
      };
    },
  },
  {
    id: 'paging',
    severity: 'warning',
    summary: 'StartAt and Count run past TotalAvailable.',
    types: ['Range'],
    needsData: true,
    check: ({ node }) => {
      const paging = pagingOf(node);
      if (!paging || paging.count === 0 || lastShown(paging) <= paging.total) return undefined;
      const last = lastShown(paging);
      return {
        message: `Results ${paging.startAt} to ${last} cannot be among ${paging.total} in all, so Next and Previous would mislead.`,
        field: 'totalAvailable',
        fix: setFields(`Set the total to ${last}`, { totalAvailable: last }),
      };
    },
  },
];
