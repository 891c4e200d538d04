// Putting new elements at the caret: at the selection, or in a gap between two blocks.
import { addElements, rootOf, type Placed } from '../../design/edits/elements.ts';
import { removeElements } from '../../design/edits/rearranging.ts';
import { spotNear, type Side, type Spot } from '../../design/edits/spots.ts';
import { resultAround } from '../../protocol/packet/envelope.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import type { PacketNode } from '../../protocol/packet/node.ts';
import { locateKey, type Located } from '../../protocol/packet/walk.ts';
import type { OpenDesign } from '../open/openDesign.svelte.ts';
import { spotForClick } from './adding.ts';

/** Without a gap, a new element goes where a click in the palette would put it. */
export interface Caret {
  gap?: { key: number; side: Side };
  /** The element by the gap is an empty paragraph, which gives way. */
  replaces?: boolean;
}

export function isEmptyParagraph(node: PacketNode | undefined): boolean {
  return node?.type === 'P' && !node.children?.length;
}

export function caretAtSelection({ single }: OpenDesign): Caret {
  if (!single || !isEmptyParagraph(single.node)) return {};
  return { gap: { key: keyOf(single.node), side: 'after' }, replaces: true };
}

function neighbourAt(current: OpenDesign, { gap }: Caret): Located | undefined {
  return gap && locateKey(current.screen.packet, gap.key);
}

export function spotAtCaret(current: OpenDesign, caret: Caret, node: PacketNode): Spot | undefined {
  const neighbour = neighbourAt(current, caret);
  if (!neighbour || !caret.gap) return spotForClick(current, node);
  return spotNear(neighbour, caret.gap.side, node);
}

/** False for an element whose nearest place is in another result, as a control's is from a text. */
export function isNearCaret(current: OpenDesign, caret: Caret, spot: Spot): boolean {
  const at =
    neighbourAt(current, caret) ?? current.selected.at(-1) ?? rootOf(current.screen.packet);
  const result = resultAround(at)?.node;
  const isBetweenResults = !result || at.node.type === 'Document';
  return isBetweenResults || resultAround(spot.parent)?.node === result;
}

export function placedAtCaret(
  current: OpenDesign,
  nodes: readonly PacketNode[],
  caret: Caret,
): Placed | undefined {
  const spot = nodes[0] && spotAtCaret(current, caret, nodes[0]);
  const placed = spot && addElements(current.screen.packet, nodes, spot, current.design.target);
  const neighbour = neighbourAt(current, caret)?.node;
  if (!placed || !caret.replaces || !neighbour || !isEmptyParagraph(neighbour)) return placed;
  return { ...placed, packet: removeElements(placed.packet, [keyOf(neighbour)]) };
}

/** Says whether they went in. */
export function insertAtCaret(
  current: OpenDesign,
  label: string,
  nodes: readonly PacketNode[],
  caret: Caret,
): boolean {
  const placed = placedAtCaret(current, nodes, caret);
  if (placed) return current.editPacket(label, placed.packet, { keys: placed.keys });
  current.notices.show({ message: 'That has no legal place here.' });
  return false;
}
