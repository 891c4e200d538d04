import { addElements, type Placed } from '../../design/edits/elements.ts';
import { updatePacket } from '../../design/edits/screens.ts';
import {
  areNeighbours,
  detachUse,
  makePart,
  newUse,
  removePart,
  renamePart,
} from '../../design/edits/sharedParts.ts';
import type { Spot } from '../../design/edits/spots.ts';
import type { Part } from '../../design/model/design.ts';
import { partIdOf } from '../../design/parts/marks.ts';
import { partsUsing, partWithId, screensUsing, usesAround } from '../../design/parts/usage.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import type { PacketNode } from '../../protocol/packet/node.ts';
import { locateKeys, type Located } from '../../protocol/packet/walk.ts';
import type { OpenDesign } from '../open/openDesign.svelte.ts';
import { spotForClick } from './adding.ts';
import { namesOf } from './deletion.ts';

export interface SelectedUse {
  part: Part;
  /** In the grouped form. */
  use: PacketNode;
}

/** The uses that hold the whole selection, the innermost first. */
export function selectedUses({ design, screen, selected }: OpenDesign): SelectedUse[] {
  const keys = selected.map(({ node }) => keyOf(node));
  return usesAround(screen.packet, keys).flatMap((use) => {
    const part = partWithId(design, partIdOf(use));
    return part ? { part, use } : [];
  });
}

/** A click on styled words selects them, but it is their paragraph that is shared. */
function blocksSelected({ screen, selected }: OpenDesign): Located[] {
  const blocks = selected.map(({ node, ancestors }) => {
    return [...ancestors, node].findLast(({ type }) => type !== 'Char') ?? node;
  });
  return locateKeys(screen.packet, blocks.map(keyOf));
}

/** Says whether the selection became a part. */
export function shareSelection(current: OpenDesign, name = 'Part 1'): boolean {
  const made = makePart(current.design, current.screenIndex, blocksSelected(current), name);
  if ('design' in made) return current.edit('Make a shared part', made.design);
  current.notices.show({ message: made.refusal });
  return false;
}

export function addPart(current: OpenDesign, { id, name }: Part, given?: Spot): void {
  const { design, screen, screenIndex } = current;
  const nodes = newUse(design, id);
  const spot = given ?? (nodes[0] && spotForClick(current, nodes[0]));
  const placed = spot && addElements(screen.packet, nodes, spot, design.target);
  const added = placed && updatePacket(design, screenIndex, () => placed.packet);
  // Elements that the schema keeps apart, or a Form that joins another, would be mere copies.
  const isWhole = added && standTogether(placed, nodes);
  if (isWhole) current.edit(`Add ${name}`, added, { keys: placed.keys });
  else current.notices.show({ message: `The shared part "${name}" has no legal place here.` });
}

function standTogether({ packet }: Placed, nodes: readonly PacketNode[]): boolean {
  const found = locateKeys(packet, nodes.map(keyOf));
  return found.length === nodes.length && areNeighbours(found);
}

export function detach(current: OpenDesign, { part, use }: SelectedUse): void {
  current.edit(`Detach ${part.name}`, detachUse(current.design, current.screenIndex, use));
}

export function typePartName(current: OpenDesign, { id }: Part, name: string): void {
  const renamed = renamePart(current.design, id, name);
  current.edit('Rename shared part', renamed, { typingIn: `name of part ${id}` });
}

export function deletePart(current: OpenDesign, { id, name }: Part): void {
  const { design } = current;
  const users = [...screensUsing(design, id), ...partsUsing(design, id)];
  if (!current.edit('Delete shared part', removePart(design, id))) return;
  const kept = users.length > 0 ? ` Its elements stay in ${namesOf(users)}.` : '';
  current.offerUndo(`Deleted the shared part "${name}".${kept}`);
}
