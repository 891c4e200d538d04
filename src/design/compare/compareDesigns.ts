import { reuseDesign } from '../edits/reuseDesign.ts';
import type { Design, Screen } from '../model/design.ts';
import { fromStoredForm, storedForm } from '../parts/stored.ts';
import type { Change } from './change.ts';
import { elementChanges } from './elements.ts';
import { imageChanges } from './images.ts';
import { partChanges, withNeededParts } from './parts.ts';
import { matchScreens, screenChanges } from './screens.ts';
import { settingChanges } from './settings.ts';
import { tableChanges } from './tables.ts';

export interface Comparison {
  changes: Change[];
  /** In the later order, then those that were removed. */
  screens: { before?: Screen; after?: Screen }[];
}

/**
 * All that differs between two designs, but for their ids. Each change applies to `before` as it
 * is, so compare again after taking one over.
 */
export function compareDesigns(before: Design, after: Design): Comparison {
  const matching = matchScreens(before, after);
  const screens = [
    ...after.screens.map((screen) => ({ before: matching.earlier.get(screen), after: screen })),
    ...matching.removed.map((screen) => ({ before: screen })),
  ];
  const [earlier, later] = [storedForm(before), storedForm(after)];
  const changes = withoutFollowers(earlier, later, allChanges(earlier, later)).map((change) => {
    if (!before.parts && !after.parts) return change;
    const apply = (design: Design): Design => {
      const stored = withNeededParts(change.apply(storedForm(design)), later);
      return reuseDesign(design, fromStoredForm(stored));
    };
    return { ...change, apply };
  });
  const places = [
    'Design',
    ...screens.map((pair) => ('after' in pair ? pair.after : pair.before).name),
  ];
  const rankOf = ({ place }: Change): number =>
    places.includes(place) ? places.indexOf(place) : places.length;
  return { changes: changes.sort((a, b) => rankOf(a) - rankOf(b)), screens };
}

export function changeLine({ place, words }: Change): string {
  return `${place}: ${words}`;
}

function allChanges(before: Design, after: Design): Change[] {
  const screens = matchScreens(before, after);
  return [
    ...settingChanges(before, after),
    ...screenChanges(screens),
    ...elementChanges(screens.pairs),
    ...partChanges(before, after),
    ...imageChanges(before, after),
    ...tableChanges(before, after),
  ];
}

/** A rename is one change, however many fields, filters and links follow it. */
function withoutFollowers(before: Design, after: Design, all: Change[]): Change[] {
  const known = new Set(all.map(({ id }) => id));
  let changes = all;
  let design = before;
  // A trigger has followers of its own, unless it follows a renamed control itself.
  for (const isTrigger of [false, true]) {
    const leaders = changes.filter(
      (change) => change.applyWithFollowers && !!change.isTrigger === isTrigger,
    );
    if (leaders.length === 0 || changes.length < 2) continue;
    const followed = leaders.reduce(
      (each, change) => change.applyWithFollowers?.(each) ?? each,
      design,
    );
    const left = new Set(allChanges(followed, after).map(({ id }) => id));
    // Where the later design did not follow its rename, following would be a change of its own.
    if ([...left].some((id) => !known.has(id))) continue;
    changes = changes.flatMap((change) => {
      if (leaders.includes(change))
        return { ...change, apply: change.applyWithFollowers ?? change.apply };
      const isEarlierLeader = change.apply === change.applyWithFollowers;
      return isEarlierLeader || left.has(change.id) ? change : [];
    });
    design = followed;
  }
  return changes;
}
