// The table, filters and sample of the screen that a link or a requery control leads to.
import { formValues, initialValue } from '../../protocol/packet/formValues.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import {
  elementsOf,
  isReference,
  isTemplate,
  textOf,
  type ColumnReference,
  type PacketNode,
  type RowFilter,
  type Value,
} from '../../protocol/packet/node.ts';
import { findAll, locateKey, type Located } from '../../protocol/packet/walk.ts';
import { previewPacket, sampleQuery } from '../answer/answer.ts';
import {
  MAX_ROWS_SHOWN,
  tableNamed,
  tableOf,
  type Design,
  type Screen,
  type Table,
} from '../model/design.ts';
import { holderOf, scopeAt, type Scope } from '../model/scopes.ts';
import { rowsOf } from '../model/tableRows.ts';
import { kindOf } from '../select/kinds.ts';
import { cell, fold } from '../select/rows.ts';

/** An element, and the screen that it stands on. */
export interface Source {
  screen: Screen;
  at: Located;
}

export type Setup = Pick<Screen, 'rows' | 'sample'>;

export function sourceOf(design: Design, node: PacketNode): Source | undefined {
  for (const screen of design.screens) {
    const at = locateKey(screen.packet, keyOf(node));
    if (at) return { screen, at };
  }
  return undefined;
}

/** A prefix such as "tools:", with which no screen's search text starts yet. */
export function freePrefix(design: Design, name: string): string {
  const words = name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['row'];
  const stem = words.slice(0, 4).join(' ');
  const taken = design.screens.map(({ when }) => ('value' in when ? when.value : ''));
  for (let number = 1; ; number++) {
    const prefix = number === 1 ? `${stem}:` : `${stem} ${number}:`;
    if (!taken.some((value) => value.trimStart().toLowerCase().startsWith(prefix))) return prefix;
  }
}

export function columnsInValue(value: Value | undefined): ColumnReference[] {
  if (!isTemplate(value)) return [];
  return value.filter(isReference).filter((reference) => 'column' in reference);
}

/** For a query such as "person:{{id}}", the rows that have the text after the prefix as their id. */
export function searchSetup(design: Design, source: Source, prefix: string): Setup {
  const { query } = source.at.node;
  const [field] = columnsInValue(query);
  const holder = field && holderOf(scopeOfSource(design, source), field);
  const table = tableNamed(design, holder?.table);
  if (!field || !table || !isTemplate(query)) return {};

  const { column } = field;
  const shown = locateKey(filledPacket(design, source), keyOf(source.at.node))?.node;
  const firstCell = rowsOf(table)
    .map((row) => cell(row, column).trim())
    .find(Boolean);
  const search = textOf(shown, 'query').trim();
  const hasKey = search.length > prefix.trim().length;
  const sample = { search: hasKey ? search : prefix + (firstCell ?? '') };
  // No filter can take apart a query that is made of several parts.
  if (query.length > (prefix === '' ? 1 : 2)) return { rows: { table: table.name }, sample };

  const test = holder?.unit === 'piece' ? 'contains' : 'equals';
  const filter: RowFilter = { column, test, value: { query: 'rest' }, isRequired: true };
  return { rows: { table: table.name, filters: [filter] }, sample };
}

/** A filter for each control of the form that can be told to belong to a column. */
export function requerySetup(design: Design, source: Source): Setup {
  const { screen, at } = source;
  const form = at.ancestors.find(({ type }) => type === 'Form');
  const controls = findAll(screen.packet, (node) => {
    return typeof node.id === 'string' && initialValue(node) !== undefined;
  }).filter(({ ancestors }) => form && ancestors.includes(form));
  const listed = controls.map((control) => listedColumn(design, { screen, at: control }));
  const table = listed.find(Boolean)?.table ?? tableOf(design, screen) ?? design.tables?.[0];
  if (!table) return {};

  const filters = controls.flatMap(({ node }, index) => {
    const list = listed[index];
    const column = list?.table === table ? list.column : columnNamedBy(table, node);
    return filterFor(table, node, column) ?? [];
  });
  const filled = filledPacket(design, source);
  const values = formValues(filled);
  // "Any" would show nothing of what the filter does.
  for (const { value, any } of filters) {
    if (any === undefined || !('form' in value)) continue;
    const [list] = findAll(filled, ({ id, type }) => id === value.form && type !== 'Option');
    const ids = elementsOf(list?.node, 'Option').map((option) => textOf(option, 'id'));
    values[value.form] = ids.find((id) => id !== any) ?? any;
  }
  const entered = Object.entries(values).filter(([, value]) => value !== '');
  return {
    rows: { table: table.name, ...(filters.length > 0 && { filters }) },
    sample: {
      search: sampleQuery(screen).search,
      form: entered.map(([id, value]) => ({ id, value })),
    },
  };
}

function filterFor(
  table: Table,
  control: PacketNode,
  column: string | undefined,
): RowFilter | undefined {
  const form = textOf(control, 'id');
  const kind = (name: string): string => kindOf(rowsOf(table), name, table.kinds);
  if (control.type === 'Edit') {
    const texts = table.columns.filter((name) => kind(name) === 'text');
    const [first, ...orColumns] = column === undefined ? texts : [column];
    if (first === undefined) return undefined;
    const columns = { column: first, ...(orColumns.length > 0 && { orColumns }) };
    return { ...columns, test: 'hasWords', value: { form } };
  }
  if (column === undefined) return undefined;
  if (control.type === 'Checkbox') {
    if (kind(column) !== 'yesNo') return undefined;
    return { column, test: 'equals', value: { text: 'yes' }, byValue: true, onlyIf: form };
  }
  const cells = new Set(rowsOf(table).map((row) => fold(cell(row, column))));
  const [first] = elementsOf(control, 'Option');
  const isAny = typeof first?.id === 'string' && !cells.has(fold(first.id));
  return { column, test: 'equals', value: { form }, ...(isAny && { any: first.id }) };
}

/** The column that a list's options get their ids from. */
function listedColumn(
  design: Design,
  { screen, at }: Source,
): { table: Table; column: string } | undefined {
  for (const option of elementsOf(at.node, 'Option')) {
    const [field] = columnsInValue(option.id);
    const scope = scopeAt(design, screen, [...at.ancestors, at.node, option]);
    const table = field && tableNamed(design, holderOf(scope, field)?.table);
    if (table) return { table, column: field.column };
  }
  return undefined;
}

function columnNamedBy({ columns }: Table, control: PacketNode): string | undefined {
  const letters = (text: string): string => fold(text).replace(/[^\p{L}\p{N}]/gu, '');
  const names = [textOf(control, 'id'), textOf(control, 'text')].map(letters).filter(Boolean);
  return columns.find((column) => names.includes(letters(column)));
}

function scopeOfSource(design: Design, { screen, at }: Source): Scope {
  return scopeAt(design, screen, [...at.ancestors, at.node]);
}

function filledPacket(design: Design, { screen }: Source): PacketNode {
  return previewPacket(design, screen, MAX_ROWS_SHOWN);
}
