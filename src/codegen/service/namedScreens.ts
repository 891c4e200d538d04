import { liveScreens, type Design, type Screen } from '../../design/model/design.ts';
import { withInnerLists, type Plan } from '../plan.ts';
import { capitalised, fileIdentifier, fileNames } from '../source.ts';
import { planTemplate } from '../template.ts';
import type { ScreenName } from './record.ts';

/** A screen, with the name that it has in code and as a file. */
export interface NamedScreen {
  screen: Screen;
  code: string;
  plan: Plan;
}

/** A name from an earlier export stays with its screen, and never passes to another. */
export function namedScreens(design: Design, earlier: readonly ScreenName[] = []): NamedScreen[] {
  const screens = liveScreens(design);
  const names = fileNames();
  for (const { code } of earlier) names.claim(code);
  const kept = new Map<Screen, string>();
  const unmatched = new Set(earlier);
  for (const key of ['id', 'name'] as const) {
    for (const screen of screens.filter((each) => !kept.has(each))) {
      const match = [...unmatched].find((each) => each[key] === screen[key]);
      if (!match) continue;
      kept.set(screen, match.code);
      unmatched.delete(match);
    }
  }
  return screens.map((screen) => ({
    screen,
    code: kept.get(screen) ?? names.claim(fileIdentifier(screen.name, 'Screen')),
    plan: planTemplate(design, screen).plan,
  }));
}

/** The function of provider.ts that takes over a screen's rows, if it exists. */
export function pageFunctionOf({ code }: { code: string }): string {
  return `find${capitalised(code)}`;
}

/** The tables that a screen's repeats ask for, besides its own rows. */
export function listTablesOf({ plan }: NamedScreen): string[] {
  return withInnerLists(plan.lists).flatMap(({ repeat }) => {
    return repeat.over === 'rows' && repeat.table !== undefined ? [repeat.table] : [];
  });
}

export function tablesAskedFor(screens: readonly NamedScreen[]): string[] {
  const names = screens.flatMap((named) => {
    return [...(named.screen.rows ? [named.screen.rows.table] : []), ...listTablesOf(named)];
  });
  return [...new Set(names)];
}
