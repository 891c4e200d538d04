import type { RowChoice, RowFilter } from '../../protocol/packet/node.ts';
import type { Path } from '../../protocol/packet/walk.ts';
import type { Design, Screen } from './design.ts';
import { isStatic } from './references.ts';
import { repeatOf, walkScopes } from './scopes.ts';

/** A place where rows are filtered and sorted. */
export interface PlacedChoice {
  choice: RowChoice;
  table: string | undefined;
  /** The repeated element. Absent: the screen's own rows. */
  path?: Path;
}

export function rowChoicesOf(design: Design, screen: Screen): PlacedChoice[] {
  const found: PlacedChoice[] = screen.rows
    ? [{ choice: screen.rows, table: screen.rows.table }]
    : [];
  walkScopes(design, screen, (node, { table }, path) => {
    const choice = repeatOf(node);
    if (choice?.over === 'rows') found.push({ choice, table, path: [...path] });
    return !isStatic(node);
  });
  return found;
}

export function filtersOf(design: Design, screen: Screen): RowFilter[] {
  return rowChoicesOf(design, screen).flatMap(({ choice }) => choice.filters ?? []);
}
