import type { ExtraAttribute } from './node.ts';
import { isNcName } from '../vocabulary/simpleTypes.ts';
import { fieldsOf } from '../vocabulary/index.ts';

const RESERVED_NAMESPACES = [
  'http://www.w3.org/2000/xmlns/',
  'http://www.w3.org/XML/1998/namespace',
];

export function isUsableNamespace(namespace: string): boolean {
  return !RESERVED_NAMESPACES.includes(namespace);
}

/** Why these attributes would not give well-formed XML on an element of `type`, if so. */
export function attributesFault(
  type: string,
  attributes: readonly ExtraAttribute[],
): string | undefined {
  const declared = new Map(attributes.map(({ name, value, on }) => [`${on} ${name}`, value]));
  const seen = new Set<string>();
  for (const { name, value, on } of attributes) {
    const parts = name.split(':');
    if (parts.length > 2 || !parts.every(isNcName)) return `"${name}" is not a legal XML name.`;
    if (name === 'xmlns') return 'The namespace is not an attribute.';
    const field = fieldsOf(type).find((known) => {
      return known.attribute === name && known.element === on;
    });
    if (field) return `${name} is already the field "${field.label}".`;

    const [prefix, local] = parts.length === 2 ? parts : [undefined, name];
    const isBuiltIn = prefix === undefined || prefix === 'xml' || prefix === 'xmlns';
    const namespace = isBuiltIn ? prefix : declared.get(`${on} xmlns:${prefix}`);
    if (!isBuiltIn && namespace === undefined) return `${name} needs xmlns:${prefix} beside it.`;
    if (prefix === 'xmlns' && !isDeclaration(local, value)) return `${name} needs a namespace.`;

    const identity = `${on} ${String(namespace)} ${local}`;
    if (seen.has(identity)) return `${name} is given twice.`;
    seen.add(identity);
  }
  return undefined;
}

function isDeclaration(prefix: string | undefined, value: unknown): boolean {
  if (prefix === 'xml' || prefix === 'xmlns') return false;
  return typeof value === 'string' && value.trim() !== '' && isUsableNamespace(value);
}
