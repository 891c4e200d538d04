import { lookAlikesOf, repeatWithData } from '../../design/edits/lookAlikes.ts';
import { withRepeat } from '../../design/edits/repeats.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import type { Repeat } from '../../protocol/packet/node.ts';
import type { Located } from '../../protocol/packet/walk.ts';
import { OpenDesign } from '../open/openDesign.svelte.ts';

export function setRepeat(
  current: OpenDesign,
  at: Located,
  repeat: Repeat | undefined,
  typingIn?: string,
): void {
  current.editNode('Set repeat', at, (node) => withRepeat(node, repeat), { typingIn });
}

export function repeatSelection(current: OpenDesign): void {
  const alike = lookAlikesOf(current.selected);
  const [first] = alike;
  if (!first) return;
  const design = repeatWithData(current.design, current.screenIndex, alike);
  const tableIndex = (design.tables?.length ?? 1) - 1;
  if (!current.edit('Repeat with data', design, { keys: [keyOf(first.node)], tableIndex })) return;
  const name = design.tables?.[tableIndex]?.name;
  current.offerUndo(`The ${alike.length} elements are now one repeat over the table "${name}".`);
}
