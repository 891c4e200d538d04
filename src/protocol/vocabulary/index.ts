import { actionElements } from './actions.ts';
import { contentElements } from './content.ts';
import type { ChildRule, ElementDefinition, Field } from './definition.ts';
import { documentElements } from './document.ts';
import { envelopeElements } from './envelope.ts';
import { formElements } from './form.ts';

const declared = [
  ...envelopeElements,
  ...contentElements,
  ...actionElements,
  ...formElements,
  ...documentElements,
];

/** Any one of the definitions, with its names as literal types. */
export type Declared = (typeof declared)[number];

export const DEFINITIONS: readonly ElementDefinition[] = declared;

/** Stands for any element that the vocabulary lacks. Its XML name is the node's `name`. */
export const UNKNOWN: ElementDefinition = {
  kind: 'Unknown',
  type: 'Unknown',
  namespace: '',
  label: 'XML element',
  help: 'An element of your own, or one that the designer does not know. It is exported as it is.',
  group: 'Envelope',
  evidence: 'unconfirmed',
  opaque: true,
  fields: [],
};

const byKind = new Map(DEFINITIONS.map((definition) => [definition.kind, definition]));
const byType = new Map<string, ElementDefinition[]>();
const fieldsByType = new Map<string, Field[]>();

for (const definition of DEFINITIONS) {
  const { type } = definition;
  byType.set(type, [...(byType.get(type) ?? []), definition]);
  const known = fieldsByType.get(type) ?? [];
  const added = definition.fields.filter(({ name }) => !known.some((field) => field.name === name));
  fieldsByType.set(type, [...known, ...added]);
}

export function definitionOfKind(kind: string): ElementDefinition {
  return byKind.get(kind) ?? UNKNOWN;
}

/** Everything that an XML name can mean, the usual meaning first. */
export function meaningsOf(type: string): readonly ElementDefinition[] {
  return byType.get(type) ?? [UNKNOWN];
}

/** The usual meaning of an XML name. Where the place is known, use `definitionIn`. */
export function definitionOf(type: string): ElementDefinition {
  return meaningsOf(type)[0] ?? UNKNOWN;
}

/** The fields that an XML name has in any of its meanings. A node may hold each of them. */
export function fieldsOf(type: string): readonly Field[] {
  return fieldsByType.get(type) ?? [];
}

/** The rule under which an element called `type` may stand in `parent`, if there is one. */
export function childRule(parent: ElementDefinition, type: string): ChildRule | undefined {
  return parent.children?.find(({ kind }) => definitionOfKind(kind).type === type);
}

/** What an XML name means inside `parent`. Where it does not belong, it has its usual meaning. */
export function definitionIn(parent: ElementDefinition, type: string): ElementDefinition {
  const meanings = meaningsOf(type);
  const rule = meanings.length > 1 ? childRule(parent, type) : undefined;
  return rule ? definitionOfKind(rule.kind) : definitionOf(type);
}

export function isControl(definition: ElementDefinition): boolean {
  return definition.fields.some((field) => field.kind === 'controlId');
}
