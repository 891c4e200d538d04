import {
  category,
  DOCUMENTED,
  font,
  forPay,
  query,
  resultAttributes,
  rtl,
  RTL_ATTRIBUTE,
  text,
  textRtl,
  tooltip,
} from './commonFields.ts';
import { allow, attribute, define, element, INFERRED, innerText, UNDRAWN } from './declare.ts';
import { CONTENT_NAMESPACE } from './namespaces.ts';

const base = { namespace: CONTENT_NAMESPACE, group: 'Content', evidence: 'documented' } as const;

const actionKinds = allow('schema', 'Actions', 'Insert', 'Copy');
const blocks = [
  ...allow('documented', 'Heading', 'P', 'Line', 'Hyperlink', 'NewQuery', 'Tabular'),
  ...allow('documented', 'HorizontalRule'),
  ...allow('schema', 'Image'),
  ...actionKinds,
];

/** The flags of P and Char that change how the letters look. */
export const STYLE_FLAGS = [
  attribute('bold', 'Bold', 'boolean', DOCUMENTED),
  attribute('italic', 'Italic', 'boolean', DOCUMENTED),
  attribute('underline', 'Underline', 'boolean', DOCUMENTED),
  attribute('light', 'Light', 'boolean', DOCUMENTED),
  attribute('smallCaps', 'Small caps', 'boolean'),
  attribute('superscript', 'Superscript', 'boolean', DOCUMENTED),
  attribute('subscript', 'Subscript', 'boolean', DOCUMENTED),
] as const;

const styles = [...STYLE_FLAGS, font, rtl] as const;
const noPadding = attribute('noPadding', 'No padding', 'boolean', UNDRAWN);
const cellBold = { ...INFERRED, attribute: 'bold', default: false } as const;

export const contentElements = [
  define({
    ...base,
    kind: 'Heading',
    type: 'Heading',
    label: 'Heading',
    help: 'A section title. What stands inside it can collapse.',
    divides: true,
    fields: [
      text,
      attribute('collapsible', 'Collapsible', 'boolean', { default: true }),
      attribute('collapsed', 'Starts', 'choice', {
        ...INFERRED,
        choices: ['auto', 'false', 'true'],
        choiceLabels: { auto: 'As the pane decides', false: 'Open', true: 'Collapsed' },
        default: 'auto',
      }),
      attribute('level', 'Level', 'integer', { ...INFERRED, default: 1, advanced: true }),
      textRtl,
    ],
    children: blocks,
    starter: { text: 'Heading' },
  }),
  define({
    ...base,
    kind: 'P',
    type: 'P',
    label: 'Paragraph',
    help: 'One line of text that wraps, with styled words.',
    mixed: true,
    fields: styles,
    children: [
      { kind: 'Char', evidence: 'documented' },
      ...actionKinds.map((rule) => ({ ...rule, rank: 1 })),
    ],
    starter: { children: ['Paragraph text'] },
  }),
  define({
    ...base,
    kind: 'Char',
    type: 'Char',
    label: 'Styled text',
    help: 'Words with a style of their own, in a paragraph or a line.',
    sharedWithForm: true,
    mixed: true,
    fields: [innerText(DOCUMENTED), ...styles, { ...noPadding, default: true }],
    children: allow('schema', 'Char'),
    starter: { text: 'Text', bold: true },
  }),
  define({
    ...base,
    kind: 'Line',
    type: 'Line',
    label: 'Line',
    help: 'Keeps an image, text and links on one row where they fit.',
    sharedWithForm: true,
    fields: [rtl],
    children: [...allow('schema', 'Image', 'LineChar', 'Hyperlink', 'NewQuery'), ...actionKinds],
    starter: { children: [{ type: 'Char', text: 'Line text' }] },
  }),
  define({
    ...base,
    kind: 'LineChar',
    type: 'Char',
    label: 'Styled text',
    help: 'A piece of text in a line.',
    fields: [innerText(DOCUMENTED), ...styles, { ...noPadding, default: false }],
  }),
  define({
    ...base,
    kind: 'Image',
    type: 'Image',
    label: 'Image',
    help: 'A picture that the pane loads from an address.',
    sharedWithForm: true,
    fields: [
      attribute('source', 'Image address', 'url'),
      attribute('altText', 'Alternative text', 'text', INFERRED),
      { ...tooltip, advanced: true },
      attribute('icon', 'Icon', 'text', { ...UNDRAWN, help: 'Its values are unknown.' }),
    ],
    starter: {},
  }),
  define({
    ...base,
    kind: 'Hyperlink',
    type: 'Hyperlink',
    label: 'Hyperlink',
    help: 'Opens an address in the browser.',
    sharedWithForm: true,
    fields: [text, attribute('url', 'Address', 'url'), tooltip, font, forPay, textRtl],
    starter: { text: 'Link text', url: 'https://example.com/' },
  }),
  define({
    ...base,
    kind: 'NewQuery',
    type: 'NewQuery',
    label: 'Search link',
    help: 'Looks like a link and starts a fresh search.',
    sharedWithForm: true,
    fields: [text, query, tooltip, category, font, textRtl],
    starter: { text: 'Search again', query: 'search text' },
  }),
  define({
    ...base,
    kind: 'Tabular',
    type: 'Tabular',
    label: 'Table',
    help: 'Rows of a name and a value.',
    fields: [attribute('title', 'Title', 'text', INFERRED), rtl],
    children: allow('documented', 'Record'),
    list: { kind: 'Record', title: 'Table rows', columns: ['name', 'value'] },
    starter: { children: [{ type: 'Record', name: 'Name', value: 'Value' }] },
  }),
  define({
    ...base,
    kind: 'Record',
    type: 'Record',
    label: 'Table row',
    help: 'One name and its value.',
    fields: [
      element('name', 'Name', 'text', DOCUMENTED),
      element('value', 'Value', 'text', DOCUMENTED),
      attribute('nameBold', 'Bold name', 'boolean', { ...cellBold, element: 'Name' }),
      attribute('valueBold', 'Bold value', 'boolean', { ...cellBold, element: 'Value' }),
      attribute('borders', 'Borders', 'boolean', { ...INFERRED, default: true }),
      rtl,
      attribute('nameRtl', 'Name right to left', 'boolean', { ...RTL_ATTRIBUTE, element: 'Name' }),
      attribute('valueRtl', 'Value right to left', 'boolean', {
        ...RTL_ATTRIBUTE,
        element: 'Value',
      }),
    ],
    children: [{ kind: 'RecordActions', evidence: 'schema', single: true }],
    starter: { name: 'Name', value: 'Value' },
    isPart: true,
  }),
  define({
    ...base,
    kind: 'HorizontalRule',
    type: 'HorizontalRule',
    label: 'Rule',
    help: 'A line across the pane.',
    divides: true,
    fields: [],
    starter: {},
  }),
  define({
    ...base,
    kind: 'Content',
    type: 'Content',
    label: 'Content',
    help: 'A result made of headings, text, links and tables.',
    fields: resultAttributes,
    children: blocks,
    starter: {},
  }),
];
