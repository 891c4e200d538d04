// Whether a reply fits the limits, found by counting, so that a huge one is never built.
import { elementsOf, type PacketNode } from '../../protocol/packet/node.ts';
import { perNode } from '../../protocol/packet/perNode.ts';
import { MAX_ELEMENTS } from '../../protocol/xml/limits.ts';
import { isStatic } from '../model/references.ts';
import { ScreenData, type Item } from './screenData.ts';

/** Hidden elements cost time too, so they count a little. */
const WEIGHT_OF_HIDDEN = 0.05;

export class TooLarge extends Error {
  constructor(screen: string) {
    super(
      `The reply of "${screen}" would have more than 100,000 elements, which is the limit. Set the rows per page, or a limit on a repeat.`,
    );
  }
}

const staticSize = perNode((node): number => {
  return elementsOf(node).reduce((sum, child) => sum + staticSize(child), 1);
});

export function fitsLimits(template: PacketNode, data: ScreenData): boolean {
  let room = MAX_ELEMENTS;
  const fits = (node: PacketNode, outer: Item): boolean => {
    if (isStatic(node)) {
      room -= staticSize(node);
      return room >= 0;
    }
    return data.itemsOf(node, outer).every((item) => {
      const isShown = data.isShown(node, item);
      room -= isShown ? 1 : WEIGHT_OF_HIDDEN;
      if (room < 0) return false;
      return !isShown || elementsOf(node).every((child) => fits(child, item));
    });
  };
  return fits(template, data.page);
}
