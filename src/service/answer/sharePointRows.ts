// Makes a screen's rows follow the Range and the SortByProperties of a SharePoint query.
import type { ColumnKind } from '../../design/select/kinds.ts';
import { sortsOf } from '../../design/select/sorting.ts';
import type { PropertySort, Query } from '../../protocol/wire/query.ts';
import type { TableSelection } from '../data/findRows.ts';
import { UnsupportedQuery } from './service.ts';

/** A property that the Documents of a screen fill from one column. */
export interface SortableProperty extends ColumnKind {
  name: string;
}

const MAX_COUNT = 10_000;

export function refuseOtherSearchTypes({ searchType = 'STRING' }: Query): void {
  if (searchType.toUpperCase() === 'STRING') return;
  const message = `Queries of the type ${searchType} are not supported. Use the type STRING.`;
  throw new UnsupportedQuery('ERROR_BAD_QUERY', message);
}

/** Pairs each sort with its property. Rank is the design's own order, so it ends the list. */
export function sortsBy<Property extends { name: string }>(
  { sortBy = [] }: Query,
  properties: readonly Property[],
): (Property & PropertySort)[] {
  const sorts: (Property & PropertySort)[] = [];
  for (const { name, descending } of sortBy) {
    const property = properties.find((each) => isSameName(each.name, name));
    if (property) sorts.push({ ...property, descending });
    else if (isSameName(name, 'Rank')) break;
    else {
      const names = [...new Set(['Rank', ...properties.map((each) => each.name)])].join(', ');
      const message = `The results cannot be sorted by "${name}". They can be by ${names}.`;
      throw new UnsupportedQuery('ERROR_BAD_PROPERTY', message);
    }
  }
  return sorts;
}

export function isSameName(a: string, b: string): boolean {
  return a.trim().toLowerCase() === b.trim().toLowerCase();
}

export function askedSelection(
  selection: TableSelection,
  query: Query,
  sortable: readonly SortableProperty[],
): TableSelection {
  const asked = sortsBy(query, sortable);
  const askedSorts = asked.map(({ column, descending }) => ({ column, descending }));
  const askedKinds = asked.map(({ column, kind }) => ({ column, kind }));
  const isPaged = query.startAt !== undefined;
  const count = query.count ?? selection.pageSize ?? (isPaged ? MAX_COUNT : undefined);
  return {
    ...selection,
    sort: undefined,
    thenBy: [...askedSorts, ...sortsOf(selection)],
    kinds: [...(selection.kinds ?? []), ...askedKinds],
    // A Count of 0 asks only for the total. The one row is cut from the reply.
    pageSize: count === undefined ? undefined : Math.min(Math.max(count, 1), MAX_COUNT),
  };
}
