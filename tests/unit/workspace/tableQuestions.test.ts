// What loading a table asks, says and selects.
import { describe, expect, it } from 'vitest';
import { TableLoading } from '../../../src/workspace/open/tableLoading.svelte.ts';
import { openFile } from '../../../src/workspace/opening.ts';
import { tabWith } from '../../support/browser.ts';
import { designWith, inContent, PEOPLE, screenOf } from '../../support/templates.ts';

const PLAIN = 'a,b\n1,2';
const AMBIGUOUS = 'a;b,c\n1;2,3';
const WESTERN = Buffer.from('a,b\n1,caf\xE9', 'latin1');
const CYRILLIC = Buffer.from('a,b\n1,\xCC\xEE\xF1\xEA\xE2\xE0', 'latin1');
const NOT_UTF8 = 'The bytes are not UTF-8. Read them as Windows-1252; check accented letters.';

async function loadingInto(settings = {}, screenSettings = {}) {
  const screen = screenOf('One', inContent('<P>a</P>'), screenSettings);
  const opened = await tabWith(designWith([screen], settings));
  const { browser, current } = opened;
  const loading = current.feature(TableLoading);
  return {
    ...opened,
    loading,
    load: (name, content, replaces?) =>
      browser.finish(loading.load(new File([content], name), replaces)),
    said: () => current.notices.all.map(({ message, action }) => [message, action?.label]),
    names: () => current.design.tables?.map(({ name }) => name),
  };
}

it.each([
  [{}, {}, { table: 'new' }],
  [{ tables: [PEOPLE] }, {}, undefined],
  [{}, { rows: { table: 'Gone' } }, { table: 'Gone' }],
])('only a first table goes to a screen without rows (%#)', async (design, screen, rows) => {
  const { current, load } = await loadingInto(design, screen);
  await load('new.csv', PLAIN);
  expect(current.screen.rows).toEqual(rows);
});

it.each([
  ['new.csv', PLAIN, undefined, 'Add table', 1, { table: 'new' }],
  ['new.json', '[{"a":1,"b":[{"c":2}]}]', undefined, 'Add tables', 1, { table: 'new' }],
  ['new.csv', PLAIN, 'People', 'Load table', 0, undefined],
])('shows the table from %s (%#)', async (name, text, replaces, undoLabel, tableIndex, offer) => {
  const { current, loading, load, said } = await loadingInto({ tables: [PEOPLE] });
  await load(name, text, replaces);
  expect(current).toMatchObject({ mode: 'data', tableIndex, undoLabel });
  expect([loading.offer, said()]).toEqual([offer, []]);
});

it('names pasted cells Table, and says what it is reading', async () => {
  const { browser, current, loading, names } = await loadingInto();
  const work = loading.load('a\tb\n1\t2');
  expect(current.notices.progress).toBe('Reading the pasted cells');
  await browser.finish(work);
  expect(names()).toEqual(['Table']);
});

it('says why a file cannot be loaded, and changes nothing', async () => {
  const { tab, current, loading, load } = await loadingInto();
  await load('a.xlsx', Buffer.from('PK\x03\x04'));
  expect([tab.messages, current.mode, current.undoLabel, loading.question]).toEqual([
    ['Cannot load a.xlsx. It is a zip file or workbook that is damaged or cut off.'],
    'design',
    undefined,
    undefined,
  ]);
});

it.each([
  ['design', 'a.txt', 'Ana\nBo', false],
  ['data', 'a.txt', 'Ana\nBo', true],
  ['data', 'a.XML', PLAIN, false],
  ['design', 'a.xml.csv', PLAIN, true],
])('in %s, %s with %j is a table: %s', async (mode, name, text, isTable) => {
  const { browser, current, workspace } = await loadingInto();
  current.mode = mode;
  const opening = browser.finish(openFile(workspace, new File([text], name)));
  const outcome = await opening.catch((error) => error.name);
  expect([outcome, !!current.design.tables]).toEqual([isTable ? [] : 'ReadError', isTable]);
});

describe('rows that are left out', () => {
  it.each([
    ['a,b\nSaw,1\nTotal,1', 'Left out the total row "Total, 1".', 'Keep the row'],
    [
      'item,mass\n,kg\nSaw,1\nTotal,1',
      'Left out the units row "kg". Left out the total row "Total, 1".',
      'Keep the rows',
    ],
    ['a,b\n1,2\n,\n3,4', 'Left out 1 empty row.', undefined],
  ])('of %j are named until that is dismissed', async (text, message, label) => {
    const { browser, load, said } = await loadingInto();
    await load('a.csv', text);
    await browser.wait(60_000);
    expect(said()).toEqual([[message, label]]);
  });

  it('come back as a step of their own, but not once the table has gone', async () => {
    const { tab, current, load, names } = await loadingInto();
    await load('a.csv', 'a,b\nSaw,1\nTotal,1');
    const { run } = current.notices.all[0].action;
    run();
    expect(current.undoLabel).toBe('Keep rows');
    while (current.undoLabel) current.undo();
    run();
    expect([names(), tab.messages.at(-1)]).toEqual([
      undefined,
      'The table has changed since. Load the file again.',
    ]);
  });
});

describe('the encoding', () => {
  it('is asked for when it is doubtful, and only for that file', async () => {
    const { browser, loading, load, names } = await loadingInto();
    await load('a.csv', CYRILLIC);
    await load('odd.csv', AMBIGUOUS);
    await browser.finish(loading.chooseEncoding('windows-1251'));
    expect([names(), loading.question.readings[0].tables[0].rows]).toEqual([
      undefined,
      [['1', 'Москва']],
    ]);
    loading.cancel();
    expect(loading.question.readings.map(({ tables }) => tables[0].name)).toEqual(['odd', 'odd']);
  });

  it('can be chosen again for each file that has one, ahead of other questions', async () => {
    const { current, loading, load, said } = await loadingInto();
    await load('plain.csv', PLAIN);
    await load('a.csv', WESTERN);
    await load('b.csv', WESTERN);
    await load('odd.csv', AMBIGUOUS);
    const { tables } = current.design;
    expect(tables.map((table) => loading.hasEncoding(table))).toEqual([false, true, true]);
    expect(said()).toEqual([[NOT_UTF8, 'Choose the encoding']]);

    current.mode = 'design';
    current.notices.all[0].action.run();
    for (const table of tables) loading.askEncoding(table);
    const asked = [];
    for (let count = 0; count < 4; count++) {
      asked.push(loading.question && [loading.question.source.name, loading.question.replaces]);
      loading.cancel();
    }
    expect([current.mode, asked]).toEqual([
      'data',
      [['b.csv', 'b'], ['a.csv', 'a'], ['odd.csv', undefined], undefined],
    ]);
  });

  it('is not asked for once the table has gone', async () => {
    const { browser, current, loading, load } = await loadingInto();
    await load('other.csv', WESTERN);
    await load('a.csv', WESTERN);
    const { run } = current.notices.all[0].action;
    current.undo();
    run();
    await browser.finish(loading.chooseEncoding('windows-1251'));
    expect(loading.question).toBeUndefined();
  });
});
