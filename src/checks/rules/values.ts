import { withFields } from '../../protocol/packet/tree.ts';
import type { PacketNode } from '../../protocol/packet/node.ts';
import { isGuid, newGuid } from '../../protocol/vocabulary/simpleTypes.ts';
import type { Field } from '../../protocol/vocabulary/definition.ts';
import { eachField, nameOf } from '../eachField.ts';
import { change, quoted, setFields } from '../fixes.ts';
import type { ElementRule, Site } from '../rule.ts';

const SHAREPOINT_DOMAIN_LENGTH = 255;

const SHAPES: Partial<Record<Field['kind'], { pattern: RegExp; wanted: string }>> = {
  boolean: { pattern: /^(true|false|1|0)$/, wanted: 'true or false' },
  integer: { pattern: /^[+-]?\d+$/, wanted: 'a whole number' },
  number: { pattern: /^([+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?|-?INF|NaN)$/, wanted: 'a number' },
  dateTime: {
    pattern: /^\d{4}-(0\d|1[0-2])-[0-3]\dT[0-2]\d:[0-5]\d:[0-5]\d(\.\d+)?(Z|[+-]\d\d:\d\d)?$/,
    wanted: 'a date and time such as 2024-01-15T09:00:00Z',
  },
};

function isSharePointDomain(field: Field, { target }: Site): boolean {
  return target === 'sharepoint' && field.name === 'domain';
}

export const valueRules: ElementRule[] = [
  {
    id: 'bad-guid',
    severity: 'error',
    summary: 'A domain or QueryId is not a GUID.',
    types: ['Response'],
    check: eachField((text, field, site) => {
      if (field.kind !== 'guid' || isGuid(text) || isSharePointDomain(field, site))
        return undefined;
      const braced = `{${text.replace(/[{}\s]/g, '')}}`;
      const mend = (node: PacketNode): PacketNode => {
        return withFields(node, { [field.name]: isGuid(braced) ? braced : newGuid() });
      };
      return {
        message: `The ${nameOf(field, site)}, ${quoted(text)}, is not a GUID. The pane cannot match the reply to its query.`,
        fix: change(isGuid(braced) ? 'Mend the GUID' : 'Generate a GUID', mend),
      };
    }),
  },
  {
    id: 'bad-value',
    severity: 'warning',
    summary: 'A flag, number or date does not have the form of one, or is too small.',
    check: eachField((text, field, site) => {
      const shape = SHAPES[field.kind];
      if (!shape) return undefined;
      const isTooSmall = field.min !== undefined && Number(text) < field.min;
      if (shape.pattern.test(text) && !isTooSmall) return undefined;
      const wanted = isTooSmall ? `at least ${field.min}` : shape.wanted;
      const flag = field.kind === 'boolean' ? /^(true|yes|on)$/i.test(text.trim()) : undefined;
      const mended = isTooSmall ? field.min : flag;
      const label = mended === undefined ? 'Remove it' : `Set it to ${mended}`;
      return {
        message: `The ${nameOf(field, site)} is ${quoted(text)}, but must be ${wanted}. The pane may ignore it, or show nothing.`,
        fix: setFields(label, { [field.name]: mended }),
      };
    }),
  },
  {
    id: 'too-long',
    severity: 'error',
    summary: 'A value is longer than the schema allows.',
    check: eachField((text, field, site) => {
      const limit = isSharePointDomain(field, site) ? SHAREPOINT_DOMAIN_LENGTH : field.maxLength;
      const characters = limit && text.length > limit ? [...text] : [];
      if (!limit || characters.length <= limit || field.kind === 'controlId') return undefined;
      return {
        message: `The ${nameOf(field, site)} has ${characters.length} characters, and the limit is ${limit}. The pane may refuse the reply.`,
        fix: setFields(`Cut it to ${limit}`, { [field.name]: characters.slice(0, limit).join('') }),
      };
    }),
  },
];
