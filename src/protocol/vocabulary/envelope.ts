import { RESPONSE_NAMESPACE } from './namespaces.ts';
import { allow, attribute, element, type ElementDefinition } from './definition.ts';

export const SUCCESS = 'SUCCESS';

const STATUSES = [
  SUCCESS,
  'ERROR_NO_RESULTS_FOUND',
  'ERROR_ALL_NOISE',
  'ERROR_NO_RESPONSE',
  'ERROR_BAD_PROPERTY',
  'ERROR_BAD_QUERY',
  'ERROR_BAD_SCOPE',
  'ERROR_BAD_REQUEST',
  'ERROR_NO_QUERY',
  'ERROR_NO_AUTHORIZATION',
  'ERROR_SERVER',
];

const base = { namespace: RESPONSE_NAMESPACE, group: 'Envelope', evidence: 'documented' } as const;

export const envelopeElements: ElementDefinition[] = [
  {
    ...base,
    type: 'ResponsePacket',
    label: 'Packet',
    help: 'The whole reply, with one response for each query in the request.',
    sharePoint: 'too',
    fields: [
      attribute('revision', 'Revision', 'integer', { min: 0, target: 'office' }),
      attribute('build', 'Build', 'text', { maxLength: 255, target: 'office' }),
      attribute('providerRevision', 'Provider revision', 'integer', {
        target: 'office',
        help: 'When this changes, Office offers to update the service.',
      }),
    ],
    children: allow('documented', 'Response'),
  },
  {
    ...base,
    type: 'Response',
    label: 'Response',
    help: 'The answer to one query.',
    sharePoint: 'too',
    fields: [
      attribute('domain', 'Domain', 'guid', { help: 'The GUID of the service.' }),
      element('QueryId', 'Query id', 'guid', {
        alias: 'QueryID',
        help: 'A sample. Your service echoes the id of each query.',
      }),
      element('Copyright', 'Copyright', 'text', { target: 'office' }),
      element('Status', 'Status', 'token', {
        trailing: true,
        choices: STATUSES,
        help: "Mandatory. The errors are SharePoint's; Office's own list may differ.",
      }),
      element('DebugErrorMessage', 'Debug error message', 'longText', {
        trailing: true,
        maxLength: 2048,
      }),
    ],
    children: [
      { type: 'OriginatorContext', evidence: 'documented', single: true, rank: -2 },
      { type: 'RequeryContext', evidence: 'documented', single: true, rank: -1 },
      { type: 'Range', evidence: 'documented' },
    ],
  },
  {
    ...base,
    type: 'OriginatorContext',
    label: 'Originator context',
    help: 'Holds any XML. The pane does not draw it.',
    opaque: true,
    fields: [],
  },
  {
    ...base,
    type: 'RequeryContext',
    label: 'Requery context',
    help: 'Holds any XML, which the pane returns with each later requery, like a cookie.',
    opaque: true,
    fields: [],
  },
  {
    ...base,
    type: 'Range',
    label: 'Range',
    help: 'One page of results and its paging numbers.',
    sharePoint: 'too',
    fields: [
      attribute('id', 'Range id', 'token', { target: 'office', advanced: true }),
      element('ResultType', 'Result type', 'token', { target: 'office', advanced: true }),
      element('StartAt', 'Start at', 'integer', { min: 1 }),
      element('Count', 'Count', 'integer', { min: 0 }),
      element('MustDisplayCount', 'Must display count', 'integer', {
        min: 0,
        target: 'office',
        advanced: true,
        help: 'The pane does not use it.',
      }),
      element('TotalAvailable', 'Total available', 'integer', { min: 0 }),
    ],
    children: [{ type: 'Results', evidence: 'documented', single: true }],
  },
  {
    ...base,
    type: 'Results',
    label: 'Results',
    help: 'Content and documents in any order, and at most one form.',
    sharePoint: 'too',
    fields: [],
    children: [
      { type: 'Form', evidence: 'documented', single: true },
      ...allow('documented', 'Content', 'Document'),
    ],
  },
];
