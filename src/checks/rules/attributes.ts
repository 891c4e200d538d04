import { addElements } from '../../design/edits/elements.ts';
import { removeElements } from '../../design/edits/rearranging.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import {
  textOf,
  valueOf,
  type ExtraAttribute,
  type PacketNode,
} from '../../protocol/packet/node.ts';
import { withExtras, withFields } from '../../protocol/packet/tree.ts';
import { locateKey } from '../../protocol/packet/walk.ts';
import { adoptAttribute } from '../../protocol/read/adopt.ts';
import type { Field } from '../../protocol/vocabulary/definition.ts';
import { childRule, fieldsOf } from '../../protocol/vocabulary/index.ts';
import { change, move, onlyIf, setFields } from '../support/fixes.ts';
import { nearMatch } from '../support/nearMatch.ts';
import { quoted } from '../support/quoted.ts';
import type { ElementRule, Finding, Site } from '../support/rule.ts';

const SCHEMA_INSTANCE = 'http://www.w3.org/2001/XMLSchema-instance';

/** What only a control can have goes, and the link keeps its address. */
const moveLinkToContent = move(
  'Make it a link below the form',
  (packet, { node, ancestors }, target) => {
    const link = withFields(node, {
      id: undefined,
      action: undefined,
      disabled: undefined,
      submitUrl: undefined,
      namespace: undefined,
    });
    const without = removeElements(packet, [keyOf(node)]);
    const holder = ancestors.findLast(({ type }) => type === 'Form') ?? packet;
    const form = locateKey(without, keyOf(holder));
    return (form && addElements(without, [link], form, target)?.packet) ?? packet;
  },
);

export const attributeRules: ElementRule[] = [
  {
    id: 'misspelled-attribute',
    severity: 'warning',
    summary: 'An unknown attribute is nearly a known one, or is a common guess at one.',
    check: (site) => {
      return site.node.attributes?.flatMap((extra, index): Finding[] => {
        const field = fieldMeant(extra, site);
        if (!field) return [];
        const adopt = (node: PacketNode): PacketNode => {
          return adoptAttribute(node, node.attributes?.[index] ?? extra, field);
        };
        const message = `${holderName(extra, site)} has ${field.attribute}, not ${extra.name}, so the pane ignores it.`;
        return [{ message, subject: extra.name, fix: change(`Make it ${field.attribute}`, adopt) }];
      });
    },
  },
  {
    id: 'unknown-attribute',
    severity: 'warning',
    summary: 'An element has an attribute that the schema lacks. It is kept.',
    check: (site) => {
      if (site.node.type === 'Unknown') return undefined;
      return site.node.attributes?.flatMap((extra, index): Finding[] => {
        if (isAllowedAnywhere(extra, site.node) || fieldMeant(extra, site)) return [];
        const drop = (node: PacketNode): PacketNode => {
          return withExtras(node, node.attributes?.toSpliced(index, 1) ?? []);
        };
        const message = `The schema has no ${extra.name} on ${holderName(extra, site)}. The pane may ignore it, or refuse the reply.`;
        return [{ message, subject: `${extra.on} ${extra.name}`, fix: change('Remove it', drop) }];
      });
    },
  },
  {
    id: 'misplaced-field',
    severity: 'warning',
    summary: 'An element has something that its name has only in another place.',
    check: ({ node, parent, definition, parentDefinition }) => {
      const fields = fieldsOf(node.type);
      if (fields.length === definition.fields.length) return undefined;
      // A misplaced element is one problem.
      if (!parent || !childRule(parentDefinition, node.type)) return undefined;
      const isMisplaced = ({ name }: Field): boolean => {
        return (
          valueOf(node, name) !== undefined && !definition.fields.some((own) => own.name === name)
        );
      };
      return fields.filter(isMisplaced).map((field): Finding => {
        const name = field.attribute ?? field.element;
        const remove = setFields(`Remove the ${name}`, { [field.name]: undefined });
        if (definition.kind === 'FormHyperlink' && field.name === 'url') {
          const message =
            'A Hyperlink in a Form works like a button and has no url, so it opens nothing.';
          return { message, subject: name, fix: moveLinkToContent, otherFix: remove };
        }
        const message = `In ${parent.type}, ${node.type} has no ${name}, so the pane ignores it.`;
        return { message, subject: field.name, fix: remove };
      });
    },
  },
  {
    id: 'text-was-value',
    severity: 'warning',
    summary: 'A text box from format version 1 has a Text, which was shown as its value then.',
    types: ['Edit'],
    check: ({ node }) => {
      if (!node.textWasValue) return undefined;
      const makeValue = (edit: PacketNode): PacketNode => {
        return withFields(edit, { value: edit.text, text: undefined, textWasValue: undefined });
      };
      return {
        message: `${quoted(textOf(node, 'text'))} was designed as the text in this box, but Text is the box's caption.`,
        fix: onlyIf((at) => !at.node.value, change('Put it in the box', makeValue)),
        otherFix: setFields('Keep it as the caption', { textWasValue: undefined }),
      };
    },
  },
];

function holderName({ on }: ExtraAttribute, { node }: Site): string {
  return on?.split('/').at(-1) ?? node.type;
}

/** Namespace declarations, and hints on where to find the schema. */
function isAllowedAnywhere({ name, on }: ExtraAttribute, node: PacketNode): boolean {
  const [prefix, local] = name.split(':');
  if (prefix === 'xmlns') return true;
  const declaration = node.attributes?.find((extra) => {
    return extra.name === `xmlns:${prefix}` && extra.on === on;
  });
  const isHint = local === 'schemaLocation' || local === 'noNamespaceSchemaLocation';
  return isHint && declaration?.value === SCHEMA_INSTANCE;
}

function fieldMeant({ name, on }: ExtraAttribute, { node, definition }: Site): Field | undefined {
  const unset = definition.fields.filter((field) => {
    return field.attribute && field.element === on && valueOf(node, field.name) === undefined;
  });
  const near = nearMatch(
    name,
    unset.map(({ attribute = '' }) => attribute),
  );
  return unset.find((field) => field.mistakenName === name || field.attribute === near);
}
