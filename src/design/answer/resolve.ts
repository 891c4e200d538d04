import { numberCopy, inheritIdentity } from '../../protocol/packet/identity.ts';
import {
  isNode,
  isReference,
  isTemplate,
  makeNode,
  valueOf,
  type Child,
  type PacketNode,
  type Reference,
  type Value,
} from '../../protocol/packet/node.ts';
import { fieldsOf } from '../../protocol/vocabulary/index.ts';
import { isStatic, usesOnlyColumns } from '../model/references.ts';
import { cell, type Row } from '../select/selectRows.ts';

/** Everything that a screen's template can refer to. */
export interface ScreenInput {
  domain?: string;
  queryId?: string;
  search: string;
  rest: string;
  form: Readonly<Record<string, string>>;
  rows: readonly Row[];
  startAt: number;
  total: number;
  /** Repeats stop after this many rows, which keeps drawing quick. Exports have no limit. */
  maxRows?: number;
}

/**
 * Fills a template. Outside a repeat, columns come from the first row. A repeat inside a repeat
 * is written once. Static parts are returned as they are, so the preview leaves them alone.
 */
export function resolve(node: PacketNode, input: ScreenInput, row?: Row): PacketNode {
  if (isStatic(node)) return node;
  const { repeat, showIf, ...rest } = node;
  const resolved: Record<string, unknown> = rest;
  const fill = (value: Value): Value => {
    if (!isTemplate(value)) return value;
    return value.map((part) => (isReference(part) ? lookUp(part, input, row) : part)).join('');
  };

  for (const { name } of fieldsOf(node.type)) {
    const value = valueOf(node, name);
    if (value !== undefined) resolved[name] = fill(value);
  }
  if (node.attributes) {
    resolved.attributes = node.attributes.map((extra) => ({ ...extra, value: fill(extra.value) }));
  }
  if (node.children) {
    resolved.children = node.children.flatMap((child) => resolveChild(child, input, row));
  }
  return inheritIdentity(node, makeNode(node.type, resolved));
}

function resolveChild(child: Child, input: ScreenInput, row: Row | undefined): Child | Child[] {
  if (!isNode(child)) return isReference(child) ? lookUp(child, input, row) : child;
  if (isStatic(child)) return child;
  if (row && input.maxRows && !child.repeat && !child.showIf && usesOnlyColumns(child)) {
    return remembered(child, input, row);
  }
  const rows = child.repeat && !row ? input.rows.slice(0, input.maxRows) : [row];
  return rows
    .filter((each) => !child.showIf || lookUp(child.showIf, input, each).trim() !== '')
    .map((each, index) => numberCopy(resolve(child, input, each), index));
}

const copies = new WeakMap<PacketNode, WeakMap<Row, PacketNode>>();

/** On screen, a copy that no edit touched stays identical, so it is not drawn again. */
function remembered(node: PacketNode, input: ScreenInput, row: Row): PacketNode {
  const byRow = copies.get(node) ?? new WeakMap<Row, PacketNode>();
  const copy = byRow.get(row) ?? resolve(node, input, row);
  copies.set(node, byRow.set(row, copy));
  return copy;
}

function lookUp(reference: Reference, input: ScreenInput, row: Row | undefined): string {
  if ('column' in reference) return cell(row ?? input.rows[0], reference.column);
  if ('form' in reference) return cell(input.form, reference.form);
  return String(reference.query === 'count' ? input.rows.length : (input[reference.query] ?? ''));
}
