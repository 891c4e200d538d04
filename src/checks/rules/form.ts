import { addStarter, setFields } from '../support/fixes.ts';
import { quoted } from '../support/quoted.ts';
import type { CrossScreenFix, ElementRule, Fix } from '../support/rule.ts';
import { submitsForm } from '../../design/answer/links.ts';
import { renameControl } from '../../design/edits/fields.ts';
import { nameAnyOption } from '../../design/edits/filters.ts';
import { canBeControl, controlIdsOf } from '../../design/edits/ids.ts';
import type { Design } from '../../design/model/design.ts';
import { idFromText, uniqueName } from '../../design/model/names.ts';
import { initialValue } from '../../protocol/packet/formValues.ts';
import {
  elementsOf,
  isOn,
  isTemplate,
  textOf,
  type ElementType,
  type PacketNode,
} from '../../protocol/packet/node.ts';
import { updateAt, withFields } from '../../protocol/packet/tree.ts';
import { findAll, findFirst } from '../../protocol/packet/walk.ts';
import { isControl } from '../../protocol/vocabulary/index.ts';
import { isControlId, isNcName } from '../../protocol/vocabulary/simpleTypes.ts';

const LISTS: ElementType[] = ['Listbox', 'RadioGroup'];

const freshControlId: CrossScreenFix = {
  label: 'Give it a new id',
  applyToDesign: (design, screen, at) => {
    const taken = design.screens.flatMap(({ packet }) => [...controlIdsOf(packet)]);
    const id = uniqueName(idFromText(textOf(at.node, 'id'), at.node.type), taken);
    return renameControl(design, screen, at.path, id);
  },
};

/** Gives an option the wanted id, numbered if its list has that already. */
function setOptionId(label: string, wanted: string): Fix {
  return {
    label,
    apply: (packet, { path, ancestors }) => {
      const taken = elementsOf(ancestors.at(-1)).map((option) => textOf(option, 'id'));
      return updateAt(packet, path, (option) =>
        withFields(option, { id: uniqueName(wanted, taken) }),
      );
    },
  };
}

export const formRules: ElementRule[] = [
  {
    id: 'bad-control-id',
    severity: 'error',
    summary: "A control's id is missing, too long, or cannot be an element name.",
    check: ({ node, definition }) => {
      const id = textOf(node, 'id');
      if (!isControl(definition) || isTemplate(node.id) || isControlId(id)) return undefined;
      // The schema lets a control go without an id, which matters only if it has something to report.
      const isReported = submitsForm(node) || initialValue(node) !== undefined;
      if (node.id === undefined && !isReported) return undefined;
      const severity = node.id === undefined ? 'warning' : 'error';
      const fault =
        id === ''
          ? `The ${definition.label.toLowerCase()} has no id`
          : `The id ${quoted(id)} must start with a letter, have no spaces and be at most 128 characters long`;
      const message = `${fault}, so the service cannot be told about this control.`;
      return { message, severity, field: 'id', fix: freshControlId };
    },
  },
  {
    id: 'duplicate-control-id',
    severity: 'error',
    summary: 'Two controls have the same id.',
    types: ['Form'],
    check: ({ node }) => {
      const controls = findAll(node, canBeControl).map((at) => at.node);
      return withRepeatedId(controls).map((control) => ({
        node: control,
        message: `Another control has the id ${quoted(textOf(control, 'id'))}, so the service cannot tell their values apart.`,
        field: 'id',
        fix: freshControlId,
      }));
    },
  },
  {
    id: 'duplicate-option-id',
    severity: 'warning',
    summary: 'Two options of a list have the same id, or one has none.',
    types: LISTS,
    check: ({ node }) => {
      const options = elementsOf(node, 'Option');
      const nameless = options.filter((option) => option.id === undefined);
      return [...withRepeatedId(options), ...nameless].map((option) => ({
        node: option,
        message: `The option ${quoted(textOf(option, 'text'))} has no id of its own, so the service cannot tell that it was chosen.`,
        field: 'id',
        fix: setOptionId(
          'Give it a new id',
          textOf(option, 'id') || idFromText(textOf(option, 'text'), 'Option'),
        ),
      }));
    },
  },
  {
    id: 'odd-option-id',
    severity: 'warning',
    summary: "An option's id is not an XML name. Real services do this, so it may be harmless.",
    types: ['Option'],
    check: ({ node: { id }, parent }) => {
      if (typeof id !== 'string' || isNcName(id)) return undefined;
      const listId = parent?.id;
      // An empty id lets every row pass a filter, which must still hold once it has a name.
      const nameIt = id === '' &&
        typeof listId === 'string' && {
          label: 'Make it the Any option',
          applyToDesign: (design: Design): Design => nameAnyOption(design, listId),
        };
      return {
        message: `The option id ${quoted(id)} has spaces or signs, or does not start with a letter. Real services send such ids, but the pane may refuse it.`,
        field: 'id',
        fix: nameIt || setOptionId('Make it a name', idFromText(id, 'Option')),
      };
    },
  },
  {
    id: 'several-selected',
    severity: 'warning',
    summary: 'More than one option of a list is selected.',
    types: LISTS,
    check: ({ node }) => {
      const selected = elementsOf(node, 'Option').filter((option) => isOn(option, 'selected'));
      return selected.slice(1).map((option) => ({
        node: option,
        message: 'An earlier option is selected too, and the pane can show only one as chosen.',
        field: 'selected',
        fix: setFields('Deselect this one', { selected: undefined }),
      }));
    },
  },
  {
    id: 'nothing-submits',
    severity: 'warning',
    summary: 'A form has controls to fill in, but nothing that submits them.',
    types: ['Form'],
    check: ({ node }) => {
      const hasInput = findFirst(node, (control) => initialValue(control) !== undefined);
      const submits = ({ action }: PacketNode): boolean =>
        action !== undefined && action !== 'none';
      if (!hasInput || findFirst(node, submits)) return undefined;
      return {
        message: 'Nothing sends this form, so people can fill it in but never get an answer.',
        fix: addStarter('Add a button', 'Button'),
      };
    },
  },
];

function withRepeatedId(nodes: PacketNode[]): PacketNode[] {
  const seen = new Set<string>();
  return nodes.filter(({ id }) => {
    if (typeof id !== 'string' || id === '') return false;
    const isRepeated = seen.has(id);
    seen.add(id);
    return isRepeated;
  });
}
