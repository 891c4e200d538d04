import { blankPacket } from '../../design/model/create.ts';
import {
  elementsOf,
  firstElement,
  isTemplate,
  textOf,
  type PacketNode,
} from '../../protocol/packet/node.ts';
import { lastShown, pagingOf } from '../../protocol/packet/paging.ts';
import { withFields } from '../../protocol/packet/tree.ts';
import { newGuid } from '../../protocol/vocabulary/simpleTypes.ts';
import { STATUSES, SUCCESS } from '../../protocol/vocabulary/statuses.ts';
import { isUnsigned } from '../../protocol/vocabulary/valueTypes.ts';
import { change, setFields } from '../support/fixes.ts';
import { nearMatch } from '../support/nearMatch.ts';
import { quoted } from '../support/quoted.ts';
import type { ElementRule } from '../support/rule.ts';

const TARGET_NAMES = { office: 'the Office pane', sharepoint: 'SharePoint' };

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
    severity: 'error',
    summary: "The Status is not one of the target's.",
    types: ['Response'],
    check: ({ node, target }) => {
      const status = textOf(node, 'status');
      const known: readonly string[] = STATUSES[target];
      if (isTemplate(node.status) || status === '' || known.includes(status)) return undefined;
      const isSuccess = /^(ok|200|true|succeeded)$/i.test(status);
      const failure = /^(error|fail)/i.test(status) ? 'ERROR_SERVER' : undefined;
      const meant = isSuccess ? SUCCESS : (nearMatch(status.trim(), known) ?? failure);
      return {
        message: `${quoted(status)} is not a status that ${TARGET_NAMES[target]} knows, so it may show no results.`,
        field: 'status',
        fix: meant ? setFields(`Write ${meant}`, { status: meant }) : undefined,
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
        message:
          'The Response has no domain, which is the id of its service, so the pane may not know which service answered.',
        fix: change('Make a new id', (response) => withFields(response, { domain: newGuid() })),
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
      const setTotal = setFields(`Set the total to ${last}`, { totalAvailable: last });
      return {
        message: `Results ${paging.startAt} to ${last} cannot be among ${paging.total} in all, so Next and Previous would mislead.`,
        field: 'totalAvailable',
        fix: isUnsigned(String(last)) ? setTotal : undefined,
      };
    },
  },
];
