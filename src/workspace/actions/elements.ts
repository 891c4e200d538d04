import {
  addElements,
  duplicateElements,
  moveElements,
  removeElements,
  rootOf,
  type Placed,
} from '../../design/edits/elements.ts';
import { nudgeSpot, type Direction } from '../../design/edits/nudge.ts';
import { sensibleSpot, spotNear, type Spot } from '../../design/edits/spots.ts';
import { starterOf } from '../../design/edits/starters.ts';
import { exceededLimit } from '../../design/model/limits.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import { childrenOf, isNode, type PacketNode } from '../../protocol/packet/node.ts';
import { parentOf, type Located } from '../../protocol/packet/walk.ts';
import { definitionOfKind } from '../../protocol/vocabulary/index.ts';
import { editor } from '../open/openDesign.svelte.ts';
import { toasts } from '../base/notices.svelte.ts';

function anchor(): Located {
  return editor.selected.at(-1) ?? rootOf(editor.screen.packet);
}

/** The selection, less the packet itself, which always stays. */
export function movable(): Located[] {
  return editor.selected.filter(({ path }) => path.length > 0);
}

function commit(label: string, placed: Placed | undefined, refusal: string): void {
  const message = placed ? exceededLimit(placed.packet) : refusal;
  if (message) toasts.show({ message });
  else if (placed) editor.editPacket(label, placed.packet, { keys: placed.keys });
}

/** A menu gets its items from the inspector, so a click in the palette passes it by. */
function spotForClick(node: PacketNode): Spot | undefined {
  let menu: Located | undefined = anchor();
  while (menu && menu.node.type !== 'Actions') menu = parentOf(menu);
  return menu ? spotNear(menu, 'after', node) : sensibleSpot(anchor(), node);
}

export function canAdd(kind: string): boolean {
  return !!spotForClick(starterOf(kind, editor.design.target));
}

export function add(kind: string, given?: Spot): void {
  const { label } = definitionOfKind(kind);
  const { target } = editor.design;
  const node = starterOf(kind, target);
  const spot = given ?? spotForClick(node);
  const placed = spot && addElements(editor.screen.packet, [node], spot, target);
  commit(`Add ${label}`, placed, `There is a ${label} here already, and there can be only one.`);
}

export function insertPasted(nodes: PacketNode[]): void {
  const placed = addElements(editor.screen.packet, nodes, anchor(), editor.design.target);
  commit('Paste', placed, 'What was pasted has no legal place here.');
}

export function duplicate(): void {
  const placed = duplicateElements(editor.screen.packet, movable(), editor.design.target);
  const isSecondForm = movable().some(({ node }) => node.type === 'Form');
  commit('Duplicate', isSecondForm ? undefined : placed, 'There can be only one of these here.');
}

export function moveTo(spot: Spot): void {
  const nodes = movable().map(({ node }) => node);
  const placed = moveElements(editor.screen.packet, nodes, spot, editor.design.target);
  commit('Move', placed, 'Not all of the selection can stand there.');
}

export function canNudge(direction: Direction): boolean {
  return !!nudgeSpot(movable(), direction);
}

export function nudge(direction: Direction): void {
  const spot = nudgeSpot(movable(), direction);
  if (spot) moveTo(spot);
}

/** Selects a neighbour afterwards, so that the keyboard keeps its place. */
export function remove(label = 'Delete'): void {
  const doomed = movable();
  const [first] = doomed;
  const parent = first?.ancestors.at(-1);
  if (!first || !parent) return;
  const keys = doomed.map(({ node }) => keyOf(node));
  const gone = new Set(keys);
  const siblings = childrenOf(parent);
  const index = first.path.at(-1) ?? 0;
  const nearestFirst = [...siblings.slice(index), ...siblings.slice(0, index).reverse()];
  const next = nearestFirst.filter(isNode).find((node) => !gone.has(keyOf(node))) ?? parent;
  editor.editPacket(label, removeElements(editor.screen.packet, keys), { keys: [keyOf(next)] });
}
