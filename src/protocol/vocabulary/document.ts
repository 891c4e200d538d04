import { DOCUMENTED, forPay, resultAttributes, RTL_ATTRIBUTE } from './commonFields.ts';
import { allow, attribute, define, element, UNDRAWN } from './declare.ts';
import { DOCUMENT_NAMESPACE, PROPERTIES_NAMESPACE } from './namespaces.ts';

const base = { namespace: DOCUMENT_NAMESPACE, group: 'Document', evidence: 'documented' } as const;

const ignoredByOffice = { ...DOCUMENTED, advanced: true, help: 'Office ignores it.' } as const;
const onLink = { ...DOCUMENTED, element: 'Action/LinkUrl' } as const;
const officeRtl = { ...RTL_ATTRIBUTE, target: 'office' } as const;

export const documentElements = [
  define({
    ...base,
    kind: 'Document',
    type: 'Document',
    label: 'Document',
    otherNames: ['search hit', 'result'],
    help: 'A result drawn like a web search hit.',
    sharePoint: 'too',
    extensible: true,
    fields: [
      element('title', 'Title', 'text', DOCUMENTED),
      element('linkUrl', 'Address', 'url', onLink),
      attribute('fileExt', 'File extension', 'token', { ...onLink, advanced: true }),
      attribute('size', 'Size in bytes', 'unsigned', { ...onLink, advanced: true }),
      { ...forPay, element: 'Action/LinkUrl', target: 'office' },
      element('displayUrl', 'Address shown', 'text', { ...DOCUMENTED, target: 'office' }),
      element('destinationUrl', 'Destination address', 'url', { ...UNDRAWN, target: 'office' }),
      element('description', 'Description', 'longText', DOCUMENTED),
      element('date', 'Date', 'dateTime', DOCUMENTED),
      attribute('documentType', 'Type', 'text', {
        ...ignoredByOffice,
        attribute: 'type',
        maxLength: 255,
      }),
      attribute('relevance', 'Relevance', 'number', ignoredByOffice),
      ...resultAttributes,
      attribute('titleRtl', 'Title right to left', 'boolean', { ...officeRtl, element: 'Title' }),
      attribute('descriptionRtl', 'Description right to left', 'boolean', {
        ...officeRtl,
        element: 'Description',
      }),
    ],
    children: [
      { kind: 'Media', evidence: 'documented' },
      { kind: 'Properties', evidence: 'documented', single: true, rank: 1 },
    ],
    starter: {
      title: 'Document title',
      linkUrl: 'https://example.com/',
      description: 'A short description.',
    },
  }),
  define({
    ...base,
    kind: 'Media',
    type: 'Media',
    label: 'Picture',
    help: "A picture, or a sound or a video, in a document's result.",
    fields: [
      element('srcUrl', 'Image address', 'url', DOCUMENTED),
      element('linkUrl', 'Links to', 'url'),
      element('altText', 'Alternative text', 'text', DOCUMENTED),
      attribute('mediaType', 'Type', 'choice', {
        attribute: 'type',
        choices: ['IMAGE', 'AUDIO', 'VIDEO'],
        choiceLabels: { IMAGE: 'Picture', AUDIO: 'Sound', VIDEO: 'Video' },
        drawing: 'inferred',
      }),
    ],
    starter: { altText: 'Picture', mediaType: 'IMAGE' },
  }),
  define({
    ...base,
    kind: 'Properties',
    type: 'Properties',
    label: 'Properties',
    help: "A document's properties, in place of its description and date.",
    sharePoint: 'only',
    otherNamespace: PROPERTIES_NAMESPACE,
    fields: [],
    children: allow('documented', 'Property'),
    list: { kind: 'Property', title: 'Properties', columns: ['name', 'value'] },
    starter: {
      namespace: PROPERTIES_NAMESPACE,
      children: [{ type: 'Property', name: 'Author', valueType: 'String', value: 'Name' }],
    },
  }),
  define({
    ...base,
    kind: 'Property',
    type: 'Property',
    label: 'Property',
    help: 'One named and typed value.',
    sharePoint: 'only',
    fields: [
      element('name', 'Name', 'text', DOCUMENTED),
      element('valueType', 'Type', 'token', { ...DOCUMENTED, element: 'Type' }),
      element('value', 'Value', 'longText', DOCUMENTED),
    ],
    starter: { name: 'Name', valueType: 'String', value: 'Value' },
    isPart: true,
  }),
];
