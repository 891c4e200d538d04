import { mapTree, withFields } from '../../protocol/packet/tree.ts';
import type { Value } from '../../protocol/packet/node.ts';
import { isGuid, newGuid } from '../../protocol/vocabulary/simpleTypes.ts';
import type { Design } from '../model/design.ts';
import { newId } from '../model/ids.ts';

/** A copy with ids and GUIDs of its own, so that its service does not pass for the original's. */
export function withNewIdentity(design: Design): Design {
  const replacements = new Map<string, string>();
  // GUIDs that were equal stay equal.
  const renewed = (guid: string): string => {
    const digits = guid.replace(/[{}]/g, '').toLowerCase();
    const replacement = replacements.get(digits) ?? newGuid();
    replacements.set(digits, replacement);
    return replacement;
  };
  const renewedIfGuid = (value: Value | undefined): Value | undefined => {
    return typeof value === 'string' && isGuid(value) ? renewed(value) : value;
  };

  const screens = design.screens.map((screen) => {
    const packet = mapTree(screen.packet, (node) => {
      if (node.type !== 'Response') return node;
      return withFields(node, {
        domain: renewedIfGuid(node.domain),
        queryId: renewedIfGuid(node.queryId),
      });
    });
    return { ...screen, id: newId(), packet };
  });
  const copy = { ...design, id: newId(), screens };
  if (!design.service) return copy;
  const { providerId, serviceId } = design.service;
  return {
    ...copy,
    service: { ...design.service, providerId: renewed(providerId), serviceId: renewed(serviceId) },
  };
}
