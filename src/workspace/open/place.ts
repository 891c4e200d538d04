import type { Design } from '../../design/model/design.ts';

export type Mode = 'design' | 'data' | 'try';

/** Where the user is in a design. */
export interface Place {
  mode: Mode;
  screenIndex: number;
  tableIndex: number;
  /** The selected elements, the latest last. */
  keys: readonly number[];
}

/**
 * Where to be in order to see how `to` differs from `from`, as near to `wanted` as can be.
 * Undefined if the difference is in no screen and no table.
 */
export function placeOfChange(from: Design, to: Design, wanted: Place): Place | undefined {
  if (from.tables !== to.tables) {
    const changed = (to.tables ?? []).findIndex((table) => !from.tables?.includes(table));
    return { ...wanted, mode: 'data', tableIndex: changed < 0 ? wanted.tableIndex : changed };
  }
  const isChanged = to.screens.map((screen) => !from.screens.includes(screen));
  if (!isChanged.includes(true)) {
    return from.screens.length === to.screens.length ? undefined : { ...wanted, mode: 'design' };
  }
  if (isChanged[wanted.screenIndex]) return { ...wanted, mode: 'design' };
  return { ...wanted, mode: 'design', screenIndex: isChanged.indexOf(true), keys: [] };
}
