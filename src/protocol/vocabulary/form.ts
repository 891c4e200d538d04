import { FORM_NAMESPACE } from './namespaces.ts';
import { CONTROL_ID_MAX_LENGTH } from './simpleTypes.ts';
import {
  allow,
  attribute,
  element,
  innerText,
  resultAttributes,
  type ElementDefinition,
  type Evidence,
  type Field,
} from './definition.ts';

export const REQUERY = 'requery';

const base = { namespace: FORM_NAMESPACE, group: 'Form', evidence: 'documented' } as const;

const controls = ['Edit', 'Listbox', 'Checkbox', 'RadioGroup', 'Button', 'Hyperlink', 'NewQuery'];

function controlId(evidence: Evidence): Field {
  return attribute('id', 'Id', 'controlId', {
    evidence,
    maxLength: CONTROL_ID_MAX_LENGTH,
    help: 'Names this control in the requery.',
  });
}

function action(evidence: Evidence): Field {
  return attribute('action', 'Action', 'token', {
    evidence,
    choices: [REQUERY],
    help: 'With requery, using the control submits the whole form.',
  });
}

const options = {
  list: { type: 'Option', columns: ['text', 'id'] },
  starter: {
    children: [
      { type: 'Option', text: 'First', id: 'First', selected: true },
      { type: 'Option', text: 'Second', id: 'Second' },
    ],
  },
};

export const formElements: ElementDefinition[] = [
  {
    ...base,
    type: 'Label',
    label: 'Label',
    help: 'A line of text in the form.',
    evidence: 'code',
    fields: [innerText({ evidence: 'code' })],
    starter: { text: 'Label' },
  },
  {
    ...base,
    type: 'Edit',
    label: 'Text box',
    help: 'A box to type in.',
    fields: [element('Text', 'Text', 'text', { evidence: 'unconfirmed' }), controlId('code')],
    starter: {},
  },
  {
    ...base,
    type: 'Listbox',
    label: 'Listbox',
    help: 'A list to choose one option from.',
    fields: [
      element('Text', 'Caption', 'text'),
      controlId('documented'),
      attribute('dropdown', 'Drop-down', 'boolean', { alias: 'dropDown' }),
      action('documented'),
      attribute('width', 'Width', 'integer', {
        evidence: 'code',
        min: 0,
        advanced: true,
        help: 'Its unit is unknown, so the preview ignores it.',
      }),
    ],
    children: allow('documented', 'Option'),
    list: options.list,
    starter: { dropdown: true, action: REQUERY, ...options.starter },
  },
  {
    ...base,
    type: 'Checkbox',
    label: 'Checkbox',
    help: 'A choice that is on or off.',
    fields: [
      element('Text', 'Text', 'text', { evidence: 'unconfirmed' }),
      controlId('unconfirmed'),
      attribute('checked', 'Checked', 'boolean', { evidence: 'unconfirmed' }),
      action('unconfirmed'),
    ],
    children: [{ type: 'Frame', evidence: 'unconfirmed', single: true }],
    starter: { text: 'Checkbox' },
  },
  {
    ...base,
    type: 'RadioGroup',
    label: 'Radio buttons',
    help: 'Options that are all on show, of which one is chosen.',
    fields: [
      element('Text', 'Caption', 'text', { evidence: 'unconfirmed' }),
      controlId('unconfirmed'),
      action('unconfirmed'),
    ],
    children: allow('unconfirmed', 'Option'),
    ...options,
  },
  {
    ...base,
    type: 'Option',
    label: 'Option',
    help: 'One choice. The requery reports its id, not its text.',
    fields: [
      element('Text', 'Text', 'text'),
      attribute('id', 'Id', 'token'),
      attribute('selected', 'Selected', 'boolean'),
    ],
    children: [{ type: 'Frame', evidence: 'unconfirmed', single: true, within: 'RadioGroup' }],
    starter: { text: 'Option', id: 'Option' },
  },
  {
    ...base,
    type: 'Button',
    label: 'Button',
    help: 'Submits the form.',
    fields: [element('Text', 'Text', 'text'), controlId('code'), action('code')],
    starter: { text: 'Search', action: REQUERY },
  },
  {
    ...base,
    type: 'Frame',
    label: 'Frame',
    help: 'Groups controls, in a form or under a checkbox or radio button.',
    fields: [],
    children: allow('unconfirmed', 'Label', ...controls),
    starter: {},
  },
  {
    ...base,
    type: 'Form',
    label: 'Form',
    help: 'Controls that refine the search. The pane always draws it first.',
    fields: resultAttributes('documented'),
    children: [
      ...allow('code', 'Label'),
      ...allow('documented', ...controls, 'Frame'),
      { type: 'Line', evidence: 'code', tolerated: true },
    ],
    starter: {},
  },
];
