import { CONTENT_NAMESPACE } from './namespaces.ts';
import {
  allow,
  attribute,
  element,
  innerText,
  resultAttributes,
  type ChildRule,
  type ElementDefinition,
} from './definition.ts';

const base = { namespace: CONTENT_NAMESPACE, group: 'Content', evidence: 'documented' } as const;

const blocks: ChildRule[] = [
  ...allow('documented', 'Heading', 'P', 'Line', 'Hyperlink', 'NewQuery', 'Tabular'),
  ...allow('documented', 'HorizontalRule'),
  ...allow('unconfirmed', 'Image'),
];

const text = element('Text', 'Text', 'text');
const tooltip = attribute('tooltip', 'Tooltip', 'text', { evidence: 'code' });
const caption = element('Text', 'Menu caption', 'text', {
  help: 'An & in it seems to mark the access key.',
});

export const contentElements: ElementDefinition[] = [
  {
    ...base,
    type: 'Heading',
    label: 'Heading',
    help: 'A section title. What stands inside it can collapse.',
    divides: true,
    fields: [
      text,
      attribute('collapsible', 'Collapsible', 'boolean', {
        evidence: 'code',
        onByDefault: true,
      }),
      attribute('collapsed', 'Starts collapsed', 'boolean', { evidence: 'code' }),
    ],
    children: blocks,
    starter: { text: 'Heading' },
  },
  {
    ...base,
    type: 'P',
    label: 'Paragraph',
    help: 'One line of text that wraps, with styled words.',
    mixed: true,
    fields: [],
    children: [
      { type: 'Char', evidence: 'documented' },
      { type: 'Actions', evidence: 'code', single: true, rank: 1 },
    ],
    starter: { children: ['Paragraph text'] },
  },
  {
    ...base,
    type: 'Char',
    label: 'Styled text',
    help: 'A run of text in a paragraph or a line.',
    sharedWithForm: true,
    fields: [
      innerText(),
      attribute('bold', 'Bold', 'boolean'),
      attribute('italic', 'Italic', 'boolean'),
      attribute('underline', 'Underline', 'boolean'),
      attribute('light', 'Light', 'boolean'),
      attribute('smallcaps', 'Small caps', 'boolean'),
      attribute('superscript', 'Superscript', 'boolean'),
      attribute('subscript', 'Subscript', 'boolean'),
    ],
    starter: { text: 'Text', bold: true },
  },
  {
    ...base,
    type: 'Line',
    label: 'Line',
    help: 'Keeps an image, text and links on one row where they fit.',
    sharedWithForm: true,
    fields: [],
    children: allow('code', 'Image', 'Char', 'Hyperlink', 'NewQuery'),
    starter: { children: [{ type: 'Char', text: 'Line text' }] },
  },
  {
    ...base,
    type: 'Image',
    label: 'Image',
    help: 'A picture that the pane loads from an address.',
    sharedWithForm: true,
    fields: [attribute('source', 'Image address', 'url', { evidence: 'code' })],
    starter: {},
  },
  {
    ...base,
    type: 'Hyperlink',
    label: 'Hyperlink',
    help: 'Opens an address in the browser.',
    sharedWithForm: true,
    fields: [text, attribute('url', 'Address', 'url', { evidence: 'code' }), tooltip],
    starter: { text: 'Link text', url: 'https://example.com/' },
  },
  {
    ...base,
    type: 'NewQuery',
    label: 'Search link',
    help: 'Looks like a link and starts a fresh search.',
    sharedWithForm: true,
    fields: [text, attribute('query', 'Searches for', 'text'), tooltip],
    starter: { text: 'Search again', query: 'search text' },
  },
  {
    ...base,
    type: 'Tabular',
    label: 'Table',
    help: 'Rows of a name and a value.',
    fields: [],
    children: allow('documented', 'Record'),
    list: { type: 'Record', columns: ['name', 'value'] },
    starter: { children: [{ type: 'Record', name: 'Name', value: 'Value' }] },
  },
  {
    ...base,
    type: 'Record',
    label: 'Table row',
    help: 'One name and its value.',
    fields: [element('Name', 'Name', 'text'), element('Value', 'Value', 'text')],
    starter: { name: 'Name', value: 'Value' },
  },
  {
    ...base,
    type: 'HorizontalRule',
    label: 'Rule',
    help: 'A line across the pane.',
    divides: true,
    fields: [],
    starter: {},
  },
  {
    ...base,
    type: 'Actions',
    label: 'Actions',
    help: 'A button on a paragraph that inserts or copies text.',
    fields: [
      element('Data', 'Data', 'longText', {
        trailing: true,
        help: "The plain text to insert or copy. Without it the paragraph's text is used (unconfirmed).",
      }),
    ],
    children: [
      { type: 'Insert', evidence: 'documented', single: true },
      { type: 'Copy', evidence: 'documented', single: true, rank: 1 },
    ],
    starter: { children: [{ type: 'Insert' }, { type: 'Copy' }] },
  },
  {
    ...base,
    type: 'Insert',
    label: 'Insert action',
    help: "Puts the data at the document's cursor.",
    fields: [caption, attribute('default', 'Default action', 'boolean')],
    starter: {},
  },
  {
    ...base,
    type: 'Copy',
    label: 'Copy action',
    help: 'Puts the data on the clipboard.',
    fields: [caption],
    starter: {},
  },
  {
    ...base,
    type: 'Content',
    label: 'Content',
    help: 'A result made of headings, text, links and tables.',
    fields: resultAttributes('unconfirmed'),
    children: [...blocks, { type: 'Actions', evidence: 'documented', tolerated: true }],
    starter: {},
  },
];
