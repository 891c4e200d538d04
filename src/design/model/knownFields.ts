import { QUERY_FACTS, type FieldReference } from '../../protocol/packet/node.ts';
import type { Design } from './design.ts';
import { columnsIn, holderOf, type Scope } from './scopes.ts';
import { formIdsOf } from './references.ts';

/** Every field that can be used in a scope. */
export function knownReferences(design: Design, scope: Scope): FieldReference[] {
  return [
    ...columnsIn(scope),
    ...formIdsOf(design).map((form) => ({ form })),
    ...QUERY_FACTS.map((query) => ({ query })),
  ];
}

export function isKnown(design: Design, scope: Scope, field: FieldReference): boolean {
  if ('column' in field) return !!holderOf(scope, field);
  return 'query' in field || formIdsOf(design).includes(field.form);
}
