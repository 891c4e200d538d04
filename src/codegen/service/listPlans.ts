// The plan of a screen's lists, in the form that template/lists.ts carries out.
import { tableNamed, type Design } from '../../design/model/design.ts';
import { kindsFor } from '../../design/model/tableRows.ts';
import type { ColumnReference, RowChoice } from '../../protocol/packet/node.ts';
import { listSelection } from '../../service/answer/designSelections.ts';
import { choiceOf, isListOfText, type List } from '../plan.ts';

export function listPlan(design: Design, list: List): object {
  const { repeat, columns, lists } = list;
  const choice = choiceLeftToDo(list);
  const table = tableNamed(design, list.table);
  const kinds = choice && table ? kindsFor(table, choice) : [];
  const textOf = repeat.over === 'rows' ? columns[0] : repeat.field.column;
  const item = {
    columns: columns.length > 0 ? columns : undefined,
    lists: lists.length > 0 ? lists.map((inner) => listPlan(design, inner)) : undefined,
  };
  return {
    name: list.names.property,
    source: sourceOf(design, list),
    choice,
    kinds: kinds.length > 0 ? kinds : undefined,
    groupBy: repeat.over === 'rows' ? repeat.groupBy : undefined,
    limit: repeat.limit,
    ...(isListOfText(list) ? { textOf } : item),
  };
}

function sourceOf(design: Design, { repeat, hasKey }: List): object {
  const keyFrom = ({ column, as }: ColumnReference): object => {
    return { column: hasKey ? column : undefined, as };
  };
  if (repeat.over !== 'rows') {
    const { over, field, splitAt } = repeat;
    return { from: over, column: field.column, key: keyFrom(field), splitAt };
  }
  if (repeat.table === undefined) return { from: 'currentRows' };
  const selection = listSelection(design, repeat.table, repeat);
  if (!repeat.on) return { from: 'table', selection };
  const { column, equals } = repeat.on;
  return { from: 'relatedRows', selection, column, key: keyFrom(equals) };
}

/** A data function's rows arrive filtered and sorted. Related rows are distinct for each owner. */
function choiceLeftToDo({ repeat }: List): RowChoice | undefined {
  if (repeat.over !== 'rows') return undefined;
  if (repeat.table !== undefined && !repeat.on) return undefined;
  const choice = repeat.on ? { distinct: repeat.distinct } : choiceOf(repeat);
  return Object.values(choice).some((part) => part !== undefined) ? choice : undefined;
}
