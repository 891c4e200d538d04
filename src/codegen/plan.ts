// Which lists a writer takes, and which columns of each it reads. The writer's types, its sample
// and the service's input all follow from this one plan.
import type { Design, Screen } from '../design/model/design.ts';
import { fieldsInCondition, outermostRepeats } from '../design/model/references.ts';
import { isAboutField } from '../design/model/mapReferences.ts';
import {
  holderOf,
  repeatOf,
  rowScopeOf,
  scopeInside,
  screenScope,
  type Scope,
} from '../design/model/scopes.ts';
import { sortsOf } from '../design/select/sorting.ts';
import {
  isReference,
  isTemplate,
  type ColumnReference,
  type FieldReference,
  type PacketNode,
  type Repeat,
  type RowChoice,
  type RowRepeat,
  type Value,
} from '../protocol/packet/node.ts';
import type { Layout } from '../protocol/write/layout.ts';

/** A list in the writer's input. It belongs to the item that it depends on, or else to the top. */
export interface List {
  /** How to get the items from the list's owner. The limit is the most that any loop takes. */
  repeat: Repeat;
  table: string | undefined;
  /** False when the column to split or to join by does not exist. */
  hasKey: boolean;
  columns: string[];
  lists: List[];
  /** The property, the loop variable and the item's type. `nameLists` fills them in. */
  names: { property: string; variable: string; type: string };
}

/** A scope of the template, with the list whose item it stands for. The page has none. */
export interface Place extends Scope {
  list?: List;
  /** Whose list it is. Absent for the page, and for a row that is repeated inside itself. */
  owner?: Place;
}

export function choiceOf({ filters, distinct, sort, thenBy }: RowChoice): RowChoice {
  return {
    filters: filters?.length ? filters : undefined,
    distinct,
    sort,
    thenBy: thenBy?.length ? thenBy : undefined,
  };
}

/** Whether the repeat takes the current rows just as they are. */
export function isPlain(repeat: Repeat): boolean {
  if (repeat.over !== 'rows') return false;
  const { table, on, groupBy, distinct, filters = [] } = repeat;
  const isNarrowed = [table, on, groupBy, distinct].some((part) => part !== undefined);
  return !isNarrowed && filters.length === 0 && sortsOf(repeat).length === 0;
}

/** Whether each item is just its text, not an object. */
export function isListOfText({ repeat, columns, lists }: List): boolean {
  if (lists.length > 0) return false;
  if (repeat.over !== 'rows') return true;
  return !!repeat.on && repeat.groupBy === undefined && columns.length === 1;
}

export function withInnerLists(lists: readonly List[]): List[] {
  return lists.flatMap((list) => [list, ...withInnerLists(list.lists)]);
}

/** What writing statements needs of a plan. */
export type Places = Pick<Plan, 'page' | 'pageRows' | 'isNested' | 'inside'>;

export class Plan {
  /** The lists at the top of the input. */
  readonly lists: List[] = [];
  readonly page: Place;
  readonly #design: Design;
  #isCounted = false;

  /** `around` are the elements outside a result that is written alone, from the root down. */
  constructor(design: Design, screen: Screen, root: Layout, around: readonly PacketNode[] = []) {
    this.#design = design;
    this.page = screenScope(design, screen);
    const place = around.reduce((outer, node) => this.#addHead(node, outer), this.page);
    this.#addElement(root, place);
    // Without other lists, the number of rows is read from the rows.
    if (this.#isCounted && this.lists.length === 0) this.#addPageRows();
  }

  /** The list that holds the screen's page of rows, if the writer takes it. */
  get pageRows(): List | undefined {
    return this.lists.find(({ repeat }) => isPlain(repeat));
  }

  /** Whether the input needs more than the page of rows as the table has them. */
  get isNested(): boolean {
    return this.lists.some((list) => !isPlain(list.repeat) || list.lists.length > 0);
  }

  /** The place inside an element. Repeats that give the same items share one list. */
  inside(outer: Place, node: PacketNode | undefined): Place {
    const repeat = node && repeatOf(node);
    if (!repeat) return outer;
    const scope = { ...scopeInside(this.#design, outer, repeat), outer };
    const current = rowScopeOf(outer);
    if (isPlain(repeat) && current.unit === 'row') return { ...scope, list: current.list };

    const key = repeat.over === 'rows' ? repeat.on?.equals : repeat.field;
    const holder = key && holderOf(outer, key);
    const own = holder ? withoutTable(key) : key;
    const source: Repeat =
      repeat.over === 'rows'
        ? rowSource(repeat, scope.table, own)
        : { over: repeat.over, field: own ?? repeat.field, splitAt: repeat.splitAt };
    const isOfCurrentRows = source.over === 'rows' && source.table === undefined;
    const owner = isOfCurrentRows ? current : (holder ?? this.page);
    const isPageRows = owner === this.page && isPlain(source);
    const limit = isPageRows ? undefined : repeat.limit;
    return { ...scope, owner, list: this.#listOf(owner, { ...source, limit }, scope, !!holder) };
  }

  #listOf(owner: Place, repeat: Repeat, { table }: Scope, hasKey: boolean): List {
    const siblings = owner.list?.lists ?? this.lists;
    const identity = (each: Repeat): string => JSON.stringify({ ...each, limit: undefined });
    const known = siblings.find((list) => identity(list.repeat) === identity(repeat));
    if (known) {
      const most = Math.max(known.repeat.limit ?? Infinity, repeat.limit ?? Infinity);
      known.repeat.limit = Number.isFinite(most) ? most : undefined;
      return known;
    }
    const names = { property: '', variable: '', type: '' };
    const list = { repeat, table, hasKey, columns: [], lists: [], names };
    siblings.push(list);
    return list;
  }

  #addPageRows(): List {
    return this.#listOf(this.page, { over: 'rows' }, this.page, false);
  }

  #addElement(layout: Layout, outer: Place): void {
    const place = layout.node ? this.#addHead(layout.node, outer) : outer;
    for (const { value } of layout.attributes) this.#addValue(value, place);
    for (const child of layout.children) {
      if ('text' in child) this.#addValue(child.text, place);
      else this.#addElement(child, place);
    }
  }

  /** Adds an element's repeat and condition, and returns the place inside it. */
  #addHead(node: PacketNode, outer: Place): Place {
    const place = this.inside(outer, node);
    const { showIf } = node;
    if (showIf && isAboutField(showIf)) this.#addFields(fieldsInCondition(showIf), place);
    else if (showIf) outermostRepeats(node).forEach((inner) => this.inside(place, inner));
    return place;
  }

  #addValue(value: Value, place: Place): void {
    for (const part of isTemplate(value) ? value.filter(isReference) : []) {
      this.#addFields('if' in part ? fieldsInCondition(part.if) : [part], place);
    }
  }

  #addFields(fields: FieldReference[], place: Place): void {
    for (const field of fields) {
      if ('query' in field && field.query === 'count') this.#isCounted = true;
      const holder = 'column' in field && holderOf(place, field);
      if (!holder) continue;
      const { columns } = holder.list ?? this.#addPageRows();
      if (!columns.includes(field.column)) columns.push(field.column);
    }
  }
}

/** For its holder, a field needs no table. */
function withoutTable({ column, as }: ColumnReference): ColumnReference {
  return { column, as };
}

/** Only what decides the items, in a fixed order, so that two repeats can be compared. */
function rowSource(
  repeat: RowRepeat,
  table: string | undefined,
  key: ColumnReference | undefined,
): RowRepeat {
  const on = repeat.on && key && { column: repeat.on.column, equals: key };
  const { groupBy } = repeat;
  return { over: 'rows', table: on ? table : repeat.table, on, groupBy, ...choiceOf(repeat) };
}
