import { elementsOf, isTemplate, type PacketNode } from '../protocol/node.ts';
import { followableUrl } from '../protocol/simpleTypes.ts';

const known = new WeakMap<PacketNode, boolean>();

/** Whether drawing the element could ask another host for a picture. */
export function hasRemoteImages(node: PacketNode): boolean {
  let result = known.get(node);
  if (result === undefined) {
    const source = node.source ?? node.srcUrl;
    const isRemote = isTemplate(source) || (typeof source === 'string' && !!followableUrl(source));
    result = isRemote || elementsOf(node).some(hasRemoteImages);
    known.set(node, result);
  }
  return result;
}
