import { withChildren } from '../../protocol/packet/tree.ts';
import { childrenOf, type PacketNode } from '../../protocol/packet/node.ts';
import { holdsProse, trimSpace } from '../../protocol/read/readValues.ts';
import type { Field } from '../../protocol/vocabulary/definition.ts';
import { definitionOf } from '../../protocol/vocabulary/index.ts';
import { FORBIDDEN_CHARACTERS } from '../../protocol/xml/escape.ts';
import { eachField } from '../eachField.ts';
import { change, setFields } from '../fixes.ts';
import type { ElementRule } from '../rule.ts';

export const textRules: ElementRule[] = [
  {
    id: 'line-break',
    severity: 'warning',
    summary: 'Text holds a line break, which the pane ignores.',
    check: textRule({
      // Data is inserted into a document, and the debug message is never drawn.
      applies: (field) => holdsProse(field) && !field.trailing,
      test: (text) => /[\r\n]/.test(trimSpace(text)),
      message: 'The pane ignores line breaks in text. Each line needs a paragraph of its own.',
      label: 'Use spaces',
      mend: (text) =>
        text
          .split(/[\r\n]+/)
          .map(trimSpace)
          .join(' '),
    }),
  },
  {
    id: 'unwritable-character',
    severity: 'warning',
    summary: 'Text holds a character that XML cannot carry.',
    check: textRule({
      applies: () => true,
      test: (text) => text.search(FORBIDDEN_CHARACTERS) >= 0,
      message: 'The text holds a control character that XML cannot carry. Exports leave it out.',
      label: 'Remove it',
      mend: (text) => text.replace(FORBIDDEN_CHARACTERS, ''),
    }),
  },
];

interface TextRule {
  applies: (field: Field) => boolean;
  test: (text: string) => boolean;
  message: string;
  label: string;
  mend: (text: string) => string;
}

function textRule({ applies, test, message, label, mend }: TextRule): ElementRule['check'] {
  const inFields = eachField((text, field) => {
    if (!applies(field) || !test(text)) return undefined;
    return { message, fix: setFields(label, { [field.name]: mend(text) }) };
  });
  const mendChildren = (node: PacketNode): PacketNode => {
    const children = childrenOf(node).map((child) => {
      return typeof child === 'string' ? mend(child) : child;
    });
    return withChildren(node, children);
  };
  return (site) => {
    const { node } = site;
    const isAtFault = node.children?.some((child) => typeof child === 'string' && test(child));
    if (!isAtFault || !definitionOf(node.type).mixed) return inFields(site);
    return { message, field: 'children', fix: change(label, mendChildren) };
  };
}
