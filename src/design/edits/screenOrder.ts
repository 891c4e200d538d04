import { boardOrder } from '../answer/flow.ts';
import { screenAt, type Design, type Screen } from '../model/design.ts';
import { updateScreen } from './screens.ts';

/** The id that an original shares with its alternatives. */
export function familyOf({ id, alternativeOf }: Screen): string {
  return alternativeOf ?? id;
}

/** Puts a screen where `target` stands on the board. Alternatives go with their originals. */
export function moveScreen(
  design: Design,
  moved: Screen,
  target: Screen,
  shown: readonly Screen[] = boardOrder(design),
): Design {
  const families = [...new Set(shown.map(familyOf))];
  const [from, to] = [families.indexOf(familyOf(moved)), families.indexOf(familyOf(target))];
  if (from === to) return design;
  const order = families.toSpliced(from, 1).toSpliced(to, 0, familyOf(moved));
  const screens = order.flatMap((id) => shown.filter((screen) => familyOf(screen) === id));
  return { ...design, isArranged: true, screens };
}

/** The nearest screen on the board that is neither an alternative of this one nor its original. */
export function neighbourOf(
  shown: readonly Screen[],
  screen: Screen,
  direction: 1 | -1,
): Screen | undefined {
  const originals = shown.filter(({ alternativeOf }) => alternativeOf === undefined);
  const index = originals.findIndex(({ id }) => id === familyOf(screen));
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
