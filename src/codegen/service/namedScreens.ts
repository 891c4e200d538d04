import { withInnerLists, type List, type Plan } from '../plan.ts';
import { capitalised, fileIdentifier, fileNames } from '../source.ts';
import { planTemplate } from '../template.ts';
import { liveScreens, tableNamed, type Design, type Screen } from '../../design/model/design.ts';
import { kindsFor } from '../../design/model/tableRows.ts';
import type { ColumnKind } from '../../design/select/kinds.ts';
import type { RowChoice } from '../../protocol/packet/node.ts';

/** A screen, with the name that it has in code and as a file. */
export interface NamedScreen {
  screen: Screen;
  name: string;
  plan: Plan;
  /** The name of the provider's function for each list that reads a table. */
  finders: Map<List, string>;
}

export function namedScreens(design: Design): NamedScreen[] {
  const names = fileNames();
  const screens = liveScreens(design).map((screen) => {
    return { screen, name: names.claim(fileIdentifier(screen.name, 'Screen')) };
  });
  // Screens are named first, so that a new list never renames a screen's function.
  return screens.map(({ screen, name }) => {
    const { plan } = planTemplate(design, screen);
    const finders = new Map<List, string>();
    for (const list of withInnerLists(plan.lists)) {
      if (list.repeat.over !== 'rows' || list.repeat.table === undefined) continue;
      const stem = names.claim(`${name}${capitalised(list.names.property)}`);
      finders.set(list, `find${capitalised(stem)}`);
    }
    return { screen, name, plan, finders };
  });
}

/** The kinds that a choice compares by, judged by the sample table. Undefined if it needs none. */
export function kindsIn(
  design: Design,
  tableName: string | undefined,
  choice: RowChoice,
): ColumnKind[] | undefined {
  const table = tableNamed(design, tableName);
  const kinds = table ? kindsFor(table, choice) : [];
  return kinds.length > 0 ? kinds : undefined;
}
