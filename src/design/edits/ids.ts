import { keyOf } from '../../protocol/packet/identity.ts';
import {
  childrenOf,
  elementsOf,
  isNode,
  isOn,
  type PacketNode,
} from '../../protocol/packet/node.ts';
import { fittingMeanings } from '../../protocol/packet/places.ts';
import { mapTree, withChildren, withFields } from '../../protocol/packet/tree.ts';
import { walk } from '../../protocol/packet/walk.ts';
import { isControl } from '../../protocol/vocabulary/index.ts';
import { NameClaims } from '../model/names.ts';
import { hasGeneratedId, markIdGenerated } from './generatedIds.ts';

/** A Hyperlink counts only if it has what only the Form's Hyperlink can have. */
export function canBeControl(node: PacketNode): boolean {
  return fittingMeanings(node).every(isControl);
}

export function controlIdsOf(packet: PacketNode, except?: ReadonlySet<number>): Set<string> {
  const ids = new Set<string>();
  walk(packet, (node) => {
    const hasId = typeof node.id === 'string' && canBeControl(node);
    if (hasId && !except?.has(keyOf(node))) ids.add(String(node.id));
  });
  return ids;
}

/** Gives the newly added controls and options ids that nothing else has. `except` keep theirs. */
export function withUniqueIds(
  packet: PacketNode,
  added: readonly PacketNode[],
  except: readonly number[] = [],
): PacketNode {
  const addedKeys = new Set<number>();
  for (const root of added) walk(root, (node) => addedKeys.add(keyOf(node)));
  for (const key of except) addedKeys.delete(key);
  const ids = new NameClaims(controlIdsOf(packet, addedKeys));

  return mapTree(packet, (node) => {
    if (!canBeControl(node)) return node;
    const settled = withSettledOptions(node, addedKeys);
    if (!addedKeys.has(keyOf(node)) || Array.isArray(node.id)) return settled;
    return withFields(settled, { id: ids.claim(String(node.id ?? node.type)) });
  });
}

function withSettledOptions(control: PacketNode, addedKeys: ReadonlySet<number>): PacketNode {
  const options = elementsOf(control, 'Option');
  const old = options.filter((option) => !addedKeys.has(keyOf(option)));
  if (old.length === options.length) return control;
  const ids = new NameClaims(old.map((option) => String(option.id)));
  let hasSelected = old.some((option) => isOn(option, 'selected'));

  const children = childrenOf(control).map((child) => {
    if (!isNode(child) || child.type !== 'Option' || !addedKeys.has(keyOf(child))) return child;
    const isSurplus = hasSelected && isOn(child, 'selected');
    hasSelected ||= isOn(child, 'selected');
    const settled = withFields(child, {
      id: typeof child.id === 'string' ? ids.claim(child.id) : child.id,
      selected: isSurplus ? undefined : child.selected,
    });
    if (hasGeneratedId(child) || settled.id !== child.id) markIdGenerated(settled);
    return settled;
  });
  return withChildren(control, children);
}
