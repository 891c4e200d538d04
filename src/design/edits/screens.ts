import { firstElement, isTemplate, textOf, type PacketNode } from '../../protocol/packet/node.ts';
import { updateFirst, withFields } from '../../protocol/packet/tree.ts';
import type { Target } from '../../protocol/vocabulary/definition.ts';
import { submitsForm } from '../answer/links.ts';
import { blankPacket, serviceIdOf } from '../model/create.ts';
import { screenAt, type Design, type Screen } from '../model/design.ts';
import { newId } from '../model/ids.ts';
import { uniqueName } from '../model/names.ts';
import { isEqual } from '../model/plainData.ts';
import type { Trigger } from '../select/routing.ts';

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
export function addScreen(design: Design, name: string, when: Trigger): Design {
  const packet = blankPacket(design.target, serviceIdOf(design));
  return appendScreen(design, { name, when, packet });
}

/** Appends the screen that a search link or a requery control should lead to. */
export function addScreenFor(design: Design, link: PacketNode): Design {
  if (submitsForm(link)) {
    if (isTemplate(link.id)) return addScreen(design, 'Details', { kind: 'otherwise' });
    const value = textOf(link, 'id');
    return addScreen(design, value || 'Screen', { kind: 'control', value });
  }
  // A query such as "person:{{id}}" differs from row to row, but always starts the same.
  const [start] = isTemplate(link.query) ? link.query : [textOf(link, 'query')];
  if (typeof start !== 'string') return addScreen(design, 'Details', { kind: 'otherwise' });
  const kind = isTemplate(link.query) ? 'searchStartsWith' : 'searchIs';
  const name = start.replace(/[\s:=/]+$/, '').slice(0, 40) || 'Screen';
  return addScreen(design, name, { kind, value: start });
}

export function duplicateScreen(design: Design, index: number): Design {
  return appendScreen(design, structuredClone(screenAt(design, index)));
}

export function renameScreen(design: Design, index: number, name: string): Design {
  const renamed = updateScreen(design, index, { name });
  return redirect(renamed, screenAt(design, index).name, name);
}

export function removeScreen(design: Design, index: number): Design {
  if (design.screens.length < 2) return design;
  const remaining = { ...design, screens: design.screens.toSpliced(index, 1) };
  return redirect(remaining, screenAt(design, index).name, undefined);
}

/** Screens that are still blank get the new target's envelope. The others keep all they have. */
export function withTarget(design: Design, target: Target): Design {
  const screens = design.screens.map((screen) => {
    const { domain, queryId } = firstElement(screen.packet, 'Response') ?? {};
    const blankFor = (dialect: Target): PacketNode => {
      return updateFirst(blankPacket(dialect, ''), ['Response'], (response) =>
        withFields(response, { domain, queryId }),
      );
    };
    return isEqual(screen.packet, blankFor(design.target))
      ? { ...screen, packet: blankFor(target) }
      : screen;
  });
  return { ...design, target, screens };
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
