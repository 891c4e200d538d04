import { addElements, rootOf, type Placed } from '../../design/edits/elements.ts';
import { sensibleSpot, spotNear, type Spot } from '../../design/edits/spots.ts';
import { starterOf } from '../../design/edits/starters.ts';
import type { PacketNode } from '../../protocol/packet/node.ts';
import { parentOf, type Located } from '../../protocol/packet/walk.ts';
import { definitionOfKind } from '../../protocol/vocabulary/index.ts';
import type { OpenDesign } from '../open/openDesign.svelte.ts';

export function anchor(current: OpenDesign): Located {
  return current.selected.at(-1) ?? rootOf(current.screen.packet);
}

export function commit(
  current: OpenDesign,
  label: string,
  placed: Placed | undefined,
  refusal: string,
): void {
  if (placed) current.editPacket(label, placed.packet, { keys: placed.keys });
  else current.notices.show({ message: refusal });
}

/** A menu gets its items from the inspector, so a click in the palette passes it by. */
export function spotForClick(current: OpenDesign, node: PacketNode): Spot | undefined {
  let menu: Located | undefined = anchor(current);
  while (menu && menu.node.type !== 'Actions') menu = parentOf(menu);
  return menu ? spotNear(menu, 'after', node) : sensibleSpot(anchor(current), node);
}

export function canAdd(current: OpenDesign, kind: string): boolean {
  return !!spotForClick(current, starterOf(kind, current.design.target));
}

export function add(current: OpenDesign, kind: string, given?: Spot): void {
  const { label } = definitionOfKind(kind);
  const { target } = current.design;
  const node = starterOf(kind, target);
  const spot = given ?? spotForClick(current, node);
  const placed = spot && addElements(current.screen.packet, [node], spot, target);
  commit(
    current,
    `Add ${label}`,
    placed,
    `There is a ${label} here already, and there can be only one.`,
  );
}
