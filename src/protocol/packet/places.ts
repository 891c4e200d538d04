// What an element means, and which namespace it has, where it stands.
import type { ChildRule, ElementDefinition } from '../vocabulary/definition.ts';
import {
  childRule,
  definitionIn,
  definitionOf,
  fieldsOf,
  meaningsOf,
  UNKNOWN,
} from '../vocabulary/index.ts';
import { FORM_NAMESPACE, RESPONSE_NAMESPACE } from '../vocabulary/namespaces.ts';
import { elementsOf, valueOf, type PacketNode } from './node.ts';

interface Place {
  node: PacketNode;
  /** From the root down to the parent. */
  ancestors: readonly PacketNode[];
}

export function parentDefinitionAt({ ancestors }: Pick<Place, 'ancestors'>): ElementDefinition {
  return ancestors.reduce((parent, { type }) => definitionIn(parent, type), UNKNOWN);
}

export function definitionAt(place: Place): ElementDefinition {
  return definitionIn(parentDefinitionAt(place), place.node.type);
}

/** The rule under which the element stands in its parent; undefined if it is misplaced. */
export function ruleAt(place: Place): ChildRule | undefined {
  return childRule(parentDefinitionAt(place), place.node.type);
}

/** The meanings of its name that have room for the most of what the node holds. */
export function fittingMeanings(node: PacketNode): readonly ElementDefinition[] {
  const meanings = meaningsOf(node.type);
  if (meanings.length === 1) return meanings;
  const fewest = Math.min(...meanings.map((meaning) => countMisfits(node, meaning)));
  return meanings.filter((meaning) => countMisfits(node, meaning) === fewest);
}

function countMisfits(node: PacketNode, meaning: ElementDefinition): number {
  const given = fieldsOf(node.type).filter(({ name }) => valueOf(node, name) !== undefined);
  const fields = given.filter(({ name }) => !meaning.fields.some((field) => field.name === name));
  const children = elementsOf(node).filter(({ type }) => !childRule(meaning, type));
  return fields.length + children.length;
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
export function scopeOf(
  node: { type: string; namespace?: string },
  parent: NamespaceScope,
): NamespaceScope {
  const definition = definitionOf(node.type);
  const followsForm = definition.sharedWithForm && parent.proper === FORM_NAMESPACE;
  const proper = definition === UNKNOWN || followsForm ? parent.proper : definition.namespace;
  const inherited = proper === parent.proper ? parent.actual : proper;
  return { proper, actual: node.namespace ?? inherited };
}
