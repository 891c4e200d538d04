import type { PacketNode } from '../../protocol/packet/node.ts';
import { walk } from '../../protocol/packet/walk.ts';
import { MAX_DEPTH, MAX_ELEMENTS, TOO_DEEP, TOO_MANY } from '../../protocol/xml/limits.ts';

/** Why a packet is too large to be opened again, if it is. */
export function exceededLimit(packet: PacketNode): string | undefined {
  let count = 0;
  let depth = 0;
  walk(packet, (_, path) => {
    count++;
    depth = Math.max(depth, path.length + 1);
  });
  if (depth > MAX_DEPTH) return TOO_DEEP;
  return count > MAX_ELEMENTS ? TOO_MANY : undefined;
}
