import { DOCUMENTED } from './commonFields.ts';
import { allow, attribute, define, element, innerText } from './declare.ts';
import { RESPONSE_NAMESPACE } from './namespaces.ts';
import { STATUSES } from './statuses.ts';

const base = { namespace: RESPONSE_NAMESPACE, group: 'Envelope', evidence: 'documented' } as const;
const shared = { ...base, sharePoint: 'too' } as const;
const context = { ...base, opaque: true, fields: [], starter: {}, isPart: true } as const;
const forOffice = { ...DOCUMENTED, target: 'office' } as const;

export const envelopeElements = [
  define({
    ...shared,
    kind: 'ResponsePacket',
    type: 'ResponsePacket',
    label: 'Packet',
    help: 'The whole reply, with one response for each query in the request.',
    extensible: true,
    fields: [
      attribute('revision', 'Revision', 'unsigned', forOffice),
      attribute('build', 'Build', 'text', { ...forOffice, maxLength: 255 }),
      attribute('providerRevision', 'Provider revision', 'unsigned', {
        ...forOffice,
        help: 'Office offers to update the service when this differs from the revision that it registered.',
      }),
    ],
    children: allow('documented', 'Response'),
  }),
  define({
    ...shared,
    kind: 'Response',
    type: 'Response',
    label: 'Response',
    help: 'The answer to one query.',
    extensible: true,
    fields: [
      attribute('domain', 'Domain', 'guid', {
        ...DOCUMENTED,
        help: 'The id of the service, a GUID.',
      }),
      element('queryId', 'Query id', 'guid', {
        ...DOCUMENTED,
        alias: 'QueryID',
        help: 'A sample. Your service echoes the id of each query.',
      }),
      element('copyright', 'Copyright', 'text', forOffice),
      element('status', 'Status', 'choice', {
        ...DOCUMENTED,
        trailing: true,
        choices: [...new Set([...STATUSES.office, ...STATUSES.sharepoint])],
        choicesByTarget: STATUSES,
        help: 'Without a status the pane shows nothing.',
      }),
      element('debugErrorMessage', 'Debug error message', 'longText', {
        ...DOCUMENTED,
        trailing: true,
        multiline: true,
        maxLength: 2048,
        advanced: true,
      }),
    ],
    children: [
      { kind: 'OriginatorContext', evidence: 'documented', single: true, rank: -2 },
      { kind: 'RequeryContext', evidence: 'documented', single: true, rank: -1 },
      { kind: 'Range', evidence: 'documented' },
    ],
  }),
  define({
    ...context,
    kind: 'OriginatorContext',
    type: 'OriginatorContext',
    label: 'Data from the sender',
    help: 'Holds any XML. The pane does not draw it.',
  }),
  define({
    ...context,
    kind: 'RequeryContext',
    type: 'RequeryContext',
    label: 'Data kept between requests',
    help: 'Holds any XML. The pane sends it back with each form and page, like a cookie.',
  }),
  define({
    ...shared,
    kind: 'Range',
    type: 'Range',
    label: 'Range',
    help: 'One page of results and its paging numbers.',
    extensible: true,
    fields: [
      attribute('id', 'Range id', 'token', { ...forOffice, advanced: true }),
      element('startAt', 'First result', 'unsigned', { ...DOCUMENTED, min: 1, default: 1 }),
      element('count', 'Count', 'unsigned', DOCUMENTED),
      element('mustDisplayCount', 'Must display count', 'unsigned', {
        ...forOffice,
        advanced: true,
        help: 'The pane does not use it.',
      }),
      element('totalAvailable', 'Results in all', 'unsigned', DOCUMENTED),
    ],
    children: [
      { kind: 'ResultType', evidence: 'documented', rank: -1, before: 'StartAt' },
      { kind: 'Results', evidence: 'documented', single: true },
    ],
  }),
  define({
    ...base,
    kind: 'ResultType',
    type: 'ResultType',
    label: 'Result type',
    help: 'Names a kind of result in this range. The preview does not draw it.',
    fields: [innerText(DOCUMENTED)],
    starter: { text: 'result' },
    isPart: true,
  }),
  define({
    ...shared,
    kind: 'Results',
    type: 'Results',
    label: 'Results',
    help: 'Content and documents in any order, and at most one form.',
    fields: [],
    children: [
      { kind: 'Form', evidence: 'documented', single: true },
      ...allow('documented', 'Content', 'Document'),
    ],
  }),
];
