import { firstElement, type PacketNode } from '../../protocol/packet/node.ts';
import { updateFirst, withFields } from '../../protocol/packet/tree.ts';
import type { Target } from '../../protocol/vocabulary/definition.ts';
import { blankPacket, serviceIdOf } from '../model/create.ts';
import { screenAt, type Design, type Screen } from '../model/design.ts';
import { newId } from '../model/ids.ts';
import { uniqueName } from '../model/names.ts';
import { isEqual } from '../model/plainData.ts';
import type { Trigger } from '../select/routing.ts';
import type { Setup } from './linkedScreen.ts';

/** Sets parts of a screen; `undefined` removes an optional one. */
export function updateScreen(design: Design, index: number, changes: Partial<Screen>): Design {
  const screen = { ...screenAt(design, index), ...changes };
  return { ...design, screens: design.screens.with(index, screen) };
}

export function updatePacket(
  design: Design,
  index: number,
  change: (packet: PacketNode) => PacketNode,
): Design {
  const before = screenAt(design, index).packet;
  const packet = change(before);
  return packet === before ? design : updateScreen(design, index, { packet });
}

/** Appends a blank screen. */
export function addScreen(design: Design, name: string, when: Trigger, setup?: Setup): Design {
  const packet = blankPacket(design.target, serviceIdOf(design));
  return appendScreen(design, { name, when, ...setup, packet });
}

export function duplicateScreen(design: Design, index: number): Design {
  const copy = structuredClone(screenAt(design, index));
  return appendScreen(design, { ...copy, alternativeOf: copy.alternativeOf ?? copy.id });
}

export function renameScreen(design: Design, index: number, name: string): Design {
  const renamed = updateScreen(design, index, { name });
  return redirect(renamed, screenAt(design, index).name, name);
}

export function removeScreen(design: Design, index: number): Design {
  if (design.screens.length < 2) return design;
  const { id, name } = screenAt(design, index);
  const others = design.screens.toSpliced(index, 1);
  // Its first alternative takes its place.
  const heir = others.find(({ alternativeOf }) => alternativeOf === id);
  const screens = others.map((screen) => {
    if (screen.alternativeOf !== id) return screen;
    return { ...screen, alternativeOf: screen === heir ? undefined : heir?.id };
  });
  return redirect({ ...design, screens }, name, heir?.name);
}

/** Screens that are still blank get the new target's envelope. The others keep all they have. */
export function withTarget(design: Design, target: Target): Design {
  const screens = design.screens.map((screen) => {
    return isBlankScreen(design, screen)
      ? { ...screen, packet: blankLike(screen, target) }
      : screen;
  });
  return { ...design, target, screens };
}

export function isBlankScreen(design: Design, screen: Screen): boolean {
  return isEqual(screen.packet, blankLike(screen, design.target));
}

/** A blank packet with the screen's own domain and query id. */
function blankLike(screen: Screen, target: Target): PacketNode {
  const { domain, queryId } = firstElement(screen.packet, 'Response') ?? {};
  return updateFirst(blankPacket(target, ''), ['Response'], (response) => {
    return withFields(response, { domain, queryId });
  });
}

function appendScreen(design: Design, screen: Omit<Screen, 'id'>): Design {
  const taken = design.screens.map(({ name }) => name);
  const name = uniqueName(screen.name, taken, ' ');
  return { ...design, screens: [...design.screens, { ...screen, id: newId(), name }] };
}

function redirect(design: Design, from: string, to: string | undefined): Design {
  const screens = design.screens.map((screen) => {
    if (screen.rows?.whenEmpty !== from) return screen;
    return { ...screen, rows: { ...screen.rows, whenEmpty: to } };
  });
  return { ...design, screens };
}
