import { describe, expect, it } from 'vitest';
import { addTables, replaceTables, withRowsKept } from '../../../src/design/edits/loadedTables.ts';

/** Reads "senses<words" as the table senses, whose parent is words. */
function tablesOf(sketch: string, columns = ['id', 'parentId']) {
  return sketch.split(', ').map((each) => {
    const [name, table] = each.split('<');
    const parent = table && { parent: { table, column: 'parentId', parentColumn: 'id' } };
    return { name, columns: [...columns], rows: [], ...parent };
  });
}

const sketchOf = (tables) =>
  tables.map(({ name, parent }) => (parent ? `${name}<${parent.table}` : name)).join(', ');

it('adds tables under free names', () => {
  expect(addTables({}, tablesOf('a')).design.tables).toEqual(tablesOf('a'));
  const { design, tables } = addTables({ tables: tablesOf('a') }, tablesOf('a, b<a'));
  expect([design.tables, tables].map(sketchOf)).toEqual(['a, a 2, b<a 2', 'a 2, b<a 2']);
});

describe('replacing the table a', () => {
  // The design's tables, the file's, and then the design's, with * for those from the file.
  it.each([
    ['z, a', 'new', 'z, *a'],
    ['a, b<a', 'new, b<new', '*a, *b<a'],
    ['a, b', 'new, b<new', '*a, b, *b 2<a'],
    ['a, b', 'new, b', '*a, b, *b 2'],
    ['a, z, b<z', 'new, b<new', '*a, z, b<z, *b 2<a'],
    ['a, b 12<a', 'new, b<new', '*a, *b 12<a'],
    ['a, b 2<a, b<a', 'new, b<new', '*a, b 2, *b<a'],
    ['a, b 2c<a', 'new, bc<new', '*a, b 2c, *bc<a'],
    ['a, b 2<a', 'new, b<new, b 2<new', '*a, *b 2<a, *b 3<a'],
    ['a, b<a, c<b', 'new, b<new, c<b', '*a, *b<a, *c<b'],
    ['a, b<a, c<b', 'new, b<new', '*a, *b<a, c<b'],
    ['a, b<a', 'new', '*a, b<a'],
    ['z, a<z', 'new, b<new', 'z, *a<z, *b<a'],
  ])('in %s by %s', (before, given, after) => {
    const existing = tablesOf(before);
    const replaced = existing.find(({ name }) => name === 'a');
    const { design, tables } = replaceTables({ tables: existing }, replaced, tablesOf(given));
    const marked = design.tables.map(
      (table) => (tables.includes(table) ? '*' : '') + sketchOf([table]),
    );
    expect(marked.join(', ')).toBe(after);
  });

  it.each([
    [['id'], 'z, a, b<a'],
    [['parentId'], 'z, a<z, b'],
  ])('by one with only the columns %j unties what needs another', (columns, after) => {
    const tables = tablesOf('z, a<z, b<a');
    const { design } = replaceTables({ tables }, tables[1], tablesOf('new', columns));
    expect(sketchOf(design.tables)).toBe(after);
  });
});

describe('putting rows back', () => {
  const loaded = tablesOf('a, b');
  const keepable = [{ tableIndex: 1, rowIndex: 1, cells: ['2', ''] }];

  it('finds a table that was renamed, moved and edited', () => {
    const edited = { ...loaded[1], name: 'c', rows: ['1', '3'].map((id) => [id, '']) };
    expect(withRowsKept({ tables: [edited, loaded[0]] }, loaded, keepable).tables).toEqual([
      { ...edited, rows: ['1', '2', '3'].map((id) => [id, '']) },
      loaded[0],
    ]);
  });

  it.each([[undefined], [tablesOf('a, b')]])('gives up without the table (%#)', (tables) => {
    expect(withRowsKept({ tables }, loaded, keepable)).toBeUndefined();
  });
});
