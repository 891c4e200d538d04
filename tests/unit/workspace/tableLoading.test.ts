import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { designToJson } from '../../../src/design/files/designJson.ts';
import { blankDesign } from '../../../src/design/model/create.ts';
import { TableLoading } from '../../../src/workspace/open/tableLoading.svelte.ts';
import { openFile } from '../../../src/workspace/opening.ts';
import { openBlank } from '../../../src/workspace/starting.ts';
import { tabWith } from '../../support/browser.ts';
import { designOf } from '../../support/designs.ts';
import { gridsOf, SHOP, tableCase } from '../../support/tables.ts';

const AMBIGUOUS = 'a;b,c\n1;2,3';
const DESIGN = readFileSync('static/examples/contacts.json', 'utf8');

async function blankTab() {
  const opened = await tabWith(blankDesign());
  const loading = opened.current.feature(TableLoading);
  const load = (name: string, content = tableCase(name), replaces?: string) =>
    opened.browser.finish(loading.load(new File([content], name), replaces));
  return { ...opened, loading, load };
}

const relations = ({ tables }) => tables.map(({ name, parent }) => [name, parent?.table]);

it('adds related tables in one step, and their relations follow new names', async () => {
  const { current, loading, load } = await blankTab();
  await load('dictionary.json');
  const once = current.design;
  await load('dictionary.json');
  expect(relations(current.design).slice(3)).toEqual([
    ['dictionary 2', undefined],
    ['senses 2', 'dictionary 2'],
    ['synonyms 2', 'senses 2'],
  ]);
  expect(loading.offer).toEqual({ table: 'dictionary 2' });
  expect(designOf(designToJson(current.design)).tables).toEqual(current.design.tables);
  current.undo();
  expect(current.design).toBe(once);
});

it('replaces related tables in one step, and unties one that the file lacks', async () => {
  const { current, load } = await blankTab();
  await load('dictionary.json');
  const before = current.design;
  await load(
    'new.json',
    '[{"word":"oak","senses":[{"meaning":"a tree","uses":["x"]}]}]',
    'dictionary',
  );
  expect(relations(current.design)).toEqual([
    ['dictionary', undefined],
    ['senses', 'dictionary'],
    ['synonyms', undefined],
    ['uses', 'senses'],
  ]);
  expect(current.design.tables[1].rows).toEqual([['1', '1', 'a tree']]);
  current.undo();
  expect(current.design).toBe(before);
});

it('keeps left-out rows in one click, in their places', async () => {
  const { current, workspace, load } = await blankTab();
  await load('a.csv', 'item,mass\n,kg\nSaw,1\nTotal,1');
  expect(current.design.tables[0].rows).toEqual([['Saw', '1']]);
  workspace.notices.all[0].action.run();
  expect(current.design.tables[0].rows).toEqual([
    ['', 'kg'],
    ['Saw', '1'],
    ['Total', '1'],
  ]);
});

it('reads a file again in another encoding, in place of its table', async () => {
  const { browser, current, workspace, loading, load } = await blankTab();
  await load('a.csv', Buffer.from('a,b\n1,Dvo\xF8\xE1k', 'latin1'));
  expect(current.design.tables[0].rows).toEqual([['1', 'Dvoøák']]);
  workspace.notices.all[0].action.run();
  await browser.finish(loading.chooseEncoding('windows-1250'));
  loading.choose(loading.question.readings[0]);
  expect(gridsOf(current.design)).toEqual({
    a: [
      ['a', 'b'],
      ['1', 'Dvořák'],
    ],
  });
  expect(loading.hasEncoding(current.design.tables[0])).toBe(true);
});

it('asks about each of several files in turn', async () => {
  const { current, loading, load } = await blankTab();
  await load('shop.xlsx', SHOP);
  await load('odd.csv', AMBIGUOUS);
  loading.choose(loading.question.readings.at(-1));
  loading.choose(loading.question.readings[0]);
  expect(Object.keys(gridsOf(current.design))).toEqual(['Tools', 'Staff', 'odd']);
  expect(loading.question).toBeUndefined();
});

it('ends a question, an offer to keep rows and a load under way with their design', async () => {
  const { tab, current, workspace, loading, load } = await blankTab();
  await load('total-row.csv');
  await load('odd.csv', AMBIGUOUS);
  const [reading] = loading.question.readings;
  const late = load('dictionary.json');
  openBlank(workspace, 'office');
  await late;
  loading.choose(reading);
  expect(tab.current.feature(TableLoading).question).toBeUndefined();
  expect(tab.current.design.tables).toBeUndefined();
  expect(Object.keys(gridsOf(current.design))).toEqual(['total-row']);
  expect(tab.messages).toEqual([]);
});

it.each([
  ['a.txt', 'name\tnote\nAna\t<b>new</b>'],
  ['a.json', '{"items":[{"note":"<P>new</P>"}]}'],
  ['a.json', '{"format":"paperback"}'],
  ['a.csv', 'name\nAna'],
])('opens %s with %j as a table', async (name, text) => {
  const { browser, tab, workspace } = await blankTab();
  await browser.finish(openFile(workspace, new File([text], name)));
  expect(tab.current.feature(TableLoading).offer).toEqual({ table: 'a' });
});

it.each([
  [DESIGN.slice(0, 300), /cut off/],
  [DESIGN.replace(/"format": .*/, ''), /not a design/],
  [DESIGN.replace('"screens"', '"scenes"'), /screens/],
  ['{"type":"AdaptiveCard"}', /Adaptive Card/],
])('refuses a damaged design as a design, in Data too (%#)', async (text, message) => {
  const { browser, current, workspace } = await blankTab();
  current.mode = 'data';
  await expect(browser.finish(openFile(workspace, new File([text], 'a.json')))).rejects.toThrow(
    message,
  );
});

it.each(['string-literal.txt', 'http-chunked.txt'])('still opens the reply in %s', async (name) => {
  const { browser, tab, workspace } = await blankTab();
  const file = new File([readFileSync(`tests/cases/replies/${name}`)], name);
  await browser.finish(openFile(workspace, file));
  expect(tab.current.design.name).toBe(name.replace('.txt', ''));
});
