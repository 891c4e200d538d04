import { describe, expect, it } from 'vitest';
import { keyOf } from '../../../src/protocol/packet/identity.ts';
import { findFirst } from '../../../src/protocol/packet/walk.ts';
import { deleteScreen } from '../../../src/workspace/actions/deletion.ts';
import { insertPasted, remove } from '../../../src/workspace/actions/elements.ts';
import { typeInto } from '../../../src/workspace/actions/fields.ts';
import { newScreen } from '../../../src/workspace/actions/screens.ts';
import { deleteColumn, deleteTable, writeCells } from '../../../src/workspace/actions/tables.ts';
import { TableLoading } from '../../../src/workspace/open/tableLoading.svelte.ts';
import { tabWith } from '../../support/browser.ts';
import { designOf } from '../../support/designs.ts';
import { content, packet } from '../../support/xml.ts';

const find = (current, matches) => findFirst(current.screen.packet, matches);
const select = (current, matches) => current.select([keyOf(find(current, matches).node)]);

describe('an edit that could not be opened again is refused', () => {
  const nested = (depth) =>
    depth === 0 ? { type: 'P' } : { type: 'Heading', children: [nested(depth - 1)] };
  const table = (changes) => (current) =>
    current.edit('Edit', {
      ...current.design,
      tables: [{ name: 'T', columns: ['a'], rows: [], ...changes }],
    });
  const pasted = (node) => (current) => insertPasted(current, [node]);
  it.each([
    [pasted(nested(59)), 'Elements are nested more than 64 levels deep, which is the limit.'],
    [
      pasted({
        type: 'Tabular',
        children: Array.from({ length: 99_994 }, () => ({ type: 'Record' })),
      }),
      'There are more than 100,000 elements, which is the limit.',
    ],
    [pasted({ type: 'Heading', level: NaN }), 'The level of Heading is not a number.'],
    [pasted({ type: 'Unknown', name: '1' }), '"1" is not a legal XML name.'],
    [
      pasted({ type: 'P', attributes: [{ name: 'a:b', value: '' }] }),
      'a:b needs xmlns:a beside it.',
    ],
    [
      pasted({ type: 'P', namespace: 'http://www.w3.org/2000/xmlns/' }),
      'XML cannot use the namespace http://www.w3.org/2000/xmlns/.',
    ],
    [table({ rows: [['1'], ['1', '2']] }), 'The rows of "T" differ in length.'],
    [table({ columns: ['a', 'a'] }), 'Two columns would be called "a".'],
    [
      table({ rows: Array.from({ length: 50_001 }, () => ['']) }),
      'A table holds up to 50,000 rows.',
    ],
    [
      (current) =>
        current.edit('Edit', { ...current.design, screens: [current.screen, current.screen] }),
      'Two screens would be called "Results".',
    ],
  ])('%#', async (edit, fault) => {
    const { tab, current } = await tabWith(designOf(packet(content('<P>a</P>'))));
    const before = current.design;
    edit(current);
    expect([current.design === before, current.undoLabel, tab.messages]).toEqual([
      true,
      undefined,
      [`Nothing was changed. ${fault}`],
    ]);
  });
});

describe('undo', () => {
  it('takes back typing in one box as one step, until a pause or another box', async () => {
    const { browser, current } = await tabWith(
      designOf(packet(content('<NewQuery query=""><Text/></NewQuery>'))),
    );
    const type = (name, text) =>
      typeInto(
        current,
        find(current, ({ type: tag }) => tag === 'NewQuery'),
        name,
        text,
      );
    type('text', 'a');
    await browser.wait(5000);
    type('text', 'ab');
    await browser.wait(5001);
    type('text', 'abc');
    type('query', 'x');
    current.endTyping();
    type('query', 'xy');
    const states = Array.from({ length: 4 }, () => {
      current.undo();
      const { text, query } = find(current, ({ type: tag }) => tag === 'NewQuery').node;
      return `${text}/${query}`;
    });
    expect([states, current.undoLabel, current.redoLabel]).toEqual([
      ['abc/x', 'abc/', 'ab/', '/'],
      undefined,
      'Edit text',
    ]);
  });

  it('has nothing to redo after a new edit, and keeps a thousand steps', async () => {
    const { tab, current } = await tabWith();
    tab.rename('a');
    current.undo();
    tab.rename('b');
    current.redo();
    expect([current.design.name, current.redoLabel]).toEqual(['b', undefined]);
    for (let count = 0; count < 1000; count++) tab.rename(String(count));
    while (current.undoLabel) current.undo();
    expect(current.design.name).toBe('b');
  });

  it('goes to the mode, screen and table that it changes, and says what it was', async () => {
    const { tab, current } = await tabWith();
    current.feature(TableLoading).add({ name: 'Second', columns: ['a'], rows: [['1']] });
    writeCells(current, current.design.tables[1], { row: 0, column: 0 }, [['2']]);
    current.select([], 2);
    select(current, ({ type }) => type === 'Heading');
    const { keys } = current;
    remove(current);
    Object.assign(current, { mode: 'try', screenIndex: 0, tableIndex: 0 });

    current.undo();
    expect(current).toMatchObject({ mode: 'design', screenIndex: 2, keys });
    current.undo();
    expect(current).toMatchObject({ mode: 'data', tableIndex: 1 });
    current.redo();
    expect(tab.messages).toEqual(['Undone: Delete.', 'Undone: Edit cells.']);
    current.redo();
    expect([current.mode, tab.messages.at(-1)]).toEqual(['design', 'Redone: Delete.']);
  });

  it('goes to the screen that a fix changed, and stays put for a change that is on none', async () => {
    const { tab, current } = await tabWith();
    const screens = current.design.screens.with(3, {
      ...current.design.screens[3],
      sample: { search: 'x' },
    });
    current.edit('Fix', { ...current.design, screens });
    tab.rename('Other');
    current.mode = 'try';
    current.undo();
    expect([current.mode, tab.messages]).toEqual(['try', ['Undone: Rename design.']]);
    current.undo();
    expect(current).toMatchObject({ mode: 'design', screenIndex: 3 });
  });
});

describe('deleting what is in use says what depends on it, and offers Undo', () => {
  const onScreen = (index, act) => (current) => {
    current.select([], index);
    act(current);
  };
  const removeListbox = (current) => {
    select(current, ({ type }) => type === 'Listbox');
    remove(current);
  };
  const column = (name) => (current) =>
    deleteColumn(current, current.design.tables[0], current.design.tables[0].columns.indexOf(name));

  it.each([
    [
      onScreen(2, deleteScreen),
      'Deleted the screen "People in a country". The screen "Countries" depends on it.',
    ],
    [
      onScreen(3, deleteScreen),
      'Deleted the screen "No match". The screens "People" and "People in a country" depend on it.',
    ],
    [
      (current) => deleteTable(current, current.design.tables[0]),
      'Deleted the table "People". The screens "People", "Countries" and "People in a country" depend on it.',
    ],
    [
      column('phone'),
      'Deleted the column "phone". The screens "People" and "People in a country" depend on it.',
    ],
    [
      onScreen(1, removeListbox),
      'Deleted the control "SelectCountry". The screen "People in a country" depends on it.',
    ],
  ])('%#', async (act, message) => {
    const { workspace, current } = await tabWith();
    act(current);
    const notice = workspace.notices.all.at(-1);
    const deleted = current.design;
    expect([notice.message, notice.action.label]).toEqual([message, 'Undo']);
    notice.action.run();
    expect([current.design === deleted, current.redoLabel]).toEqual([
      false,
      expect.stringMatching(/^Delete/),
    ]);
  });

  it('until the next edit, and not for what nothing uses', async () => {
    const { tab, current } = await tabWith();
    column('phone')(current);
    newScreen(current);
    expect(tab.messages).toEqual([]);
    deleteScreen(current);
    expect([tab.messages, current.screenIndex]).toEqual([[], 3]);
  });
});
