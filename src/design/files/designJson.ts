import { isNode, type Child, type PacketNode } from '../../protocol/packet/node.ts';
import { fieldsOf } from '../../protocol/vocabulary/index.ts';
import { DESIGN_VERSION, type Design, type KeptImage, type Part } from '../model/design.ts';
import { storedElements, storedForm } from '../parts/stored.ts';

/** The order of every key outside nodes. No two objects need the same keys in another order. */
const KEY_ORDER =
  `$schema format version id name note target service isArranged screens parts elements tables alternativeOf when rows sample packet
  providerId providerName message aboutUrl serviceId serviceName description copyright category
  licenseText mustAcceptLicense termsOfUseUrl optionsUrl serviceData supportsParentalControl revision
  imageBaseUrl images base64
  over field table filters distinct sort thenBy groupBy splitAt limit separator pageSize
  whenEmpty search form column orColumns kind test value equals descending on byValue isRequired any
  onlyIf as query text if parentColumn`.split(/\s+/);
const NODE_KEYS = [
  'part',
  'textWasValue',
  'namespace',
  'attributes',
  'before',
  'repeat',
  'showIf',
  'note',
  'children',
];
const TABLE_KEYS = ['name', 'parent', 'columns', 'kinds', 'rows'];

/** Stable key order and one short thing per line, so that an edit is a small diff. */
export function designToJson(design: Design): string {
  return `${print(storedForm(design), '')}\n`;
}

export function nodeToJson(node: PacketNode): string {
  return print(node, '');
}

function keysOf(value: object): string[] {
  if ('columns' in value) return TABLE_KEYS;
  if (!isNode(value as Child)) return KEY_ORDER;
  const fields = fieldsOf((value as PacketNode).type).map((field) => field.name);
  const name = fields.includes('name') ? [] : ['name'];
  return ['type', ...name, ...fields, ...NODE_KEYS];
}

function print(value: unknown, margin: string): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = `${margin}  `;
  if (Array.isArray(value)) {
    const items = value.map((item) => print(item, inner));
    const isText = !value.some((item) => Array.isArray(item) || isNode(item as Child));
    // Text stays on one line however long it grows, so that a word changes one line only.
    if (isText && !items.some((item) => item.includes('\n'))) return `[${items.join(', ')}]`;
    return `[\n${inner}${items.join(`,\n${inner}`)}\n${margin}]`;
  }
  const record = value as Record<string, unknown>;
  const present = keysOf(value).filter((key) => record[key] !== undefined);
  const entries = present.map((key) => `"${key}": ${print(record[key], inner)}`);
  if (entries.length === 0) return '{}';
  const isSmall = entries.length <= 4 && !entries.some((entry) => entry.includes('\n'));
  const isScreenRows = 'table' in record && !('column' in record) && !('over' in record);
  if (isSmall && !isScreenRows) return `{ ${entries.join(', ')} }`;
  return `{\n${inner}${entries.join(`,\n${inner}`)}\n${margin}}`;
}

export const ELEMENTS_FORMAT = 'research-pane-elements';

/** What Copy puts on the clipboard. Unlike XML it keeps fields, repeats and conditions. */
export function elementsToJson(
  elements: readonly PacketNode[],
  shown: readonly KeptImage[] = [],
  parts: readonly Part[] = [],
): string {
  const images = shown.length > 0 ? shown : undefined;
  return JSON.stringify({
    format: ELEMENTS_FORMAT,
    version: DESIGN_VERSION,
    ...storedElements(elements, parts),
    images,
  });
}
