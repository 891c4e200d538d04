import { expect, it } from 'vitest';
import {
  addTable,
  removeTable,
  renameColumn,
  renameTable,
  withCells,
  withColumn,
  withoutColumn,
} from '../../../src/design/edits/tables.ts';
import { MAX_ROWS } from '../../../src/design/model/design.ts';
import { designWith, inContent, PEOPLE, screenOf } from '../../support/templates.ts';

const OTHER = { ...PEOPLE, name: 'Other' };

function listing(name, table, column) {
  const filters = [column, 'role'].map((each) => ({
    column: each,
    test: 'equals',
    value: { form: 'name' },
  }));
  const xml = `<P showIf="${column}">name {{${column}}} {{role}} {{@form.name}}</P><NewQuery query="a{{${column}}}"/>`;
  const rows = {
    table,
    filters,
    distinct: column,
    sort: { column, descending: true },
    pageSize: 5,
  };
  return screenOf(name, inContent(xml), { rows });
}

const bystanders = [listing('B', 'Other', 'name'), screenOf('C', inContent('<P>{{name}}</P>'))];
const using = (table, column = 'name') =>
  designWith([listing('A', table.name, column), ...bystanders], { tables: [table, OTHER] });

it('follows a renamed table in the screens that list it', () => {
  expect(renameTable(using(PEOPLE), 'People', 'Staff')).toEqual(
    using({ ...PEOPLE, name: 'Staff' }),
  );
});

it("follows a renamed column in its table's screens, and in no other", () => {
  expect(renameColumn(using(PEOPLE), 'People', 'name', 'who')).toEqual(
    using({ ...PEOPLE, columns: ['who', 'role'] }, 'who'),
  );
});

it('adds no settings to rows when it renames a column', () => {
  const design = designWith([screenOf('A', inContent(''), { rows: { table: 'People' } })], {
    tables: [PEOPLE],
  });
  expect(renameColumn(design, 'People', 'name', 'who').screens).toEqual(design.screens);
});

it('adds tables under names of their own', () => {
  const design = addTable(addTable(designWith(bystanders), PEOPLE), PEOPLE);
  expect(design).toEqual(
    designWith(bystanders, { tables: [PEOPLE, { ...PEOPLE, name: 'People 2' }] }),
  );
});

it('removes a table and nothing else', () => {
  const design = using(PEOPLE);
  const removed = removeTable(design, 'People');
  expect(removed).toEqual({ ...design, tables: [OTHER] });
  expect(removeTable(removed, 'Other')).toEqual(designWith(design.screens));
});

it('adds a column with empty cells and a free name', () => {
  expect(withColumn({ name: 'T', columns: ['Column 2'], rows: [['a']] })).toEqual({
    name: 'T',
    columns: ['Column 2', 'Column 3'],
    rows: [['a', '']],
  });
});

it('deletes a column with its cells', () => {
  expect(withoutColumn(PEOPLE, 0)).toEqual({
    name: 'People',
    columns: ['role'],
    rows: [['Chair'], ['']],
  });
});

// prettier-ignore
it.each([
  [0, 0, [['x']], [['x', 'Chair'], ['Bo', '']]],
  [0, 1, [[''], ['y']], [['Ana', ''], ['Bo', 'y']]],
  [1, 1, [['x', 'y'], ['z']], [['Ana', 'Chair', ''], ['Bo', 'x', 'y'], ['', 'z', '']]],
  [3, 0, [['x']], [['Ana', 'Chair'], ['Bo', ''], ['', ''], ['x', '']]],
])('writes cells at row %i, column %i', (top, left, cells, rows) => {
  const columns = ['name', 'role', 'Column 3'].slice(0, rows[0].length);
  expect(withCells(PEOPLE, top, left, cells)).toEqual({ name: 'People', columns, rows });
});

it('grows a table up to the limit and no further', () => {
  expect(withCells(PEOPLE, MAX_ROWS - 1, 0, [['x']]).rows.length).toBe(MAX_ROWS);
  expect(withCells(PEOPLE, MAX_ROWS, 0, [['x']])).toBeUndefined();
});
