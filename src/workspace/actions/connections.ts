import { isLink } from '../../design/answer/links.ts';
import { connect, linksTo, moveToScreen, setTrigger } from '../../design/edits/connections.ts';
import { addElements, rootOf } from '../../design/edits/elements.ts';
import { addScreenFor } from '../../design/edits/screenForLink.ts';
import { makeOwnScreen, moveScreen, promoteAlternative } from '../../design/edits/screenOrder.ts';
import { updatePacket } from '../../design/edits/screens.ts';
import type { Spot } from '../../design/edits/spots.ts';
import { starterOf } from '../../design/edits/starters.ts';
import { screenAt, type Design, type Screen } from '../../design/model/design.ts';
import type { Trigger } from '../../design/select/routing.ts';
import type { PacketNode } from '../../protocol/packet/node.ts';
import { updateAt, withFields } from '../../protocol/packet/tree.ts';
import type { Located } from '../../protocol/packet/walk.ts';
import { REQUERY } from '../../protocol/vocabulary/form.ts';
import { OpenDesign } from '../open/openDesign.svelte.ts';
import { movable, NO_PLACE_THERE } from './elements.ts';
import { isFreeSearch, placeholderSearch } from './screenNames.ts';

export function leadTo(current: OpenDesign, link: Located, screenIndex: number): void {
  const result = connect(current.design, current.screenIndex, link, screenIndex);
  if ('refusal' in result) {
    current.notices.show({ message: result.refusal, isError: true });
    return;
  }
  const wasStandIn = screenAt(current.design, screenIndex).when.kind === 'never';
  current.edit('Connect', result.design);
  const { name, when } = screenAt(current.design, screenIndex);
  if (wasStandIn && when.kind === 'searchIs') {
    current.offerUndo(`"${name}" now also answers the search "${when.value}".`);
  }
}

export function leadToNewScreen(current: OpenDesign, at: Located): void {
  const link = readyToLead(current.design, at.node);
  const linked = updatePacket(current.design, current.screenIndex, (packet) =>
    updateAt(packet, at.path, () => link),
  );
  const design = addScreenFor(linked, link);
  current.edit('Add screen', design, {
    mode: 'design',
    screenIndex: design.screens.length - 1,
    keys: [],
  });
}

/** A control is made to send its form. A link that has the starter's query gets one of its own. */
function readyToLead(design: Design, node: PacketNode): PacketNode {
  if (!isLink(node)) return withFields(node, { action: REQUERY });
  const starter = starterOf('NewQuery', design.target);
  if (node.query !== starter.query || typeof node.text !== 'string') return node;
  const text = node.text.trim();
  const isUsable = text !== '' && text !== starter.text && isFreeSearch(design, text);
  return withFields(node, { query: isUsable ? text : placeholderSearch(design) });
}

/** Each keystroke starts from the trigger as it was, so text that is typed through captures no links. */
export function typeTrigger(current: OpenDesign, when: Trigger): void {
  const { screen, screenIndex } = current;
  current.rename('Change when it answers', `trigger of ${screen.id}`, (start) =>
    setTrigger(start, screenIndex, when),
  );
}

export function chooseTrigger(current: OpenDesign, when: Trigger): void {
  const { design, screen, screenIndex } = current;
  const links = linksTo(design, screen).length;
  if (!current.edit('Change when it answers', setTrigger(design, screenIndex, when))) return;
  const lost = links - linksTo(current.design, current.screen).length;
  if (lost <= 0) return;
  current.offerUndo(
    `${lost === 1 ? 'One link no longer leads' : `${lost} links no longer lead`} to "${screen.name}".`,
  );
}

export function moveSelectionTo(current: OpenDesign, screenIndex: number, spot?: Spot): void {
  const { design } = current;
  const nodes = movable(current).map(({ node }) => node);
  const where = spot ?? rootOf(screenAt(design, screenIndex).packet);
  const moved = moveToScreen(design, current.screenIndex, nodes, screenIndex, where);
  if (moved) current.edit('Move', moved.design, { screenIndex, keys: moved.keys });
  else current.notices.show({ message: NO_PLACE_THERE });
}

export function copySelectionTo(current: OpenDesign, screenIndex: number, spot: Spot): void {
  const { design } = current;
  const copies = structuredClone(movable(current).map(({ node }) => node));
  const placed = addElements(screenAt(design, screenIndex).packet, copies, spot, design.target);
  if (!placed) {
    current.notices.show({ message: NO_PLACE_THERE });
    return;
  }
  const copied = updatePacket(design, screenIndex, () => placed.packet);
  current.edit('Duplicate', copied, { screenIndex, keys: placed.keys });
}

export function placeScreen(current: OpenDesign, moved: Screen, target: Screen | undefined): void {
  const design = target
    ? moveScreen(current.design, moved, target, current.order.screens)
    : current.design;
  current.edit('Move screen', design, { screenIndex: design.screens.indexOf(moved), keys: [] });
}

export function arrangeByFlow(current: OpenDesign): void {
  const { design } = current;
  if (design.isArranged) current.edit('Arrange by flow', { ...design, isArranged: undefined });
  current.order.forget();
}

export function useAlternative(current: OpenDesign): void {
  const { design, screen } = current;
  const screenIndex = design.screens.findIndex(({ id }) => id === screen.alternativeOf);
  current.edit('Use the alternative', promoteAlternative(design, screen), {
    screenIndex,
    keys: [],
  });
}

export function makeAlternativeOwn(current: OpenDesign): void {
  current.edit('Make it a screen', makeOwnScreen(current.design, current.screenIndex));
}

export function stepToScreen(current: OpenDesign, direction: 1 | -1): void {
  const order = current.order.screens;
  const next = order[order.indexOf(current.screen) + direction];
  if (next) current.select([], current.design.screens.indexOf(next));
}
