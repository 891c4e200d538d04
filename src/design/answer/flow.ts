// Which screens lead to which, and the order in which they stand on the board.
import { keyOf } from '../../protocol/packet/identity.ts';
import type { PacketNode } from '../../protocol/packet/node.ts';
import { liveScreens, type Design, type Screen } from '../model/design.ts';
import { remember } from '../select/rows.ts';
import { draftOf, sampleQuery } from './answer.ts';
import { destinationOf, linksIn } from './links.ts';

export interface Exit {
  /** The key of the link. Absent: the way taken when there are no rows. */
  key?: number;
  /** The id of the screen. Absent: no screen answers. */
  to?: string;
}

/** The copies of a repeated link that lead to the same screen count once. */
export function exitsOf(design: Design, screen: Screen): Exit[] {
  const { packet } = draftOf(design, screen);
  const routes = remember(design.screens, 'routes', () => {
    return JSON.stringify(liveScreens(design).map(({ id, name, when }) => [id, name, when]));
  });
  const known = knownExits.get(packet);
  if (known?.routes === routes) return known.exits;

  const { search } = sampleQuery(screen);
  const exits = new Map<string, Exit>();
  for (const link of linksIn(packet)) {
    const exit = { key: keyOf(link), to: destinationOf(design, link, search)?.id };
    exits.set(`${exit.key} ${exit.to}`, exit);
  }
  const whenEmpty = design.screens.find(({ name }) => name === screen.rows?.whenEmpty);
  const all = whenEmpty ? [...exits.values(), { to: whenEmpty.id }] : [...exits.values()];
  knownExits.set(packet, { routes, exits: all });
  return all;
}

const knownExits = new WeakMap<PacketNode, { routes: string; exits: Exit[] }>();

/** Alternatives follow their originals. The screens of `shownIds` keep that order among themselves. */
export function boardOrder(design: Design, shownIds: readonly string[] = []): Screen[] {
  const live = design.isArranged ? liveScreens(design) : keptOrder(design, shownIds);
  const alternatives = design.screens.filter(({ alternativeOf }) => alternativeOf !== undefined);
  const placed = live.flatMap((original) => [
    original,
    ...alternatives.filter(({ alternativeOf }) => alternativeOf === original.id),
  ]);
  return [...new Set([...placed, ...design.screens])];
}

/** A new screen stands after the one before it in the flow, or last if it ends the flow. */
function keptOrder(design: Design, shownIds: readonly string[]): Screen[] {
  const byId = new Map(liveScreens(design).map((screen) => [screen.id, screen]));
  const order = shownIds.flatMap((id) => byId.get(id) ?? []);
  if (order.length === byId.size) return order;
  const flow = flowOrder(design);
  flow.forEach((screen, index) => {
    if (order.includes(screen)) return;
    const afterPrevious = order.findIndex((each) => each === flow[index - 1]) + 1;
    order.splice(screen === flow.at(-1) ? order.length : afterPrevious, 0, screen);
  });
  return order;
}

/** From the screen that answers any search, each screen is followed by those that it leads to. */
function flowOrder(design: Design): Screen[] {
  const live = liveScreens(design);
  const byId = new Map(live.map((screen) => [screen.id, screen]));
  const exits = new Map(live.map((screen) => [screen, exitsOf(design, screen)]));
  const ordered = new Set<Screen>();
  const visit = (screen: Screen | undefined): void => {
    if (!screen || ordered.has(screen)) return;
    ordered.add(screen);
    for (const { to } of exits.get(screen) ?? [])
      visit(to === undefined ? undefined : byId.get(to));
  };
  visit(live.find(({ when }) => when.kind === 'otherwise'));
  const linkedTo = new Set([...exits.values()].flat().map(({ to }) => to));
  for (const screen of live) if (!linkedTo.has(screen.id)) visit(screen);
  live.forEach(visit);
  return [...ordered];
}
