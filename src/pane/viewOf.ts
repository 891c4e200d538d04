import type { Component } from 'svelte';
import { isNode, type Child, type PacketNode } from '../protocol/packet/node.ts';
import Text from './Text.svelte';

export interface ViewProps {
  node: PacketNode;
}

type View = Component<{ node: Child }>;

const files = import.meta.glob<View>('./views/*.svelte', { eager: true, import: 'default' });
const views = new Map(
  Object.entries(files).map(([path, view]) => [/(\w+)\.svelte/.exec(path)?.[1], view]),
);

/** The view is the file named after the type. Any other element is a labelled placeholder. */
export function viewOf(child: Child): View | undefined {
  return isNode(child) ? (views.get(child.type) ?? views.get('Unknown')) : (Text as View);
}
