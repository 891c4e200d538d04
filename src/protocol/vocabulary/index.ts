import { FORM_NAMESPACE, RESPONSE_NAMESPACE } from './namespaces.ts';
import type { PacketNode } from '../packet/node.ts';
import { contentElements } from './content.ts';
import type { ChildRule, ElementDefinition, Field, Target } from './definition.ts';
import { documentElements } from './document.ts';
import { envelopeElements } from './envelope.ts';
import { formElements } from './form.ts';

export const DEFINITIONS: readonly ElementDefinition[] = [
  ...envelopeElements,
  ...contentElements,
  ...formElements,
  ...documentElements,
];

/** Stands for any element that the vocabulary lacks. Its XML name is the node's `name`. */
export const UNKNOWN: ElementDefinition = {
  type: 'Unknown',
  namespace: '',
  label: 'Unknown element',
  help: 'Not in the known vocabulary. It is kept and exported as it came.',
  group: 'Envelope',
  evidence: 'unconfirmed',
  opaque: true,
  fields: [],
};

const byType = new Map(DEFINITIONS.map((definition) => [definition.type, definition]));

export function definitionOf(type: string): ElementDefinition {
  return byType.get(type) ?? UNKNOWN;
}

export function xmlNameOf(node: PacketNode): string {
  return node.type === UNKNOWN.type ? String(node.name) : node.type;
}

export function isForTarget(definition: ElementDefinition, target: Target): boolean {
  return target === 'office' ? definition.sharePoint !== 'only' : !!definition.sharePoint;
}

export function controlIdField(type: string): Field | undefined {
  return definitionOf(type).fields.find((field) => field.kind === 'controlId');
}

/** The rule under which `type` may stand in the last of `ancestors`, if there is one. */
export function childRule(ancestors: readonly PacketNode[], type: string): ChildRule | undefined {
  const parent = definitionOf(ancestors.at(-1)?.type ?? '');
  const rule = parent.children?.find((candidate) => candidate.type === type);
  return rule?.within && rule.within !== ancestors.at(-2)?.type ? undefined : rule;
}

/** The namespace an element should have at its place, and the one it really has. */
export interface NamespaceScope {
  proper: string;
  actual: string;
}

export const ROOT_SCOPE: NamespaceScope = {
  proper: RESPONSE_NAMESPACE,
  actual: RESPONSE_NAMESPACE,
};

/**
 * Children of the same schema follow their parent's actual namespace, as they do in XML.
 * So one wrong `xmlns` is one override in the design, and one problem.
 */
export function scopeOf(node: PacketNode, parent: NamespaceScope): NamespaceScope {
  const definition = definitionOf(node.type);
  const followsForm = definition.sharedWithForm && parent.proper === FORM_NAMESPACE;
  const proper = definition === UNKNOWN || followsForm ? parent.proper : definition.namespace;
  const inherited = proper === parent.proper ? parent.actual : proper;
  return { proper, actual: node.namespace ?? inherited };
}
