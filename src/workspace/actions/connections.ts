import { boardOrder } from '../../design/answer/flow.ts';
import { isLink } from '../../design/answer/links.ts';
import { connect, linksTo, moveToScreen, setTrigger } from '../../design/edits/connections.ts';
import { rootOf } from '../../design/edits/elements.ts';
import { addScreenFor } from '../../design/edits/screenForLink.ts';
import { makeOwnScreen, moveScreen, promoteAlternative } from '../../design/edits/screenOrder.ts';
import { updatePacket } from '../../design/edits/screens.ts';
import type { Spot } from '../../design/edits/spots.ts';
import { screenAt, type Screen } from '../../design/model/design.ts';
import type { Trigger } from '../../design/select/routing.ts';
import { updateAt, withFields } from '../../protocol/packet/tree.ts';
import type { Located } from '../../protocol/packet/walk.ts';
import { REQUERY } from '../../protocol/vocabulary/form.ts';
import { OpenDesign } from '../open/openDesign.svelte.ts';
import { movable } from './elements.ts';

export function leadTo(current: OpenDesign, link: Located, screenIndex: number): void {
  const result = connect(current.design, current.screenIndex, link, screenIndex);
  if ('design' in result) current.edit('Connect', result.design);
  else current.notices.show({ message: result.refusal, isError: true });
}

/** A control that sends nothing yet is made to send its form. */
export function leadToNewScreen(current: OpenDesign, at: Located): void {
  const link = isLink(at.node) ? at.node : withFields(at.node, { action: REQUERY });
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
  else current.notices.show({ message: 'Not all of the selection can stand there.' });
}

export function placeScreen(current: OpenDesign, moved: Screen, target: Screen | undefined): void {
  const design = target ? moveScreen(current.design, moved, target) : current.design;
  current.edit('Move screen', design, { screenIndex: design.screens.indexOf(moved), keys: [] });
}

export function arrangeByFlow(current: OpenDesign): void {
  current.edit('Arrange by flow', { ...current.design, isArranged: undefined });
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
  const order = boardOrder(current.design);
  const next = order[order.indexOf(current.screen) + direction];
  if (next) current.select([], current.design.screens.indexOf(next));
}
