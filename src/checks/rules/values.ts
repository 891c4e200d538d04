import type { PacketNode, Value } from '../../protocol/packet/node.ts';
import { withFields } from '../../protocol/packet/tree.ts';
import { holdsFlag, trimSpace, typedValue } from '../../protocol/read/readValues.ts';
import { choicesOf, type Field } from '../../protocol/vocabulary/definition.ts';
import { isGuid, newGuid } from '../../protocol/vocabulary/simpleTypes.ts';
import {
  isBoolean,
  isDateTime,
  isDouble,
  isInteger,
  isUnsigned,
} from '../../protocol/vocabulary/valueTypes.ts';
import { eachField, nameOf } from '../support/eachField.ts';
import { change, setFields } from '../support/fixes.ts';
import { nearMatch } from '../support/nearMatch.ts';
import { quoted } from '../support/quoted.ts';
import type { ElementRule, Site } from '../support/rule.ts';

const SHAREPOINT_DOMAIN_LENGTH = 255;
const MAX_CHOICES_NAMED = 4;

const SHAPES: Partial<Record<Field['kind'], { fits: (text: string) => boolean; wanted: string }>> =
  {
    boolean: { fits: isBoolean, wanted: 'true or false' },
    integer: { fits: isInteger, wanted: 'a whole number' },
    unsigned: { fits: isUnsigned, wanted: 'a whole number from 0 to 4,294,967,295' },
    number: { fits: isDouble, wanted: 'a number' },
    dateTime: { fits: isDateTime, wanted: 'a real date and time such as 2024-01-15T09:00:00Z' },
  };

export const valueRules: ElementRule[] = [
  {
    id: 'bad-guid',
    severity: 'error',
    summary: 'A domain or QueryId is not a GUID.',
    types: ['Response'],
    check: eachField((text, field, site) => {
      if (field.kind !== 'guid' || isSharePointDomain(field, site)) return undefined;
      if (isGuid(trimSpace(text))) return undefined;
      const braced = `{${text.replace(/[{}\s]/g, '')}}`;
      const mend = (node: PacketNode): PacketNode => {
        return withFields(node, { [field.name]: isGuid(braced) ? braced : newGuid() });
      };
      return {
        message: `The ${nameOf(field, site)}, ${quoted(text)}, is not a GUID. The pane cannot match the reply to its query.`,
        fix: change(isGuid(braced) ? 'Correct its braces' : 'Make a new id', mend),
      };
    }),
  },
  {
    id: 'bad-value',
    severity: 'error',
    summary: 'A flag, number, date or choice is not one that the schema allows.',
    check: eachField((text, field, site) => {
      // A wrong status has a rule of its own.
      const wanted = field.name === 'status' ? undefined : whatIsWanted(text, field, site);
      if (!wanted) return undefined;
      const meant = valueMeant(trimSpace(text), field, site);
      const label = meant === undefined ? 'Remove it' : `Set it to ${String(meant)}`;
      return {
        message: `The ${nameOf(field, site)} is ${quoted(text)}, but must be ${wanted}. The pane may ignore it, or show nothing.`,
        fix: setFields(label, { [field.name]: meant }),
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

function isSharePointDomain(field: Field, { target }: Site): boolean {
  return target === 'sharepoint' && field.name === 'domain';
}

/** What the value should be, in words; undefined if it fits. */
function whatIsWanted(text: string, field: Field, { target }: Site): string | undefined {
  const choices = choicesOf(field, target);
  if (choices) {
    if (choices.includes(text)) return undefined;
    if (choices.length > MAX_CHOICES_NAMED) return `one of the ${choices.length} in the schema`;
    return new Intl.ListFormat('en', { type: 'disjunction' }).format(choices);
  }
  const shape = SHAPES[field.kind];
  if (isTooSmall(text, field)) return `at least ${field.min ?? 0}`;
  return !shape || shape.fits(trimSpace(text)) ? undefined : shape.wanted;
}

function isTooSmall(text: string, { kind, min = 0 }: Field): boolean {
  return kind === 'unsigned' && isInteger(trimSpace(text)) && Number(text) < min;
}

/** The value that the author plainly meant, if there is one. */
function valueMeant(text: string, field: Field, { target }: Site): Value | undefined {
  if (isTooSmall(text, field)) return field.min ?? 0;
  if (holdsFlag(field) && /^(true|yes|on|1|checked|selected)$/i.test(text)) return true;
  if (holdsFlag(field) && /^(false|no|off|0)$/i.test(text)) return false;
  const withTime = text.replace(' ', 'T').replace(/^[\d-]+$/, '$&T00:00:00');
  if (field.kind === 'dateTime' && isDateTime(withTime)) return withTime;
  const choice = nearMatch(text, choicesOf(field, target) ?? []);
  return choice && typedValue(field, choice);
}
