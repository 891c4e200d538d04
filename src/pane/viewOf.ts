import type { Component } from 'svelte';
import { isNode, type Child, type PacketNode } from '../protocol/packet/node.ts';
import type { Piece } from '../protocol/packet/pieces.ts';
import type { ElementDefinition } from '../protocol/vocabulary/definition.ts';
import { childRule, definitionIn } from '../protocol/vocabulary/index.ts';
import Text from './Text.svelte';

export interface ViewProps {
  node: PacketNode;
  /** What the element means where it stands. */
  definition: ElementDefinition;
  parent?: PacketNode;
}

type View = Component<Omit<ViewProps, 'node'> & { node: Child; piece?: Piece }>;

const files = import.meta.glob<View>('./views/*.svelte', { eager: true, import: 'default' });
const views = new Map(
  Object.entries(files).map(([path, view]) => [/(\w+)\.svelte/.exec(path)?.[1], view]),
);

const UNDRAWN = new Set(['Data', 'ResultType', 'OriginatorContext', 'RequeryContext']);

/**
 * The view is the file named after the element's kind, or else after its XML name.
 * Any other element is a labelled placeholder, and so is an undrawn one that is misplaced.
 */
export function viewOf(child: Child, parent: ElementDefinition): View | undefined {
  if (!isNode(child)) return Text as View;
  if (UNDRAWN.has(child.type) && childRule(parent, child.type)) return undefined;
  const { kind } = definitionIn(parent, child.type);
  return views.get(kind) ?? views.get(child.type) ?? views.get('Unknown');
}
