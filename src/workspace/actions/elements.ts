import { usersOfControl } from '../../design/answer/dependents.ts';
import { addElements } from '../../design/edits/elements.ts';
import { duplicateElements, moveElements, removeElements } from '../../design/edits/rearranging.ts';
import { controlIdsOf } from '../../design/edits/ids.ts';
import { nudgeSpot, type Direction } from '../../design/edits/nudge.ts';
import { updatePacket } from '../../design/edits/screens.ts';
import { withPastedParts } from '../../design/edits/sharedParts.ts';
import type { Spot } from '../../design/edits/spots.ts';
import type { Part } from '../../design/model/design.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import { childrenOf, isNode, type PacketNode } from '../../protocol/packet/node.ts';
import type { Located } from '../../protocol/packet/walk.ts';
import type { OpenDesign } from '../open/openDesign.svelte.ts';
import { anchor, commit } from './adding.ts';
import { reportDeletion, reportDeletionFromPart } from './deletion.ts';

export const NO_PLACE_THERE = 'Not all of the selection can stand there.';

/** The selection, less the packet itself, which always stays. */
export function movable(current: OpenDesign): Located[] {
  return current.selected.filter(({ path }) => path.length > 0);
}

/** `parts` are the shared parts that the elements use. */
export function insertPasted(current: OpenDesign, nodes: PacketNode[], parts: Part[] = []): void {
  const placed = addElements(current.screen.packet, nodes, anchor(current), current.design.target);
  if (!placed) {
    current.notices.show({ message: 'What was pasted has no legal place here.' });
    return;
  }
  const design = withPastedParts(current.design, parts);
  const pasted = updatePacket(design, current.screenIndex, () => placed.packet);
  current.edit('Paste', pasted, { keys: placed.keys });
}

export function duplicate(current: OpenDesign): void {
  const placed = duplicateElements(current.screen.packet, movable(current), current.design.target);
  const isSecondForm = movable(current).some(({ node }) => node.type === 'Form');
  commit(
    current,
    'Duplicate',
    isSecondForm ? undefined : placed,
    'There can be only one of these here.',
  );
}

export function moveTo(current: OpenDesign, spot: Spot): void {
  const nodes = movable(current).map(({ node }) => node);
  const placed = moveElements(current.screen.packet, nodes, spot, current.design.target);
  commit(current, 'Move', placed, NO_PLACE_THERE);
}

export function canNudge(current: OpenDesign, direction: Direction): boolean {
  return !!nudgeSpot(movable(current), direction);
}

export function nudge(current: OpenDesign, direction: Direction): void {
  const spot = nudgeSpot(movable(current), direction);
  if (spot) moveTo(current, spot);
}

/** Selects a neighbour afterwards, so that the keyboard keeps its place. */
export function remove(current: OpenDesign, label = 'Delete'): void {
  const doomed = movable(current);
  const [first] = doomed;
  const parent = first?.ancestors.at(-1);
  if (!first || !parent) return;
  const keys = doomed.map(({ node }) => keyOf(node));
  const gone = new Set(keys);
  const siblings = childrenOf(parent);
  const index = first.path.at(-1) ?? 0;
  const nearestFirst = [...siblings.slice(index), ...siblings.slice(0, index).reverse()];
  const next = nearestFirst.filter(isNode).find((node) => !gone.has(keyOf(node))) ?? parent;
  const ids = doomed.flatMap(({ node }) => [...controlIdsOf(node)]);
  const before = current.design;
  current.editPacket(label, removeElements(current.screen.packet, keys), { keys: [keyOf(next)] });
  reportDeletionFromPart(current, before);

  const { design } = current;
  const lost = ids.filter(
    (id) => !design.screens.some(({ packet }) => controlIdsOf(packet).has(id)),
  );
  const used = lost.find((id) => usersOfControl(design, id).length > 0);
  if (used !== undefined)
    reportDeletion(current, `the control "${used}"`, usersOfControl(design, used));
}
