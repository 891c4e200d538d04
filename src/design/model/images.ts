import { elementsOf, isTemplate } from '../../protocol/packet/node.ts';
import { followableUrl } from '../../protocol/vocabulary/simpleTypes.ts';
import { perNode } from '../../protocol/packet/perNode.ts';

/** Whether drawing the element could ask another host for a picture. */
export const hasRemoteImages = perNode((node): boolean => {
  const source = node.source ?? node.srcUrl;
  const isRemote = isTemplate(source) || (typeof source === 'string' && !!followableUrl(source));
  return isRemote || elementsOf(node).some(hasRemoteImages);
});
