// Reads fields, conditions and the items of repeats for one answer.
import type {
  ColumnReference,
  FieldCondition,
  PacketNode,
  Reference,
  Repeat,
} from '../../protocol/packet/node.ts';
import { tableNamed, type Table } from '../model/design.ts';
import { outermostRepeats } from '../model/references.ts';
import { isAboutField } from '../model/mapReferences.ts';
import { holderOf, repeatOf, rowScopeOf, scopeInside, type Scope } from '../model/scopes.ts';
import { kindsFor, rowsOf } from '../model/tableRows.ts';
import { groupRows, piecesOf, relatedRows } from '../select/items.ts';
import { isYes } from '../select/kinds.ts';
import { toOptionId } from '../select/optionIds.ts';
import { cell, type Row } from '../select/rows.ts';
import { selectRows } from '../select/selectRows.ts';

/** Everything that a screen's template can refer to. */
export interface ScreenInput {
  domain?: string;
  queryId?: string;
  search: string;
  rest: string;
  form: Readonly<Record<string, string>>;
  /** The page of rows. */
  rows: readonly Row[];
  startAt: number;
  total: number;
  /** Where the rows are from. */
  table?: Table;
  tables?: readonly Table[];
}

/** A scope with its data. Its fields come from the first of its rows. */
export interface Item extends Scope {
  rows: readonly Row[];
}

export class ScreenData {
  readonly page: Item;
  readonly #input: ScreenInput;
  readonly #hasEmptyFields: boolean;
  readonly #items = new WeakMap<Item, WeakMap<Repeat, Item[]>>();

  /** With `hasEmptyFields`, the items are the same, but none of their cells has text. */
  constructor(input: ScreenInput, { hasEmptyFields = false } = {}) {
    const { table, rows } = input;
    this.#input = input;
    this.#hasEmptyFields = hasEmptyFields;
    this.page = { unit: 'page', table: table?.name, columns: table?.columns ?? [], rows };
  }

  text(reference: Reference, item: Item): string {
    const input = this.#input;
    if ('if' in reference) return String(this.#holds(reference.if, item));
    if ('form' in reference) return cell(input.form, reference.form);
    if ('query' in reference) {
      return String(
        reference.query === 'count' ? input.rows.length : (input[reference.query] ?? ''),
      );
    }
    const text = this.#hasEmptyFields ? '' : cellOf(item, reference);
    return reference.as ? toOptionId(text) : text;
  }

  /** `item` is the one inside the node's own repeat. */
  isShown(node: PacketNode, item: Item): boolean {
    const { showIf } = node;
    if (!showIf) return true;
    if (isAboutField(showIf)) return this.#holds(showIf, item);
    return outermostRepeats(node).some((inner) => this.itemsOf(inner, item).length > 0);
  }

  /** One for each time that the element is written. The same question gets the same objects. */
  itemsOf(node: PacketNode, outer: Item): readonly Item[] {
    const repeat = repeatOf(node);
    if (!repeat) return [outer];
    return this.#items.get(outer)?.get(repeat) ?? this.setRows(repeat, outer);
  }

  /** Makes the items of a repeat: from rows that are chosen already, or else from the sample. */
  setRows(repeat: Repeat, outer: Item, rows = this.#sampleRows(repeat, outer)): Item[] {
    const groupBy = repeat.over === 'rows' ? repeat.groupBy : undefined;
    const sets =
      groupBy === undefined ? rows.map((row) => [row]) : [...groupRows(rows, groupBy).values()];
    const first = this.itemOf(repeat, outer, []);
    const items = sets.slice(0, repeat.limit).map((own) => ({ ...first, rows: own }));
    const byRepeat = this.#items.get(outer) ?? new WeakMap<Repeat, Item[]>();
    this.#items.set(outer, byRepeat.set(repeat, items));
    return items;
  }

  /** An item of a repeat, with the given rows. */
  itemOf(repeat: Repeat, outer: Item, rows: readonly Row[]): Item {
    return { ...scopeInside(this.#input, outer, repeat), outer, rows };
  }

  #sampleRows(repeat: Repeat, outer: Item): readonly Row[] {
    if (repeat.over !== 'rows') {
      const pieces = piecesOf(this.text(repeat.field, outer), repeat);
      return pieces.map((piece) => ({ [repeat.field.column]: piece }));
    }
    const current = rowScopeOf(outer);
    const table = tableNamed(this.#input, repeat.table ?? current.table);
    if (!table) return [];
    let source = repeat.table === undefined && !repeat.on ? current.rows : rowsOf(table);
    if (repeat.on) source = relatedRows(source, repeat.on.column, cellOf(outer, repeat.on.equals));
    return selectRows(source, repeat, this.#input, kindsFor(table, repeat)).rows;
  }

  #holds(condition: FieldCondition, item: Item): boolean {
    if (!('test' in condition)) return this.text(condition, item).trim() !== '';
    const text = this.text(condition.field, item);
    if (!('value' in condition)) {
      if (condition.test === 'empty') return text.trim() === '';
      return isYes(text) === (condition.test === 'yes');
    }
    const { value } = condition;
    const other = typeof value === 'string' ? value : this.text(value, item);
    const isSame = text.trim().toLowerCase() === other.trim().toLowerCase();
    return isSame === (condition.test === 'equals');
  }
}

export function cellOf(item: Item, field: ColumnReference): string {
  return cell(holderOf(item, field)?.rows[0], field.column);
}
