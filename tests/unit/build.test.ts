import { describe, expect, it } from 'vitest';
import { checkDesign } from '../../src/checks/checkDesign.ts';
import { answer } from '../../src/design/answer/answer.ts';
import { linksIn } from '../../src/design/answer/links.ts';
import { buildScreens } from '../../src/design/build/buildScreens.ts';
import { designForTables } from '../../src/design/build/newDesign.ts';
import { writeXml } from '../../src/protocol/write/writeXml.ts';
import { example, reopened, xmlOf } from '../support/designs.ts';
import { objectionsTo } from '../support/libxml.ts';
import { replyLines } from '../support/replies.ts';
import { readingsOf, tableCase } from '../support/tables.ts';

const tablesIn = async (input) => (await readingsOf(input))[0].tables;
const built = (tables, style?, target = 'office') =>
  buildScreens(designForTables(tables, target), tables[0], style).design;
const table = (columns, ...rows) => ({ name: 'T', columns, rows });
const numbers = (length) => Array.from({ length }, (_, index) => index);

const DICTIONARY = await tablesIn(tableCase('dictionary.json'));
const ARTICLES = await tablesIn(tableCase('articles.csv'));
const STAFF = await tablesIn(tableCase('staff.csv'));
const LONG = 'A sentence that goes on for quite some time. '.repeat(9);
const DEEP = [{ name: 'a', b: [{ name: 'b', c: [{ name: 'c', d: [{ name: 'd', e: [1, 2] }] }] }] }];
const CASES = {
  dictionary: DICTIONARY,
  articles: ARTICLES,
  staff: STAFF,
  deep: await tablesIn(JSON.stringify(DEEP)),
  'lists of links and passages': await tablesIn(
    JSON.stringify([{ links: ['https://example.com/a'], notes: ['a\nb'] }, { links: [] }]),
  ),
  'one column': [table(['fruit'], ['Fig'], ['fig'], ['Pear'])],
  'only numbers': [table(['x', 'y'], ['1.5', '2'], ['1.5', '3'])],
  'only long text': [table(['quote'], [LONG], [`${LONG}\nMore.`])],
  'only addresses': [table(['url'], ['https://example.com/a'], [''])],
  'blank cells': [table(['name', 'a', 'b'], ['', '', ''], ['Bo', 'x', ''], ['Cy', '', 'y'])],
  'nothing filled': [table(['name', 'value'], ['', ''])],
  'right to left': [{ ...table(['المدينة', 'البلد'], ['القاهرة', 'مصر']), name: 'مدن' }],
  'forty columns': [
    table(
      numbers(40).map((at) => `c\n${at}`),
      ...numbers(25).map((row) => numbers(40).map((at) => ((row + at) % 3 ? `v${row}` : ''))),
    ),
  ],
};

describe.each(Object.entries(CASES))('the screens for %s', (_, tables) => {
  const designs = [
    ...['headings', 'documents', 'links'].map((style) => built(tables, style)),
    built(tables, undefined, 'sharepoint'),
  ];

  it('have no problems, and are saved and opened unchanged', () => {
    for (const design of designs) {
      expect(checkDesign(design).map(({ message }) => message)).toEqual([]);
      expect(reopened(design)).toEqual(design);
    }
  });

  it('validate, and lead from each row to that row alone', async () => {
    const documents = designs.flatMap((design) => design.screens.map((_, at) => xmlOf(design, at)));
    const [design] = designs;
    const links = linksIn(answer(design, { search: '', form: {} }).packet);
    expect(new Set(links.map(({ query }) => query)).size).toBe(Math.min(tables[0].rows.length, 10));
    for (const { query } of links) {
      const { screen, rowCount, packet } = answer(design, { search: query, form: {} });
      expect([screen.name, rowCount]).toEqual(['Details', 1]);
      documents.push(writeXml(packet));
    }
    expect((await objectionsTo(documents)).filter(Boolean)).toEqual([]);
  });
});

it('shows inner lists to any depth, and hides those that are empty', () => {
  expect(replyLines(built(DICTIONARY), 't:2')).toEqual([
    'plane',
    'Senses',
    '  a tool that smooths wood',
  ]);
  expect(replyLines(built(CASES.deep), 't:1')).toEqual([
    'a',
    'B',
    '  b',
    '    C',
    '      c',
    '        D',
    '          d',
    '            E: 1, 2',
  ]);
});

it('guesses the title, summary, link, image and e-mail columns', () => {
  const design = built(ARTICLES);
  const summary =
    'The reading room now stays open until ten on weekdays, as students have long asked.';
  expect(replyLines(design, 'students library')).toEqual([
    '[Library extends its hours](https://example.com/news/2)',
    'Details',
    '  [Library extends its hours](t:A-2) 2024-03-12',
  ]);
  expect(replyLines(design, 't:a-2')).toEqual([
    'Library extends its hours',
    summary,
    'Article id = A-2',
    'Published = 2024-03-12',
    '[Open the page](https://example.com/news/2)',
    '[desk2@example.com](mailto:desk2@example.com)',
    'Body',
    `  ${summary}`,
    '  The council meets again in May.',
    '  A report will follow.',
  ]);
  expect(replyLines(design, 't:A-1')[1]).toBe('[Thumbnail](https://example.com/img/1.jpg)');
});

it('joins first and last names, and searches both', () => {
  expect(replyLines(built(STAFF, 'links'), 'lind ana')).toEqual([
    'Results: 1',
    '[Ana Lind](t:2) Engineer',
  ]);
});

it('numbers the rows where names differ only by case or accent, though the prices differ', () => {
  const { tables } = built([table(['name', 'price'], ['Rosé', '4'], ['rose', '5'])]);
  expect(tables).toEqual([table(['id', 'name', 'price'], ['1', 'Rosé', '4'], ['2', 'rose', '5'])]);
});

it('pages, and has no results for an unknown word or a missing id', () => {
  const design = built([table(['name'], ...numbers(22).map((at) => [`Item ${at}`]))]);
  expect(replyLines(design, 'item', { startAt: 21 })).toEqual([
    'Results: 22',
    '[Item 20](t:Item 20)',
    '[Item 21](t:Item 21)',
  ]);
  expect(replyLines(design, 'zebra')[0]).toBe('Nothing in T matches zebra.');
  expect(answer(design, { search: 't:', form: {} }).screen.name).toBe('No results');
});

it('gives SharePoint documents with properties, and an error status for no results', () => {
  const design = built(DICTIONARY, 'links', 'sharepoint');
  expect(replyLines(design, 'plane')).toEqual([
    '[plane](https://example.com/?id=2)',
    '  Title = plane',
    '  Senses = a tool that smooths wood',
  ]);
  expect(xmlOf(design, 1)).toContain('<Status>ERROR_NO_RESULTS_FOUND</Status>');
});

it('leaves the screens of a design as they are, however often it builds', () => {
  const shop = example('catalogue');
  const once = buildScreens(shop, shop.tables[0]).design;
  const twice = buildScreens(once, shop.tables[0]).design;
  const answering = (search) => answer(twice, { search, form: {} }).screen.name;
  expect(twice.screens.slice(0, 7)).toEqual(shop.screens);
  expect(
    ['tent', 'product:007', 'find products: tent', 'products:007', 'find products 2:'].map(
      answering,
    ),
  ).toEqual([
    'Search results',
    'Product',
    'Products: results',
    'Products: details',
    'Products: results 2',
  ]);
  expect(checkDesign(twice)).toEqual([]);
});
