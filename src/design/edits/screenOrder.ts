import { boardOrder } from '../answer/flow.ts';
import { screenAt, type Design, type Screen } from '../model/design.ts';
import { updateScreen } from './screens.ts';

/** Puts a screen where `target` stands on the board. Alternatives go with their originals. */
export function moveScreen(design: Design, moved: Screen, target: Screen): Design {
  const shown = boardOrder(design);
  const family = (screen: Screen): string => screen.alternativeOf ?? screen.id;
  const families = [...new Set(shown.map(family))];
  const [from, to] = [families.indexOf(family(moved)), families.indexOf(family(target))];
  if (from === to) return design;
  const order = families.toSpliced(from, 1).toSpliced(to, 0, family(moved));
  const screens = order.flatMap((id) => shown.filter((screen) => family(screen) === id));
  return { ...design, isArranged: true, screens };
}

/** The nearest screen on the board that is neither an alternative of this one nor its original. */
export function neighbourOf(design: Design, screen: Screen, direction: 1 | -1): Screen | undefined {
  const originals = boardOrder(design).filter(({ alternativeOf }) => alternativeOf === undefined);
  const index = originals.findIndex(({ id }) => id === (screen.alternativeOf ?? screen.id));
  return originals[index + direction];
}

/** The alternative and its original trade their contents, so links and names stay as they are. */
export function promoteAlternative(design: Design, alternative: Screen): Design {
  const original = design.screens.find(({ id }) => id === alternative.alternativeOf);
  if (!original) return design;
  const screens = design.screens.map((screen) => {
    if (screen !== original && screen !== alternative) return screen;
    const { packet, rows, sample } = screen === original ? alternative : original;
    return { ...screen, packet, rows, sample };
  });
  return { ...design, screens };
}

/** Gives an alternative a search text of its own, so that links can lead to it. */
export function makeOwnScreen(design: Design, index: number): Design {
  const value = screenAt(design, index).name.toLowerCase();
  return updateScreen(design, index, {
    alternativeOf: undefined,
    when: { kind: 'searchIs', value },
  });
}
