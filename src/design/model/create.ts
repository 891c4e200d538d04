import type { PacketNode } from '../../protocol/packet/node.ts';
import { newGuid } from '../../protocol/vocabulary/simpleTypes.ts';
import type { Target } from '../../protocol/vocabulary/definition.ts';
import { SUCCESS } from '../../protocol/vocabulary/envelope.ts';
import { DESIGN_FORMAT, DESIGN_VERSION, firstDomain, type Design } from './design.ts';

/** A design of one screen that answers every search with `packet`. */
export function designAround(packet: PacketNode, name: string, target: Target): Design {
  const screens = [{ name: 'Results', when: { kind: 'otherwise' as const }, packet }];
  return { format: DESIGN_FORMAT, version: DESIGN_VERSION, name, target, screens };
}

export function blankDesign(target: Target = 'office'): Design {
  return designAround(blankPacket(target, newGuid()), 'Untitled design', target);
}

export function blankPacket(target: Target, domain: string): PacketNode {
  const response = {
    type: 'Response',
    domain,
    queryId: newGuid(),
    status: SUCCESS,
    children: [blankRange(target)],
  };
  const revision = target === 'office' ? { revision: 1 } : {};
  return { type: 'ResponsePacket', ...revision, children: [response] };
}

/** SharePoint requires the paging numbers, and forbids an empty Results. */
export function blankRange(target: Target): PacketNode {
  return target === 'office'
    ? { type: 'Range', children: [{ type: 'Results' }] }
    : { type: 'Range', startAt: 1, count: 0, totalAvailable: 0 };
}

export function serviceIdOf(design: Design): string {
  return design.service?.serviceId || firstDomain(design) || newGuid();
}
