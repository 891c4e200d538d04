// The data that the selected element, or else the screen, can use.
import { knownReferences } from '../../design/model/knownFields.ts';
import { scopeAt, type Scope } from '../../design/model/scopes.ts';
import type { FieldReference } from '../../protocol/packet/node.ts';
import type { OpenDesign } from './openDesign.svelte.ts';

export function scopeInReach({ design, screen, single }: OpenDesign): Scope {
  return scopeAt(design, screen, single ? [...single.ancestors, single.node] : []);
}

export function referencesInReach(current: OpenDesign): FieldReference[] {
  return knownReferences(current.design, scopeInReach(current));
}
