import { DOCUMENT_NAMESPACE, PROPERTIES_NAMESPACE } from './namespaces.ts';
import {
  allow,
  attribute,
  element,
  resultAttributes,
  type ElementDefinition,
} from './definition.ts';

const base = { namespace: DOCUMENT_NAMESPACE, group: 'Document', evidence: 'documented' } as const;

const ignoredByOffice = { advanced: true, help: 'Office ignores it.' };

export const documentElements: ElementDefinition[] = [
  {
    ...base,
    type: 'Document',
    label: 'Document',
    help: 'A result drawn like a web search hit.',
    sharePoint: 'too',
    fields: [
      element('Title', 'Title', 'text'),
      element('Action/LinkUrl', 'Address', 'url'),
      attribute('fileExt', 'File extension', 'token', { element: 'Action/LinkUrl' }),
      attribute('size', 'Size in bytes', 'integer', {
        element: 'Action/LinkUrl',
        min: 0,
        target: 'sharepoint',
      }),
      element('DisplayUrl', 'Address shown', 'text', { target: 'office' }),
      element('Description', 'Description', 'longText'),
      element('Date', 'Date', 'dateTime', { target: 'sharepoint' }),
      attribute('documentType', 'Type', 'text', {
        ...ignoredByOffice,
        attribute: 'type',
        maxLength: 255,
      }),
      attribute('relevance', 'Relevance', 'number', ignoredByOffice),
      ...resultAttributes('documented'),
    ],
    children: [
      { type: 'Media', evidence: 'documented', single: true },
      { type: 'Properties', evidence: 'documented', single: true, rank: 1 },
    ],
    starter: {
      title: 'Document title',
      linkUrl: 'https://example.com/',
      description: 'A short description.',
    },
  },
  {
    ...base,
    type: 'Media',
    label: 'Picture',
    help: 'A picture in a document.',
    fields: [
      element('SrcUrl', 'Image address', 'url'),
      element('AltText', 'Alternative text', 'text'),
      attribute('mediaType', 'Type', 'token', { attribute: 'type', choices: ['IMAGE'] }),
    ],
    starter: { altText: 'Picture', mediaType: 'IMAGE' },
  },
  {
    ...base,
    type: 'Properties',
    label: 'Properties',
    help: "A document's properties, in place of its description and date.",
    sharePoint: 'only',
    otherNamespace: PROPERTIES_NAMESPACE,
    fields: [],
    children: allow('documented', 'Property'),
    list: { type: 'Property', columns: ['name', 'value'] },
    starter: {
      namespace: PROPERTIES_NAMESPACE,
      children: [{ type: 'Property', name: 'Author', valueType: 'String', value: 'Name' }],
    },
  },
  {
    ...base,
    type: 'Property',
    label: 'Property',
    help: 'One named and typed value.',
    sharePoint: 'only',
    fields: [
      element('Name', 'Name', 'text'),
      element('Type', 'Type', 'token', { name: 'valueType' }),
      element('Value', 'Value', 'longText'),
    ],
    starter: { name: 'Name', valueType: 'String', value: 'Value' },
  },
];
