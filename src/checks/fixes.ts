import { addElements } from '../design/edits/elements.ts';
import { starterOf } from '../design/edits/starters.ts';
import { removeAt, updateAt, withFields, type NodeChange } from '../protocol/packet/tree.ts';
import type { Fix } from './rule.ts';

export function change(label: string, changeNode: NodeChange): Fix {
  return { label, apply: (packet, at) => updateAt(packet, at.path, changeNode) };
}

export function setFields(label: string, fields: Record<string, unknown>): Fix {
  return change(label, (node) => withFields(node, fields));
}

export function remove(label: string): Fix {
  return { label, apply: (packet, at) => removeAt(packet, at.path) };
}

export function addStarter(label: string, type: string): Fix {
  return {
    label,
    apply: (packet, at, target) => {
      const end = { parent: at, index: at.node.children?.length ?? 0, wrappers: [] };
      return addElements(packet, [starterOf(type, target)], end, target)?.packet ?? packet;
    },
  };
}

/** Users' text in a message, cut short. */
export function quoted(text: string): string {
  const characters = [...text.slice(0, 100).replace(/\s+/g, ' ')];
  return `"${characters.slice(0, 40).join('')}${characters.length > 40 ? '…' : ''}"`;
}
