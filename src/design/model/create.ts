import type { PacketNode, ValidNode } from '../../protocol/packet/node.ts';
import type { Target } from '../../protocol/vocabulary/definition.ts';
import { newGuid } from '../../protocol/vocabulary/simpleTypes.ts';
import { SUCCESS } from '../../protocol/vocabulary/statuses.ts';
import { DESIGN_FORMAT, DESIGN_VERSION, firstDomain, type Design, type Screen } from './design.ts';
import { idOfText } from './ids.ts';

export const UNTITLED = 'Untitled design';

/** A design of one screen that answers every search with `packet`. The same packet gets the same id. */
export function designAround(packet: PacketNode, name: string, target: Target): Design {
  const screen: Screen = {
    id: idOfText('Results'),
    name: 'Results',
    when: { kind: 'otherwise' },
    packet,
  };
  const id = idOfText(JSON.stringify(packet));
  return { format: DESIGN_FORMAT, version: DESIGN_VERSION, id, name, target, screens: [screen] };
}

export function blankDesign(target: Target = 'office'): Design {
  return designAround(blankPacket(target, newGuid()), UNTITLED, target);
}

export function blankPacket(target: Target, domain: string): ValidNode<'ResponsePacket'> {
  const response: ValidNode<'Response'> = {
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
export function blankRange(target: Target): ValidNode<'Range'> {
  return target === 'office'
    ? { type: 'Range', children: [{ type: 'Results' }] }
    : { type: 'Range', startAt: 1, count: 0, totalAvailable: 0 };
}

export function serviceIdOf(design: Design): string {
  return design.service?.serviceId || firstDomain(design) || newGuid();
}
