// Writes the plan of each screen's lists in the form that template/lists.ts carries out.
import type { Design } from '../../design/model/design.ts';
import type { ColumnReference, RowChoice } from '../../protocol/packet/node.ts';
import { choiceOf, isListOfText, type List } from '../plan.ts';
import { Code, dataLiteral } from '../source.ts';
import { kindsIn, type NamedScreen } from './namedScreens.ts';

export function listsSource(design: Design, screens: NamedScreen[]): string {
  const constants = screens.map(({ name, plan, finders }) => {
    const lists = plan.lists.map((list) => listPlan(design, list, finders));
    const declaration = `export const ${name}Lists: ListPlan[] = `;
    return `${declaration}${dataLiteral(lists, '', declaration.length)};`;
  });
  const usesProvider = screens.some(({ finders }) => finders.size > 0);
  return `// How the provider's flat rows become the nested lists that each writer takes.
import type { ListPlan } from './lib/lists.js';
${usesProvider ? "import * as provider from './provider.js';\n" : ''}
${constants.join('\n\n')}
`;
}

function listPlan(design: Design, list: List, finders: NamedScreen['finders']): object {
  const { repeat, columns, lists } = list;
  const choice = choiceLeftToDo(list);
  const textOf = repeat.over === 'rows' ? columns[0] : repeat.field.column;
  const item = {
    columns: columns.length > 0 ? columns : undefined,
    lists: lists.length > 0 ? lists.map((inner) => listPlan(design, inner, finders)) : undefined,
  };
  return {
    name: list.names.property,
    source: sourceOf(list, finders.get(list)),
    choice,
    kinds: choice && kindsIn(design, list.table, choice),
    groupBy: repeat.over === 'rows' ? repeat.groupBy : undefined,
    limit: repeat.limit,
    ...(isListOfText(list) ? { textOf } : item),
  };
}

function sourceOf({ repeat, hasKey }: List, finder: string | undefined): object {
  const keyFrom = ({ column, as }: ColumnReference): object => {
    return { column: hasKey ? column : undefined, as };
  };
  if (repeat.over !== 'rows') {
    const { over, field, splitAt } = repeat;
    return { from: over, column: field.column, key: keyFrom(field), splitAt };
  }
  if (finder === undefined) return { from: 'currentRows' };
  const find = new Code(`provider.${finder}`);
  if (!repeat.on) return { from: 'table', find };
  return { from: 'relatedRows', find, column: repeat.on.column, key: keyFrom(repeat.on.equals) };
}

/** The provider filters and sorts its own rows. Related rows are distinct for each owner. */
function choiceLeftToDo({ repeat }: List): RowChoice | undefined {
  if (repeat.over !== 'rows') return undefined;
  if (repeat.table !== undefined && !repeat.on) return undefined;
  const choice = repeat.on ? { distinct: repeat.distinct } : choiceOf(repeat);
  return Object.values(choice).some((part) => part !== undefined) ? choice : undefined;
}
