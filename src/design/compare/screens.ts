// Screens that came, went or moved, and their names, triggers, rows and samples.
import { setTrigger } from '../edits/connections.ts';
import { removeScreen, renameScreen, updateScreen } from '../edits/screens.ts';
import { screenAt, type Design, type Screen, type ScreenRows } from '../model/design.ts';
import { uniqueName } from '../model/names.ts';
import { isEqual } from '../model/plainData.ts';
import { columnsOf } from '../select/filters.ts';
import type { Trigger } from '../select/routing.ts';
import { sortsOf } from '../select/sorting.ts';
import { FILTER_TESTS, referenceLabel } from '../text/referenceLabel.ts';
import { became, inQuotes, settingWords, type Change, type ChangeKind } from './change.ts';
import { noteWords } from './elementWords.ts';
import { plainJson } from './fingerprints.ts';
import { Matching, placedAfter } from './sequences.ts';

const TRIGGERS: Record<Trigger['kind'], string> = {
  otherwise: 'any search',
  never: 'only when another screen finds nothing',
  searchIs: 'the search',
  searchStartsWith: 'a search that starts with',
  control: 'the control',
};

/** Files of version 1 and plain XML have no lasting ids, so names and contents count too. */
export function matchScreens(before: Design, after: Design): Matching<Screen> {
  const matching = new Matching(before.screens, after.screens)
    .by(({ id }) => id)
    .by(({ name }) => name)
    .by(({ packet }) => plainJson(packet));
  // A design cannot be left without a screen, so one pair there must be.
  const [[first], [firstLater]] = [matching.removed, matching.added];
  if (matching.earlier.size === 0 && first && firstLater) matching.pair(first, firstLater);
  return matching;
}

export function screenChanges(matching: Matching<Screen>): Change[] {
  const { moved, anchors } = matching.order();
  const place = (design: Design, screen: Screen, later: Screen): Design => {
    const anchor = anchors.get(later)?.id;
    return { ...design, screens: placedAfter(design.screens, screen, ({ id }) => id === anchor) };
  };
  const earlierId = (id: string | undefined): string | undefined => {
    return matching.pairs.find(([, later]) => later.id === id)?.[0].id ?? id;
  };

  const changes = matching.pairs.flatMap(([before, after]) => {
    const own = settingChanges(before, { ...after, alternativeOf: earlierId(after.alternativeOf) });
    if (!moved.has(before)) return own;
    const apply = (design: Design): Design =>
      place(design, screenAt(design, indexOf(design, before)), after);
    return [
      ...own,
      { ...about('moved', before, after, 'order'), words: 'The screen was moved', apply },
    ];
  });
  for (const after of matching.added) {
    const apply = (design: Design): Design => {
      const name = uniqueName(
        after.name,
        design.screens.map((screen) => screen.name),
        ' ',
      );
      return place(design, { ...structuredClone(after), name }, after);
    };
    changes.push({
      ...about('added', undefined, after, 'screen'),
      words: 'The screen was added',
      apply,
    });
  }
  for (const before of matching.removed) {
    changes.push({
      ...about('removed', before, undefined, 'screen'),
      words: 'The screen was removed',
      apply: (design) => ({
        ...design,
        screens: design.screens.toSpliced(indexOf(design, before), 1),
      }),
      applyWithFollowers: (design) => removeScreen(design, indexOf(design, before)),
    });
  }
  return changes;
}

function indexOf(design: Design, screen: Screen): number {
  return design.screens.findIndex(({ id }) => id === screen.id);
}

function about(
  kind: ChangeKind,
  before: Screen | undefined,
  after: Screen | undefined,
  what: string,
): Omit<Change, 'words' | 'apply'> {
  return {
    id: `${kind} ${what} ${(before ?? after)?.id}`,
    kind,
    place: (after ?? before)?.name ?? '',
    before: before && { screen: before.id },
    after: after && { screen: after.id },
  };
}

function settingChanges(before: Screen, after: Screen): Change[] {
  const keys = new Set([...Object.keys(before), ...Object.keys(after)] as (keyof Screen)[]);
  const differing = [...keys].filter(
    (key) => key !== 'id' && key !== 'packet' && !isEqual(before[key], after[key]),
  );
  return differing.map((key) => {
    const change: Change = {
      ...about('changed', before, after, key),
      words: wordsFor(key, before, after),
      isTrigger: key === 'when',
      apply: (design) => updateScreen(design, indexOf(design, before), { [key]: after[key] }),
    };
    if (key === 'name')
      change.applyWithFollowers = (design) =>
        renameScreen(design, indexOf(design, before), after.name);
    if (key === 'when')
      change.applyWithFollowers = (design) =>
        setTrigger(design, indexOf(design, before), after.when);
    return change;
  });
}

function wordsFor(key: keyof Screen, before: Screen, after: Screen): string {
  switch (key) {
    case 'name':
      return `The name ${became(before.name, after.name)}`;
    case 'note':
      return `The screen ${noteWords(before.note, after.note)}`;
    case 'when':
      return `It answered ${triggerWords(before.when)}, and now answers ${triggerWords(after.when)}`;
    case 'rows':
      return `Rows: ${rowWords(before.rows, after.rows)}`;
    case 'sample':
      return `Sample query: ${sampleWords(before.sample, after.sample)}`;
    case 'alternativeOf':
      return after.alternativeOf === undefined
        ? 'It is no longer an alternative'
        : 'It became an alternative';
    default:
      return `Its ${key} changed`;
  }
}

function triggerWords(when: Trigger): string {
  return 'value' in when ? `${TRIGGERS[when.kind]} ${inQuotes(when.value)}` : TRIGGERS[when.kind];
}

function rowWords(before: ScreenRows | undefined, after: ScreenRows | undefined): string {
  const [old, next] = [rowSettings(before), rowSettings(after)];
  const differing = Object.keys(old).filter((name) => old[name] !== next[name]);
  return (
    differing.map((name) => settingWords(name, old[name], next[name])).join('; ') ||
    'a filter changed'
  );
}

function rowSettings(rows: ScreenRows | undefined): Record<string, string | undefined> {
  const filters = (rows?.filters ?? []).map((filter) => {
    const { value, test } = filter;
    return `${columnsOf(filter).join(' or ')} ${FILTER_TESTS[test]} ${'text' in value ? value.text : referenceLabel(value)}`;
  });
  const sorts = sortsOf(rows ?? {}).map(({ column, descending }) =>
    descending ? `${column} descending` : column,
  );
  return {
    table: rows?.table,
    filter: filters.join(', ') || undefined,
    sorting: sorts.join(', ') || undefined,
    'column without repeats': rows?.distinct,
    'rows per page': rows?.pageSize?.toString(),
    'screen for no rows': rows?.whenEmpty,
  };
}

function sampleWords(before: Screen['sample'], after: Screen['sample']): string {
  if (before?.search === after?.search) return 'form values changed';
  return settingWords('search text', before?.search, after?.search);
}
