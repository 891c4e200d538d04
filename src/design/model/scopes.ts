// Which tables and columns are in reach at an element. A field looks outward through the scopes.
import type { ColumnReference, PacketNode, Repeat } from '../../protocol/packet/node.ts';
import { walk, type Path } from '../../protocol/packet/walk.ts';
import { anchorOfChild } from '../../protocol/packet/anchors.ts';
import { tableNamed, tableOf, type Design, type Screen } from './design.ts';

export interface Scope {
  /** What one item is: the screen's page of rows, a group of rows, a row, or a piece of a cell. */
  unit: 'page' | 'group' | 'row' | 'piece';
  table: string | undefined;
  columns: readonly string[];
  outer?: this;
}

const OVER_CURRENT_ROWS: Repeat = { over: 'rows' };

export function repeatOf({ repeat }: PacketNode): Repeat | undefined {
  return repeat === true ? OVER_CURRENT_ROWS : repeat || undefined;
}

/** An element that is written ahead of its parent's fields can have no text beside it. */
export function separatorOf(parent: PacketNode, node: PacketNode): string | undefined {
  const separator = repeatOf(node)?.separator;
  return separator && anchorOfChild(parent, node) === undefined ? separator : undefined;
}

export function screenScope(design: Design, screen: Screen): Scope {
  return {
    unit: 'page',
    table: screen.rows?.table,
    columns: tableOf(design, screen)?.columns ?? [],
  };
}

/** The scope of a repeated element's own values and condition, and of all inside it. */
export function scopeInside(
  design: Pick<Design, 'tables'>,
  outer: Scope,
  repeat: Repeat | undefined,
): Scope {
  if (!repeat) return outer;
  if (repeat.over !== 'rows') {
    const { table } = holderOf(outer, repeat.field) ?? {};
    return { unit: 'piece', table, columns: [repeat.field.column], outer };
  }
  const table = repeat.table ?? rowScopeOf(outer).table;
  const unit = repeat.groupBy === undefined ? 'row' : 'group';
  return { unit, table, columns: tableNamed(design, table)?.columns ?? [], outer };
}

/** The scope inside the last of `nodes`, which run from the root down. */
export function scopeAt(design: Design, screen: Screen, nodes: readonly PacketNode[]): Scope {
  return nodes.reduce(
    (outer, node) => scopeInside(design, outer, repeatOf(node)),
    screenScope(design, screen),
  );
}

/** The scope that has the current rows. */
export function rowScopeOf<Inner extends Scope>(scope: Inner): Inner {
  return scope.unit === 'piece' && scope.outer ? rowScopeOf(scope.outer) : scope;
}

/** The scope that a field is read from. Undefined: there is no such field. */
export function holderOf<Inner extends Scope>(
  scope: Inner,
  field: ColumnReference,
): Inner | undefined {
  const isItsTable = field.table === undefined || field.table === scope.table;
  if (isItsTable && scope.columns.includes(field.column)) return scope;
  return scope.outer && holderOf(scope.outer, field);
}

/** The shortest reference to a column of a table. */
export function referenceTo(
  scope: Scope,
  table: string | undefined,
  column: string,
): ColumnReference {
  const holder = holderOf(scope, { column });
  return !holder || holder.table === table ? { column } : { column, table };
}

/** Every column in reach, the innermost first. */
export function columnsIn(scope: Scope): ColumnReference[] {
  const found = new Map<string, ColumnReference>();
  for (let each: Scope | undefined = scope; each; each = each.outer) {
    for (const column of each.columns) {
      const reference = referenceTo(scope, each.table, column);
      found.set(JSON.stringify(reference), reference);
    }
  }
  return [...found.values()];
}

/** Like `walk`, with the scope inside each element. */
export function walkScopes(
  design: Design,
  screen: Screen,
  visit: (node: PacketNode, scope: Scope, path: Path) => unknown,
): void {
  const byDepth: Scope[] = [];
  walk(screen.packet, (node, path) => {
    const outer = byDepth[path.length - 1] ?? screenScope(design, screen);
    const scope = scopeInside(design, outer, repeatOf(node));
    byDepth[path.length] = scope;
    return visit(node, scope, path);
  });
}
