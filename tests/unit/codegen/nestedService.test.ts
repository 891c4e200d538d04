import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { loadLists } from '../../../src/codegen/service/template/lists.ts';
import { SEED } from '../../support/arbitraries.ts';
import { designOf } from '../../support/designs.ts';
import { nestedDesign } from '../../support/nestedArbitraries.ts';
import {
  column,
  contentWith,
  dictionary,
  DICTIONARY_XML,
  packetWith,
  shop,
  SHOP_XML,
} from '../../support/nestedDesigns.ts';
import { answering, previewOf, queryFor, serve } from '../../support/service.ts';
import { shapeOf } from '../../support/xml.ts';

const RELEASED = 'tests/fixtures/version-1/service';

describe('a service with nested lists', () => {
  const option = {
    type: 'Option',
    id: [{ column: 'category', as: 'id' }],
    text: [column('category')],
    selected: [{ if: { field: column('category'), test: 'equals', value: { form: 'Category' } } }],
    repeat: { over: 'rows', table: 'Products', distinct: 'category' },
  };
  const finder = {
    rows: {
      table: 'Products',
      filters: [
        { column: 'category', test: 'equals', value: { form: 'Category' } },
        { column: 'price', test: 'atLeast', value: { form: 'From' } },
        { column: 'price', test: 'atMost', value: { form: 'To' } },
      ],
      sort: { column: 'price' },
    },
    packet: packetWith([
      { type: 'Form', children: [{ type: 'Listbox', id: 'Category', children: [option] }] },
      contentWith({ type: 'P', repeat: true, children: [column('name')] }),
    ]),
  };
  const find = async (form) => shapeOf(await ask(queryFor('', { action: 'Find', form })));
  let ask;

  beforeAll(async () => {
    const [words, products] = [await dictionary(), shop()];
    ask = await serve({
      ...words,
      tables: [...words.tables, ...products.tables],
      screens: [
        answering(words.screens[0], 'words'),
        answering(products.screens[0], 'shop'),
        answering(finder, 'Find', 'control'),
      ],
    });
  }, 120_000);

  it('answers with three levels', async () => {
    expect(shapeOf(await ask(queryFor('words')))).toBe(DICTIONARY_XML);
  });

  it('answers with groups, pieces and a second table', async () => {
    const xml = await ask(queryFor('shop'));
    expect(shapeOf(xml)).toBe(SHOP_XML);
    expect(xml).toContain('<Count>4</Count>');
  });

  it('filters by an option that was filled from a column, and keeps it chosen', async () => {
    expect(await find({ Category: 'Hand_x0020_tools' })).toBe(
      '<Form><Listbox id="Category">' +
        '<Option id="Hand_x0020_tools" selected="true"><Text>Hand tools</Text></Option>' +
        '<Option id="Pots_x0020__x0026__x0020_pans" selected="false"><Text>Pots &amp; pans</Text></Option>' +
        '</Listbox></Form><Content><P>Plane</P><P>Saw</P></Content>',
    );
  });

  it('compares prices as the table spells them', async () => {
    expect(await find({ From: '100', To: '2000' })).toContain(
      '<Content><P>Plane</P><P>Saw</P></Content>',
    );
  });
});

it('a service of random nested screens gives the bytes of the preview', async () => {
  const designs = fc.sample(nestedDesign, { seed: SEED + 2, numRuns: 80 });
  const screens = designs.map(({ screens: [screen] }, index) => {
    return answering(screen, `screen ${index}:`, 'searchStartsWith');
  });
  const design = { ...designs[0], screens };
  const ask = await serve(design);
  for (const { name } of screens) {
    const requery = { action: 'Go', form: { Country: '9' }, startAt: 2 };
    for (const query of [queryFor(name), queryFor(`${name} a`, requery)]) {
      expect(await ask(query), name).toBe(previewOf(design, query));
    }
  }
}, 120_000);

it('asks the provider once for each level, with the keys of all parents', async () => {
  const calls = [];
  const tables = {};
  const related = (name, key, rows, more) => {
    tables[name] = async (query) => {
      calls.push([name, query.related.keys]);
      return { rows };
    };
    const selection = { table: name };
    const source = { from: 'relatedRows', selection, column: 'parent', key: column(key) };
    return { name, source, ...more };
  };
  const synonyms = related('synonyms', 'id', [{ parent: 's2', text: 'x' }], { textOf: 'text' });
  const senseRows = [
    { parent: '2', id: 's1' },
    { parent: '1', id: 's2' },
  ];
  const senses = related('senses', 'id', senseRows, { lists: [synonyms] });
  const plan = [{ name: 'rows', source: { from: 'currentRows' }, lists: [senses] }];
  const page = ['1', '2', ' 1', ''].map((id) => ({ id }));

  const { rows } = await loadLists(plan, page, {
    request: { search: '', rest: '', form: {} },
    tables,
  });
  expect(calls).toEqual([
    ['senses', ['1', '2']],
    ['synonyms', ['s2', 's1']],
  ]);
  expect(rows).toEqual([
    { senses: [{ synonyms: ['x'] }] },
    { senses: [{ synonyms: [] }] },
    { senses: [{ synonyms: ['x'] }] },
    { senses: [] },
  ]);
});

// Release 8b11baa generated this provider from this design. Never regenerate it.
it('a released provider compiles and answers beside the library of today', async () => {
  const design = designOf(readFileSync(`${RELEASED}/design.json`, 'utf8'));
  const ask = await serve(design, `${RELEASED}/provider.ts.txt`);
  const query = queryFor('keiko');
  expect(await ask(query)).toContain('Keiko Mori');
  expect(await ask(query)).toBe(previewOf(design, query));
}, 120_000);
