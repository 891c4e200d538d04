import { itemsOf } from '../../design/edits/lists.ts';
import { firstElement, runningText, textOf } from '../../protocol/packet/node.ts';
import { findFirst } from '../../protocol/packet/walk.ts';
import { trimSpace } from '../../protocol/read/readValues.ts';
import { childRule, definitionOfKind } from '../../protocol/vocabulary/index.ts';
import { addStarter, remove, setFields } from '../support/fixes.ts';
import type { ElementRule } from '../support/rule.ts';

export const contentRules: ElementRule[] = [
  {
    id: 'empty-list',
    severity: 'warning',
    summary: 'A Listbox, RadioGroup or Tabular holds nothing.',
    types: ['Listbox', 'RadioGroup', 'Tabular'],
    check: ({ node, definition }) => {
      if (itemsOf(node).length > 0) return undefined;
      const { kind, type } = definitionOfKind(definition.list?.kind ?? '');
      return {
        message: `The ${node.type} holds no ${type}, so the pane has nothing to show in it.`,
        field: 'children',
        fix: addStarter(node.type === 'Tabular' ? 'Add a row' : 'Add an option', kind),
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
      if (trimSpace(runningText(node)) !== '') return undefined;
      if (findFirst(node, (inner) => inner !== node && inner.type !== 'Char')) return undefined;
      return {
        message: 'The paragraph has no text, so the pane shows a gap at most.',
        field: 'children',
        fix: remove('Remove it'),
      };
    },
  },
  {
    id: 'missing-query',
    severity: 'warning',
    summary: 'A NewQuery has no query.',
    types: ['NewQuery'],
    check: ({ node }) => {
      if (textOf(node, 'query').trim() !== '') return undefined;
      const hasText = typeof node.text === 'string' && node.text.trim() !== '';
      return {
        message: 'The search link has nothing under "Searches for", so clicking it finds nothing.',
        field: 'query',
        fix: hasText ? setFields('Search for its text', { query: node.text }) : undefined,
      };
    },
  },
  {
    id: 'unconfirmed',
    severity: 'note',
    summary: 'The design relies on behaviour that no source confirms.',
    types: ['Actions', 'Insert', 'Copy'],
    check: ({ node, definition }) => {
      if (!childRule(definition, 'Data') || firstElement(node, 'Data')) return undefined;
      const usesText =
        node.type !== 'Actions' || firstElement(node, 'Insert') || firstElement(node, 'Copy');
      const message =
        'With no text to insert or copy, the pane probably takes the text around the button. No source confirms that.';
      return usesText ? { message, once: message } : undefined;
    },
  },
  {
    id: 'seen-once',
    severity: 'warning',
    summary: 'An element stands where one sample has it, but no schema.',
    check: ({ node, parent, parentDefinition }) => {
      if (!childRule(parentDefinition, node.type)?.tolerated) return undefined;
      return {
        message: `${node.type} in ${parent?.type} is seen in one sample but in no schema. The pane may leave it out.`,
      };
    },
  },
];
