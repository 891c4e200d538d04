import { addElements } from '../design/edits/elements.ts';
import { starterOf } from '../design/edits/starters.ts';
import { childrenOf, type NodeChanges } from '../protocol/packet/node.ts';
import { removeAt, updateAt, withFields, type NodeChange } from '../protocol/packet/tree.ts';
import type { Fix } from './rule.ts';

export function change(label: string, changeNode: NodeChange): Fix {
  return { label, apply: (packet, at) => updateAt(packet, at.path, changeNode) };
}

export function setFields(label: string, fields: NodeChanges): Fix {
  return change(label, (node) => withFields(node, fields));
}

export function remove(label: string): Fix {
  return { label, apply: (packet, at) => removeAt(packet, at.path) };
}

export function addStarter(label: string, kind: string): Fix {
  return {
    label,
    apply: (packet, at, target) => {
      const end = { parent: at, index: childrenOf(at.node).length, wrappers: [] };
      return addElements(packet, [starterOf(kind, target)], end, target)?.packet ?? packet;
    },
  };
}
