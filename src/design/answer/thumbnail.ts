import { isNode, type Child, type PacketNode } from '../../protocol/packet/node.ts';
import { screenAt, type Design } from '../model/design.ts';
import { previewPacket } from './answer.ts';

const MOST_ROWS = 4;
const MOST_ELEMENTS = 60;

/** The top of the first screen, which costs little to draw however large the design is. */
export function thumbnailPacket(design: Design): PacketNode {
  let left = MOST_ELEMENTS;
  const cut = (node: PacketNode): PacketNode => {
    left--;
    if (!node.children) return node;
    const children: Child[] = [];
    for (const child of node.children) {
      if (left <= 0) break;
      children.push(isNode(child) ? cut(child) : child);
    }
    return { ...node, children };
  };
  return cut(previewPacket(design, screenAt(design, 0), MOST_ROWS));
}
