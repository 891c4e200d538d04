import fc from 'fast-check';
import { designAround } from '../../src/design/model/create.ts';
import { withChildren, withFields } from '../../src/protocol/packet/tree.ts';
import { definitionOfKind } from '../../src/protocol/vocabulary/index.ts';
import { GUID } from './xml.ts';

export const SEED = 20030821;

const AWKWARD = [
  ...[
    'AT&T;',
    '&amp;',
    '&#65;',
    '&nbsp;',
    '&',
    ']]>',
    '<b>',
    '<!--',
    '"',
    "'",
    '`',
    '${x}',
    '$',
    '{',
  ],
  ...[
    '\\',
    '\\u',
    '*/',
    '{{name}}',
    '😀',
    'שלום',
    'é',
    ' ',
    '  ',
    '\n',
    '\r',
    '\r\n',
    '\t',
    '\u2028',
    '\u00A0',
    'word',
  ],
];
const UNWRITABLE = ['\u0000', '\u000B', '\uD83D', '\uFFFE'];
export const COLUMNS = [
  'name',
  'First name',
  'class',
  '__proto__',
  'constructor',
  'prix (€)',
  "it's",
  '007',
];

const joined = (pieces: string[]) =>
  fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 })
    .map((parts) => parts.join(''));
const awkwardText = joined(AWKWARD);
export const hostileText = joined([...AWKWARD, ...UNWRITABLE, '']);

const reference = fc.oneof(
  fc.constantFrom(...COLUMNS, 'missing').map((column) => ({ column })),
  fc.constantFrom('Country', 'toString', 'a.b').map((form) => ({ form })),
  fc
    .constantFrom('search', 'rest', 'startAt', 'count', 'total', 'queryId')
    .map((query) => ({ query })),
);

function valueFor({ kind }, withData) {
  const template = fc.array(fc.oneof(hostileText, reference), { maxLength: 3 });
  const literal =
    { boolean: fc.boolean(), integer: fc.nat(99), unsigned: fc.nat(99), number: fc.constant(0.5) }[
      kind
    ] ??
    (kind === 'text' || kind === 'longText'
      ? awkwardText
      : fc.constantFrom('a', 'x&y;', 'https://example.com/?a=1&b'));
  return withData ? fc.oneof(literal, template) : literal;
}

/** Any legal element of the vocabulary, so that a new element is tested without a word here. */
function element(kind: string, depth: number, withData: boolean) {
  const { type, fields, children = [], mixed } = definitionOfKind(kind);
  const kinds = depth > 0 ? children.map((rule) => element(rule.kind, depth - 1, withData)) : [];
  if (mixed) kinds.push(awkwardText, fc.constant(' '), ...(withData ? [reference] : []));
  const own = fc.record(
    {
      ...Object.fromEntries(fields.map((field) => [field.name, valueFor(field, withData)])),
      attributes: awkwardText.map((value) => [{ name: 'extra', value }]),
      ...(withData && { repeat: fc.constant(true), showIf: reference }),
    },
    { requiredKeys: [], noNullPrototype: true },
  );
  const inside =
    kinds.length > 0 ? fc.array(fc.oneof(...kinds), { maxLength: 3 }) : fc.constant([]);
  return fc.tuple(own, inside).map(([values, nodes]) => {
    // XML cannot hold an attribute of an element that is not there.
    const holders = fields.filter(({ element: path, attribute }) => {
      return (
        path && !attribute && fields.some((other) => other.attribute && other.element === path)
      );
    });
    const node = { type, ...Object.fromEntries(holders.map(({ name }) => [name, 'a'])), ...values };
    // Styled text has either text of its own or other styled text in it.
    if (type !== 'Char') return withChildren(node, nodes);
    return nodes.some((child) => child.type)
      ? withChildren(withFields(node, { text: undefined }), nodes)
      : node;
  });
}

function designs(withData: boolean) {
  const result = fc.oneof(
    ...['Content', 'Form', 'Document'].map((type) => element(type, 3, withData)),
  );
  return fc.array(result, { minLength: 1, maxLength: 3 }).map((children) => {
    const range = { type: 'Range', children: [{ type: 'Results', children }] };
    const response = {
      type: 'Response',
      domain: GUID,
      queryId: GUID,
      status: 'SUCCESS',
      children: [range],
    };
    return structuredClone(
      designAround({ type: 'ResponsePacket', children: [response] }, 'Generated', 'office'),
    );
  });
}

export const staticDesign = designs(false);

export const tableRows = fc.array(
  fc.array(hostileText, { minLength: COLUMNS.length, maxLength: COLUMNS.length }),
  { maxLength: 3 },
);

export const dataDesign = fc
  .tuple(designs(true), tableRows, hostileText)
  .map(([design, rows, text]) => ({
    ...design,
    screens: [
      {
        ...design.screens[0],
        rows: { table: 'T', pageSize: 2 },
        sample: { search: text, form: [{ id: 'Country', value: text }] },
      },
    ],
    tables: [{ name: 'T', columns: COLUMNS, rows }],
  }));
