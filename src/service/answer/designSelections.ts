// What a design says about the rows of its screens, in the form that data functions are asked.
import { tableNamed, tableOf, type Design, type Screen } from '../../design/model/design.ts';
import { kindsFor, rowsOf } from '../../design/model/tableRows.ts';
import { kindOf } from '../../design/select/kinds.ts';
import type { RowSelection } from '../../design/select/selectRows.ts';
import {
  elementsOf,
  firstElement,
  isReference,
  isTemplate,
  textOf,
  type RowRepeat,
  type Value,
} from '../../protocol/packet/node.ts';
import { findFirst } from '../../protocol/packet/walk.ts';
import type { TableSelection } from '../data/findRows.ts';
import type { SortableProperty } from './sharePointRows.ts';

function selectionOf(design: Design, tableName: string, selection: RowSelection): TableSelection {
  const { filters, distinct, sort, thenBy, pageSize } = selection;
  const table = tableNamed(design, tableName);
  const kinds = table ? kindsFor(table, selection) : [];
  return {
    table: tableName,
    filters: filters?.length ? filters : undefined,
    distinct,
    sort,
    thenBy: thenBy?.length ? thenBy : undefined,
    pageSize,
    kinds: kinds.length > 0 ? kinds : undefined,
  };
}

export function pageSelection(design: Design, { rows }: Screen): TableSelection | undefined {
  return rows && selectionOf(design, rows.table, rows);
}

/** Related rows are distinct for each parent, so that is left until they are shared out. */
export function listSelection(design: Design, table: string, repeat: RowRepeat): TableSelection {
  return selectionOf(design, table, repeat.on ? { ...repeat, distinct: undefined } : repeat);
}

/** The properties that the screen's repeated Document fills from one column each. */
export function sortableProperties(design: Design, screen: Screen): SortableProperty[] {
  const table = tableOf(design, screen);
  const document = findFirst(screen.packet, ({ type, repeat }) => type === 'Document' && !!repeat);
  if (!table || !document) return [];
  const { node } = document;
  const listed = elementsOf(firstElement(node, 'Properties'), 'Property');
  const values: [name: string, value: Value | undefined][] = [
    ...listed.map((each): [string, Value | undefined] => [textOf(each, 'name'), each.value]),
    ['Title', node.title],
    ['Path', node.linkUrl],
    ['Size', node.size],
    ['Description', node.description],
    ['Write', node.date],
  ];
  return values.flatMap(([name, value]) => {
    const column = onlyColumnIn(value);
    if (column === undefined || !table.columns.includes(column)) return [];
    return [{ name, column, kind: kindOf(rowsOf(table), column, table.kinds) }];
  });
}

function onlyColumnIn(value: Value | undefined): string | undefined {
  const [first, second] = isTemplate(value) ? value.filter(isReference) : [];
  return first && !second && 'column' in first ? first.column : undefined;
}
