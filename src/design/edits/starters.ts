import { childrenOf, isNode, type PacketNode } from '../../protocol/packet/node.ts';
import type { Target } from '../../protocol/vocabulary/definition.ts';
import { childRule, definitionOf } from '../../protocol/vocabulary/index.ts';

const SAMPLE_DATE = '2024-01-15T09:00:00Z';

/** A new element, as the palette gives it. */
export function starterOf(type: string, target: Target): PacketNode {
  const starter = { type, ...structuredClone(definitionOf(type).starter) };
  const needsDate = target === 'sharepoint' && type === 'Document';
  return needsDate ? { ...starter, date: SAMPLE_DATE } : starter;
}

/** `node` inside new elements of the given types, outermost first. */
export function wrapped(node: PacketNode, wrappers: string[], target: Target): PacketNode {
  return wrappers.reduceRight((inner, type) => {
    const wrapper = starterOf(type, target);
    // Actions need a paragraph with some text; a Record needs no second Record.
    const isAddOn = definitionOf(type).mixed && childRule([wrapper], inner.type)?.single;
    const kept = isAddOn ? childrenOf(wrapper).filter((child) => !isNode(child)) : [];
    return { ...wrapper, children: [...kept, inner] };
  }, node);
}
