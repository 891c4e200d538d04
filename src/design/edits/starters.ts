import { makeNode, type PacketNode } from '../../protocol/packet/node.ts';
import { withFields } from '../../protocol/packet/tree.ts';
import { findAll } from '../../protocol/packet/walk.ts';
import type { Target } from '../../protocol/vocabulary/definition.ts';
import { definitionOfKind } from '../../protocol/vocabulary/index.ts';
import { markFromPalette } from './generatedIds.ts';

const SAMPLE_DATE = '2024-01-15T09:00:00Z';

/** A new element of that kind, as the palette gives it. */
export function starterOf(kind: string, target: Target): PacketNode {
  const { type, starter } = definitionOfKind(kind);
  const node = makeNode(type, structuredClone(starter));
  for (const option of findAll(node, (each) => each.type === 'Option'))
    markFromPalette(option.node);
  const needsDate = target === 'sharepoint' && type === 'Document';
  return needsDate ? withFields(node, { date: SAMPLE_DATE }) : node;
}

/** `node` inside new elements of the given kinds, outermost first. */
export function wrapped(node: PacketNode, wrappers: string[], target: Target): PacketNode {
  return wrappers.reduceRight((inner, kind) => {
    return withFields(starterOf(kind, target), { children: [inner] });
  }, node);
}
