// Which columns fill the texts of a pattern.
import type { ColumnReference } from '../../protocol/packet/node.ts';
import { labelOf } from '../build/columns.ts';
import { tableNamed, type Design } from '../model/design.ts';
import { columnsIn, holderOf, type Scope } from '../model/scopes.ts';

export interface Slot {
  /** The text while no column fills it. */
  sample: string;
  /** The names of columns that clearly fit, the best first. */
  names: readonly string[];
  /** Failing those, the names of several columns that fill it together. */
  together?: readonly (readonly string[])[];
  /** What the cells must look like, where the pane is strict. */
  cells?: RegExp;
}

export type Slots = Record<string, Slot> & { title: Slot };
export type Bound = Record<string, ColumnReference[]>;

const CELLS_JUDGED = 200;

/**
 * A lone "name" could be anybody's, so nothing is bound unless the title and one more slot fit.
 * A column fills one slot at most.
 */
export function bindSlots(design: Design, scope: Scope, slots: Slots): Bound | undefined {
  let free = columnsIn(scope);
  const bound: Bound = {};
  for (const [name, slot] of Object.entries(slots)) {
    const columns = columnsFor(slot, free);
    if (!columns?.every((column) => hasFittingCells(design, scope, column, slot))) continue;
    bound[name] = columns;
    free = free.filter((other) => !columns.includes(other));
  }
  return bound.title && Object.keys(bound).length > 1 ? bound : undefined;
}

function columnsFor(slot: Slot, free: readonly ColumnReference[]): ColumnReference[] | undefined {
  const whole = columnFor(slot.names, free);
  if (whole) return [whole];
  const pieces = slot.together?.map((names) => columnFor(names, free));
  return pieces?.every((piece) => piece !== undefined) ? pieces : undefined;
}

export function columnFor(
  names: readonly string[],
  columns: readonly ColumnReference[],
): ColumnReference | undefined {
  const plain = (name: string): string => labelOf(name).toLowerCase().replace(/[ -]/g, '');
  const fitting = names.map((name) => columns.find(({ column }) => plain(column) === plain(name)));
  return fitting.find((column) => column !== undefined);
}

function hasFittingCells(
  design: Design,
  scope: Scope,
  field: ColumnReference,
  { cells }: Slot,
): boolean {
  const table = tableNamed(design, holderOf(scope, field)?.table);
  if (!cells || !table) return true;
  const index = table.columns.indexOf(field.column);
  return table.rows.slice(0, CELLS_JUDGED).every((row) => cells.test(row[index] ?? ''));
}
