import { addElements } from '../../design/edits/elements.ts';
import { starterOf } from '../../design/edits/starters.ts';
import { isEqual } from '../../design/model/plainData.ts';
import { isStatic } from '../../design/model/references.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import { childrenOf, type NodeChanges, type PacketNode } from '../../protocol/packet/node.ts';
import { removeAt, updateAt, withFields, type NodeChange } from '../../protocol/packet/tree.ts';
import { locateKey, type Located } from '../../protocol/packet/walk.ts';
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

export function onlyIf(isSafe: (at: Located) => boolean, fix: Fix): Fix {
  return { ...fix, isSafe: (_, at) => isSafe(at) };
}

/** A fix that moves its element. It must not take it into or out of a repeat or a condition. */
export function move(label: string, apply: Fix['apply']): Fix {
  const isSafe: Fix['isSafe'] = (packet, at, target) => {
    if (isStatic(packet)) return true;
    const moved = locateKey(apply(packet, at, target), keyOf(at.node));
    return !!moved && isEqual(conditionsAround(at), conditionsAround(moved));
  };
  return { label, apply, isSafe };
}

export function isConditional({ repeat, showIf }: PacketNode): boolean {
  return !!repeat || !!showIf;
}

function conditionsAround({ ancestors }: Located): number[] {
  return ancestors.filter(isConditional).map(keyOf);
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
