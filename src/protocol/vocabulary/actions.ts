import { category, DOCUMENTED, forPay, query, textRtl } from './commonFields.ts';
import { allow, attribute, define, element, INFERRED, innerText, UNDRAWN } from './declare.ts';
import { CONTENT_NAMESPACE } from './namespaces.ts';

const base = { namespace: CONTENT_NAMESPACE, group: 'Content', evidence: 'schema' } as const;
const menuItem = { ...base, isPart: true } as const;

const caption = element('text', 'Menu caption', 'text', {
  help: 'An & before a letter probably makes that letter the access key.',
});
const isDefault = attribute('default', 'Default action', 'boolean', { default: false });
const noIcon = attribute('noIcon', 'No icon', 'boolean', { ...UNDRAWN, default: false });
const defaultAllowed = attribute('defaultAllowed', 'Default allowed', 'boolean', {
  ...UNDRAWN,
  default: true,
});

const menuItems = [
  { kind: 'MenuInsert', evidence: 'documented', single: true, rank: -2 },
  { kind: 'MenuCopy', evidence: 'documented', single: true, rank: -1 },
  ...allow('schema', 'Data', 'MenuHyperlink', 'MenuNewQuery'),
] as const;
const menuStarter = { children: [{ type: 'Insert' }, { type: 'Copy' }] };

export const actionElements = [
  define({
    ...base,
    kind: 'Actions',
    type: 'Actions',
    label: 'Action menu',
    help: 'A menu that inserts or copies text, and can hold links.',
    evidence: 'documented',
    fields: [element('text', 'Text beside the button', 'text', INFERRED), defaultAllowed, textRtl],
    children: [...menuItems, { kind: 'Custom', evidence: 'schema' }],
    starter: menuStarter,
  }),
  define({
    ...base,
    kind: 'RecordActions',
    type: 'Actions',
    label: 'Action menu',
    help: 'A menu on a table row that inserts or copies text, and can hold links.',
    fields: [defaultAllowed],
    children: menuItems,
    starter: menuStarter,
    isPart: true,
  }),
  define({
    ...base,
    kind: 'Insert',
    type: 'Insert',
    label: 'Insert button',
    help: "Puts text at the document's cursor, without a menu.",
    fields: [element('text', 'Text', 'text'), textRtl],
    children: allow('schema', 'Data'),
    starter: { text: 'Insert', children: [{ type: 'Data', text: 'Text to insert' }] },
  }),
  define({
    ...base,
    kind: 'Copy',
    type: 'Copy',
    label: 'Copy button',
    help: 'Puts text on the clipboard, without a menu.',
    fields: [],
    children: allow('schema', 'Data'),
    starter: { children: [{ type: 'Data', text: 'Text to copy' }] },
  }),
  define({
    ...menuItem,
    ...DOCUMENTED,
    kind: 'MenuInsert',
    type: 'Insert',
    label: 'Insert item',
    help: "Puts the menu's text at the document's cursor.",
    fields: [caption, isDefault, textRtl],
    starter: {},
  }),
  define({
    ...menuItem,
    ...DOCUMENTED,
    kind: 'MenuCopy',
    type: 'Copy',
    label: 'Copy item',
    help: "Puts the menu's text on the clipboard.",
    fields: [caption, isDefault, textRtl],
    starter: {},
  }),
  define({
    ...menuItem,
    ...DOCUMENTED,
    kind: 'Data',
    type: 'Data',
    label: 'Text to insert or copy',
    help: 'Plain text for Insert and Copy. It is not drawn.',
    fields: [innerText({ ...DOCUMENTED, multiline: true })],
    starter: { text: 'Text to insert or copy' },
  }),
  define({
    ...menuItem,
    kind: 'MenuHyperlink',
    type: 'Hyperlink',
    label: 'Link item',
    help: 'Opens an address in the browser.',
    fields: [caption, attribute('url', 'Address', 'url'), isDefault, noIcon, forPay, textRtl],
    starter: { text: 'Open', url: 'https://example.com/' },
  }),
  define({
    ...menuItem,
    kind: 'MenuNewQuery',
    type: 'NewQuery',
    label: 'Search item',
    help: 'Starts a fresh search.',
    fields: [caption, query, isDefault, noIcon, category, textRtl],
    starter: { text: 'Look up', query: 'search text' },
  }),
  define({
    ...menuItem,
    kind: 'Custom',
    type: 'Custom',
    label: 'Custom item',
    help: 'Holds any XML. It is probably a smart tag action; Try it does nothing with it.',
    opaque: true,
    fields: [attribute('displayName', 'Menu caption', 'text'), attribute('url', 'Address', 'url')],
    starter: { displayName: 'Custom action' },
  }),
];
