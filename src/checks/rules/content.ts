import { firstElement, runningText, textOf } from '../../protocol/packet/node.ts';
import { childRule, definitionOf } from '../../protocol/vocabulary/index.ts';
import { addStarter, remove, setFields } from '../fixes.ts';
import type { ElementRule, Finding } from '../rule.ts';

const UNCONFIRMED = 'is inferred, not confirmed by any source. The pane may treat it differently.';

export const contentRules: ElementRule[] = [
  {
    id: 'empty-list',
    severity: 'warning',
    summary: 'A Listbox, RadioGroup, Tabular or Properties holds nothing.',
    check: ({ node }) => {
      const item = definitionOf(node.type).list?.type;
      if (!item || firstElement(node, item)) return undefined;
      return {
        message: `The ${node.type} holds no ${item}, so the pane has nothing to show in it.`,
        field: 'children',
        fix: addStarter(`Add a ${item}`.replace('a O', 'an O'), item),
      };
    },
  },
  {
    id: 'empty-paragraph',
    severity: 'warning',
    summary: 'A paragraph has no text.',
    types: ['P'],
    check: ({ node }) => {
      // A no-break space is how people make a blank line on purpose.
      if (/[^ \t\r\n]/.test(runningText(node)) || firstElement(node, 'Unknown')) return undefined;
      return {
        message: 'The paragraph has no text, so the pane shows a gap at most.',
        field: 'children',
        fix: remove('Remove it'),
      };
    },
  },
  {
    id: 'missing-query',
    severity: 'error',
    summary: 'A NewQuery has no query.',
    types: ['NewQuery'],
    check: ({ node }) => {
      if (textOf(node, 'query').trim() !== '') return undefined;
      const hasText = typeof node.text === 'string' && node.text.trim() !== '';
      return {
        message: 'The search link has no query, so clicking it searches for nothing.',
        field: 'query',
        fix: hasText ? setFields('Search for its text', { query: node.text }) : undefined,
      };
    },
  },
  {
    id: 'unconfirmed',
    severity: 'note',
    summary: 'The design uses something that no source confirms.',
    check: ({ node, parent, ancestors }) => {
      const findings: Finding[] = [];
      const note = (message: string): void =>
        void findings.push({ message, field: message, once: message });
      for (const field of definitionOf(node.type).fields) {
        if (field.evidence !== 'unconfirmed' || node[field.name] === undefined) continue;
        note(`The ${field.attribute ?? field.element} of ${node.type} ${UNCONFIRMED}`);
      }
      const rule = childRule(ancestors, node.type);
      if (rule?.evidence === 'unconfirmed') note(`${node.type} in ${parent?.type} ${UNCONFIRMED}`);
      if (node.type === 'Actions' && node.data === undefined) {
        note(`That Actions without Data use the paragraph's text ${UNCONFIRMED}`);
      }
      const isFormLink = parent?.type === 'Form' && definitionOf(node.type).sharedWithForm;
      if (isFormLink && !rule?.tolerated)
        note(`The markup of ${node.type} in a Form ${UNCONFIRMED}`);
      return findings;
    },
  },
  {
    id: 'seen-once',
    severity: 'warning',
    summary: 'An element stands where one sample has it, but no schema.',
    check: ({ node, parent, ancestors }) => {
      if (!childRule(ancestors, node.type)?.tolerated) return undefined;
      return {
        message: `${node.type} in ${parent?.type} is seen in one sample but in no schema. The pane may leave it out.`,
      };
    },
  },
];
