// Every place where a screen names a table, a column or a control.
import {
  childrenOf,
  isNode,
  type ColumnReference,
  type PacketNode,
  type Repeat,
  type RowChoice,
  type RowFilter,
  type Sort,
} from '../../protocol/packet/node.ts';
import { withChildren, withFields } from '../../protocol/packet/tree.ts';
import type { Design, Screen } from './design.ts';
import { isEqual } from './plainData.ts';
import { isStatic } from './references.ts';
import { mapReferences } from './mapReferences.ts';
import { holderOf, referenceTo, repeatOf, scopeInside, screenScope, type Scope } from './scopes.ts';

/** Each function is given a name in use, and returns the name that it should have. */
export interface Renaming {
  table?: (name: string) => string;
  column?: (name: string, table: string | undefined) => string;
  control?: (id: string) => string;
}

/** The same place before and after the renaming. */
interface Scopes {
  before: Scope;
  after: Scope;
}

/**
 * Follows new names on a screen. `renamed` already has its tables and columns under them.
 * A field that a new name would capture is tied to its own table.
 */
export function followNames(
  design: Design,
  renamed: Design,
  screen: Screen,
  renaming: Renaming,
): Screen {
  const follower = new Follower(design, renamed, renaming);
  const rows = screen.rows && {
    ...follower.choice(screen.rows, screen.rows.table),
    table: follower.table(screen.rows.table),
  };
  const packet = follower.element(screen.packet, {
    before: screenScope(design, screen),
    after: screenScope(renamed, { ...screen, rows }),
  });
  const withRows = isEqual(rows, screen.rows) ? screen : { ...screen, rows };
  return packet === screen.packet ? withRows : { ...withRows, packet };
}

export interface Uses {
  tables: Set<string>;
  columns: { table: string | undefined; column: string }[];
  controls: Set<string>;
}

export function usesOf(design: Design, screen: Screen): Uses {
  const uses: Uses = { tables: new Set(), columns: [], controls: new Set() };
  followNames(design, design, screen, {
    table: (name) => {
      uses.tables.add(name);
      return name;
    },
    column: (column, table) => {
      uses.columns.push({ table, column });
      return column;
    },
    control: (id) => {
      uses.controls.add(id);
      return id;
    },
  });
  return uses;
}

class Follower {
  readonly table: Required<Renaming>['table'];
  readonly #column: Required<Renaming>['column'];
  readonly #control: Required<Renaming>['control'];
  readonly #before: Design;
  readonly #after: Design;

  constructor(before: Design, after: Design, renaming: Renaming) {
    const keep = (name: string): string => name;
    this.table = renaming.table ?? keep;
    this.#column = renaming.column ?? keep;
    this.#control = renaming.control ?? keep;
    this.#before = before;
    this.#after = after;
  }

  element(node: PacketNode, outer: Scopes): PacketNode {
    if (isStatic(node)) return node;
    const repeat = repeatOf(node);
    const nextRepeat = repeat && this.#repeat(repeat, outer);
    const scopes = {
      before: scopeInside(this.#before, outer.before, repeat),
      after: scopeInside(this.#after, outer.after, nextRepeat),
    };
    let next = mapReferences(node, (field) => {
      const followed = 'column' in field ? this.#field(field, scopes) : this.#source(field);
      return isEqual(followed, field) ? field : followed;
    });
    if (!isEqual(nextRepeat, repeat)) next = withFields(next, { repeat: nextRepeat });
    const old = childrenOf(next);
    const children = old.map((child) => (isNode(child) ? this.element(child, scopes) : child));
    return children.every((child, at) => child === old[at]) ? next : withChildren(next, children);
  }

  choice<Choice extends RowChoice>(choice: Choice, table: string | undefined): Choice {
    const column = (name: string): string => this.#column(name, table);
    const inSort = (sort: Sort): Sort => ({ ...sort, column: column(sort.column) });
    const inFilter = (filter: RowFilter): RowFilter => ({
      ...filter,
      column: column(filter.column),
      value: this.#source(filter.value),
      ...(filter.orColumns && { orColumns: filter.orColumns.map(column) }),
      ...(filter.onlyIf !== undefined && { onlyIf: this.#control(filter.onlyIf) }),
    });
    const { filters, distinct, sort, thenBy } = choice;
    return {
      ...choice,
      ...(filters && { filters: filters.map(inFilter) }),
      ...(distinct !== undefined && { distinct: column(distinct) }),
      ...(sort && { sort: inSort(sort) }),
      ...(thenBy && { thenBy: thenBy.map(inSort) }),
    };
  }

  #repeat(repeat: Repeat, outer: Scopes): Repeat {
    if (repeat.over !== 'rows') return { ...repeat, field: this.#field(repeat.field, outer) };
    const { table } = scopeInside(this.#before, outer.before, repeat);
    const next = this.choice(repeat, table);
    if (repeat.table !== undefined) next.table = this.table(repeat.table);
    if (repeat.groupBy !== undefined) next.groupBy = this.#column(repeat.groupBy, table);
    if (repeat.on) {
      const { column, equals } = repeat.on;
      next.on = { column: this.#column(column, table), equals: this.#field(equals, outer) };
    }
    return next;
  }

  #field(field: ColumnReference, { before, after }: Scopes): ColumnReference {
    const owner = holderOf(before, field)?.table ?? field.table;
    if (owner === undefined) return field;
    const [table, column] = [this.table(owner), this.#column(field.column, owner)];
    if (field.table !== undefined) return { ...field, table, column };
    return { ...field, ...referenceTo(after, table, column) };
  }

  #source<Source extends object>(source: Source): Source {
    if (!('form' in source) || typeof source.form !== 'string') return source;
    return { ...source, form: this.#control(source.form) };
  }
}
