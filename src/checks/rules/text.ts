import { referencesIn } from '../../design/model/references.ts';
import {
  childrenOf,
  elementsOf,
  isNode,
  type Child,
  type PacketNode,
} from '../../protocol/packet/node.ts';
import { withChildren, withFields } from '../../protocol/packet/tree.ts';
import { holdsProse, trimSpace } from '../../protocol/read/readValues.ts';
import {
  isOwnText,
  type ElementDefinition,
  type Field,
} from '../../protocol/vocabulary/definition.ts';
import { childRule } from '../../protocol/vocabulary/index.ts';
import { FORBIDDEN_CHARACTERS } from '../../protocol/xml/escape.ts';
import { eachField } from '../support/eachField.ts';
import { change, setFields } from '../support/fixes.ts';
import { quoted } from '../support/quoted.ts';
import type { ElementRule, Fix } from '../support/rule.ts';

export const textRules: ElementRule[] = [
  {
    id: 'line-break',
    severity: 'warning',
    summary: 'Text holds a line break, which the pane ignores.',
    check: textRule({
      applies: (field) => holdsProse(field) && !field.multiline,
      test: (text) => /[\r\n]/.test(trimSpace(text)),
      message: 'The pane ignores line breaks in text. Each line needs a paragraph of its own.',
      label: 'Use spaces',
      mend: (text) => text.replace(/[ \t\r\n]+/g, (gap) => (/[\r\n]/.test(gap) ? ' ' : gap)),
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
  {
    id: 'stray-text',
    severity: 'warning',
    summary: 'Text stands directly in an element that holds only elements.',
    check: ({ node, definition }) => {
      if (definition.mixed || node.type === 'Unknown' || definition.fields.some(isOwnText))
        return undefined;
      const text = node.children?.find(
        (child) => typeof child === 'string' && trimSpace(child) !== '',
      );
      if (typeof text !== 'string') return undefined;
      return {
        message: `The text ${quoted(text)} stands directly in ${node.type}, where the pane does not look for it.`,
        fix: referencesIn(node).length > 0 ? undefined : strayTextFix(node, definition, text),
      };
    },
  },
];

function strayTextFix({ text }: PacketNode, definition: ElementDefinition, named: string): Fix {
  if (text === undefined && definition.fields.some(({ element }) => element === 'Text')) {
    return change('Put it in Text', (node) => {
      const stray = childrenOf(node).filter((child) => typeof child === 'string');
      return withChildren(withFields(node, { text: stray.join(' ') }), elementsOf(node));
    });
  }
  if (!childRule(definition, 'P')) {
    return change('Remove the text', (node) => {
      return withChildren(
        node,
        childrenOf(node).filter((child) => child !== named),
      );
    });
  }
  const asParagraph = (child: Child): Child => {
    if (isNode(child)) return child;
    const isLayout = typeof child === 'string' && trimSpace(child) === '';
    return isLayout ? '' : { type: 'P', children: [child] };
  };
  return change('Make it a paragraph', (node) =>
    withChildren(node, childrenOf(node).map(asParagraph)),
  );
}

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
    if (!isAtFault || !site.definition.mixed) return inFields(site);
    return { message, field: 'children', fix: change(label, mendChildren) };
  };
}
