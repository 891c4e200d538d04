import {
  category,
  DOCUMENTED,
  query,
  resultAttributes,
  rtl,
  text,
  textRtl,
  tooltip,
} from './commonFields.ts';
import { allow, attribute, define, element, INFERRED, innerText, UNDRAWN } from './declare.ts';
import { FORM_NAMESPACE } from './namespaces.ts';
import { CONTROL_ID_MAX_LENGTH } from './simpleTypes.ts';

export const REQUERY = 'requery';

const base = { namespace: FORM_NAMESPACE, group: 'Form', evidence: 'documented' } as const;

const controls = [
  ...allow('schema', 'Label'),
  ...allow('documented', 'Edit', 'Listbox', 'Checkbox', 'RadioGroup', 'Button'),
  ...allow('documented', 'FormHyperlink', 'FormNewQuery'),
];
const innerFrame = { kind: 'Frame', evidence: 'schema', single: true, onRequest: true } as const;

const id = attribute('id', 'Id', 'controlId', {
  ...DOCUMENTED,
  maxLength: CONTROL_ID_MAX_LENGTH,
  help: 'The name under which the service gets the value of this control.',
});
const action = attribute('action', 'Action', 'choice', {
  choices: [REQUERY, 'none', 'callback'],
  choiceLabels: { requery: 'Sends the form', none: 'Nothing', callback: 'Callback (not tried)' },
  default: 'none',
});
const disabled = attribute('disabled', 'Disabled', 'boolean', {
  ...INFERRED,
  default: false,
  advanced: true,
});
/** What every control has besides its id and its action. */
const controlExtras = [disabled, attribute('submitUrl', 'Submit address', 'url', UNDRAWN)] as const;

const caption = element('text', 'Caption', 'text');
const position = attribute('position', 'Place of the caption', 'choice', {
  ...INFERRED,
  element: 'Text',
  choices: ['beside', 'above'],
  choiceLabels: { beside: 'Beside', above: 'Above' },
  default: 'beside',
});
const width = attribute('width', 'Width', 'integer', { ...UNDRAWN, help: 'Its unit is unknown.' });
const selected = attribute('selected', 'Selected', 'boolean', { ...DOCUMENTED, default: false });

const option = {
  ...base,
  type: 'Option',
  label: 'Option',
  help: 'One choice. The service gets its id, not its text.',
  starter: { text: 'Option', id: 'Option' },
  isPart: true,
} as const;
const optionFields = [text, attribute('id', 'Id', 'token', DOCUMENTED), selected] as const;
const twoOptions = [
  { type: 'Option', text: 'First', id: 'First', selected: true },
  { type: 'Option', text: 'Second', id: 'Second' },
];

export const formElements = [
  define({
    ...base,
    kind: 'Label',
    type: 'Label',
    label: 'Label',
    help: 'A line of text in the form.',
    evidence: 'schema',
    fields: [innerText(), rtl],
    starter: { text: 'Label' },
  }),
  define({
    ...base,
    kind: 'Edit',
    type: 'Edit',
    label: 'Text box',
    otherNames: ['input'],
    help: 'A box to type in.',
    fields: [
      { ...caption, ...INFERRED },
      id,
      attribute('value', 'Value', 'text', INFERRED),
      position,
      action,
      attribute('password', 'Password', 'boolean', { ...INFERRED, default: false, advanced: true }),
      attribute('limit', 'Character limit', 'integer', {
        ...INFERRED,
        default: 256,
        advanced: true,
      }),
      width,
      ...controlExtras,
      rtl,
      textRtl,
    ],
    starter: { text: 'Caption:' },
  }),
  define({
    ...base,
    kind: 'Listbox',
    type: 'Listbox',
    label: 'Listbox',
    otherNames: ['list box', 'dropdown', 'drop-down', 'select'],
    help: 'A list to choose one option from.',
    fields: [
      caption,
      id,
      attribute('dropdown', 'Drop-down', 'boolean', { alias: 'dropDown', default: true }),
      action,
      width,
      position,
      ...controlExtras,
      rtl,
      textRtl,
    ],
    children: allow('documented', 'Option'),
    list: { kind: 'Option', title: 'Options', columns: ['text', 'id'] },
    starter: { dropdown: true, action: REQUERY, children: twoOptions },
  }),
  define({
    ...option,
    kind: 'Option',
    fields: [
      ...optionFields,
      attribute('level', 'Level', 'integer', { ...INFERRED, default: 1, advanced: true }),
    ],
  }),
  define({
    ...base,
    kind: 'Checkbox',
    type: 'Checkbox',
    label: 'Checkbox',
    otherNames: ['check box'],
    help: 'A choice that is on or off.',
    fields: [
      { ...text, evidence: 'schema' },
      id,
      attribute('selected', 'Ticked', 'boolean', { default: false, mistakenName: 'checked' }),
      action,
      ...controlExtras,
      textRtl,
    ],
    children: [innerFrame],
    starter: { text: 'Checkbox' },
  }),
  define({
    ...base,
    kind: 'RadioGroup',
    type: 'RadioGroup',
    label: 'Radio buttons',
    help: 'Options that are all on show, of which one is chosen.',
    fields: [caption, id, action, ...controlExtras, rtl, textRtl],
    children: allow('schema', 'RadioOption'),
    list: { kind: 'RadioOption', title: 'Options', columns: ['text', 'id'] },
    starter: { children: twoOptions },
  }),
  define({
    ...option,
    kind: 'RadioOption',
    evidence: 'schema',
    fields: [...optionFields, disabled, textRtl],
    children: [innerFrame],
  }),
  define({
    ...base,
    kind: 'Button',
    type: 'Button',
    label: 'Button',
    otherNames: ['submit'],
    help: 'Sends the form.',
    fields: [
      text,
      id,
      action,
      attribute('icon', 'Icon', 'choice', {
        ...INFERRED,
        choices: ['go'],
        choiceLabels: { go: 'Arrow' },
      }),
      { ...tooltip, advanced: true },
      ...controlExtras,
      textRtl,
    ],
    starter: { text: 'Search', action: REQUERY },
  }),
  define({
    ...base,
    kind: 'FormHyperlink',
    type: 'Hyperlink',
    label: 'Form link',
    help: 'Looks like a link and works like a button. It has no address.',
    fields: [text, id, action, tooltip, ...controlExtras, textRtl],
    starter: { text: 'More', id: 'More', action: REQUERY },
  }),
  define({
    ...base,
    kind: 'FormNewQuery',
    type: 'NewQuery',
    label: 'Search link',
    help: 'Looks like a link and starts a fresh search.',
    fields: [text, query, tooltip, category, disabled, textRtl],
  }),
  define({
    ...base,
    kind: 'Frame',
    type: 'Frame',
    label: 'Frame',
    otherNames: ['group'],
    help: 'Groups controls, in a form or under a checkbox or radio button.',
    fields: [],
    children: controls,
    starter: {},
  }),
  define({
    ...base,
    kind: 'Form',
    type: 'Form',
    label: 'Form',
    help: 'Controls that refine the search. The pane always draws it first.',
    fields: [
      ...resultAttributes,
      attribute('separator', 'Line below it', 'boolean', { ...INFERRED, default: false }),
      attribute('propagate', 'Propagate', 'boolean', { ...UNDRAWN, default: true }),
    ],
    children: [
      ...controls,
      { kind: 'Frame', evidence: 'documented' },
      { kind: 'Line', evidence: 'code', tolerated: true },
    ],
    starter: {},
  }),
];
