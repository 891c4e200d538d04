import type { Component } from 'svelte';
import type { PacketNode } from '../protocol/node.ts';

export interface ViewProps {
  node: PacketNode;
}

const views = import.meta.glob<Component<ViewProps>>('./views/*.svelte', {
  eager: true,
  import: 'default',
});

/** The view is the file named after the type. Any other element is a labelled placeholder. */
export function viewOf(type: string): Component<ViewProps> | undefined {
  return views[`./views/${type}.svelte`] ?? views['./views/Unknown.svelte'];
}
