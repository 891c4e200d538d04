import { isTooLarge, previewPacket } from '../../design/answer/answer.ts';
import { MAX_ROWS_SHOWN, type Design, type Screen } from '../../design/model/design.ts';
import type { PacketNode } from '../../protocol/packet/node.ts';

/** The screen filled with its sample, or with the start of it where the whole is past the limits. */
export function checkedPacket(design: Design, screen: Screen): PacketNode {
  return previewPacket(design, screen, isTooLarge(design, screen) ? MAX_ROWS_SHOWN : undefined);
}
