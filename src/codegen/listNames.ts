// Names lists, their loop variables and their types as a developer would: senses, sense, Sense.
import { isListOfText, isPlain, type List, type Plan } from './plan.ts';
import { capitalised, identifierFrom, Names } from './source.ts';

/** What the top of an input may hold besides lists. */
const INPUT_PROPERTIES = 'domain queryId search rest form rows count startAt total'.split(' ');
const TYPES_IN_USE = 'Input XmlBuilder Record Readonly ReturnType Array Object String'.split(' ');
const IRREGULAR = new Map([
  ['people', 'person'],
  ['children', 'child'],
]);

/** The loop variables are claimed from `variables`, which the writer's other names share. */
export function nameLists(plan: Plan, variables: Names): void {
  const types = new Names(TYPES_IN_USE);
  const { pageRows } = plan;
  if (pageRows) {
    pageRows.names = {
      property: 'rows',
      variable: variables.claim('row'),
      type: types.claim('Row'),
    };
  }

  const nameAll = (lists: readonly List[], taken: readonly string[], owner: string): void => {
    const properties = new Names(taken);
    for (const list of lists.filter((each) => each !== pageRows)) {
      const wanted = listName(list);
      const item = singular(wanted) ?? `${wanted}Item`;
      const longer = owner ? `${owner}${capitalised(item)}` : `${item}Item`;
      list.names = {
        property: properties.claimFirstFree(wanted, `${singular(wanted) ?? wanted}List`),
        variable: variables.claimFirstFree(item, longer),
        type: isListOfText(list)
          ? 'string'
          : types.claimFirstFree(capitalised(item), capitalised(longer)),
      };
    }
    for (const list of lists) nameAll(list.lists, list.columns, list.names.variable);
  };
  nameAll(plan.lists, INPUT_PROPERTIES, '');
}

export function listName({ repeat }: Pick<List, 'repeat'>): string {
  if (repeat.over !== 'rows') {
    const column = identifierFrom(repeat.field.column);
    if (repeat.over === 'lines') return column ? `${column}Lines` : 'lines';
    return plural(column || 'piece');
  }
  if (repeat.groupBy !== undefined) return plural(identifierFrom(repeat.groupBy) || 'group');
  if (repeat.distinct !== undefined) return plural(identifierFrom(repeat.distinct) || 'value');
  if (repeat.table !== undefined) return identifierFrom(repeat.table) || 'items';
  if (isPlain(repeat)) return 'rows';
  return repeat.filters ? 'matchingRows' : 'sortedRows';
}

/** Undefined when the name does not look like an English plural. */
export function singular(name: string): string | undefined {
  if (IRREGULAR.has(name)) return IRREGULAR.get(name);
  if (/[a-z]{2}ies$/.test(name)) return name.replace(/ies$/, 'y');
  if (/(ch|sh|ss|x|tus)es$/.test(name)) return name.replace(/es$/, '');
  return /[a-zA-Z][a-hj-rtv-z]s$/.test(name) ? name.replace(/s$/, '') : undefined;
}

function plural(name: string): string {
  if (singular(name) || !/[a-z]$/.test(name)) return name;
  if (/[^aeiou]y$/.test(name)) return name.replace(/y$/, 'ies');
  return /(ch|sh|s|x)$/.test(name) ? `${name}es` : `${name}s`;
}
