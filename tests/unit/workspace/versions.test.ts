import { describe, expect, it } from 'vitest';
import { deleteScreen } from '../../../src/workspace/actions/deletion.ts';
import {
  bringBack,
  deletedDesigns,
  deleteForGood,
  designOfVersion,
  restoreVersion,
  versionsOf,
} from '../../../src/workspace/versions.ts';
import { tabWith } from '../../support/browser.ts';
import { example } from '../../support/designs.ts';
import { kept, png } from '../../support/images.ts';
import { paragraphs, tabWithScreens } from '../../support/parts.ts';

const MINUTE = 60_000;
const CONTACTS = example('contacts');
const table = (name, cell) => ({ name, columns: ['a'], rows: [[cell]] });
const listed = async (browser, { current }) => {
  await browser.wait();
  return browser.finish(versionsOf(current));
};
const summary = async (browser, tab) =>
  (await listed(browser, tab)).map(({ designName, label }) => `${designName}: ${label}`);
const piecesWith = (browser, text) =>
  [...browser.pieces.values()].filter((piece) => piece.includes(text)).length;

describe('a version is kept', () => {
  it('before the first edit, with the time of that state, and then every five minutes', async () => {
    const { browser, tab } = await tabWith();
    expect(await listed(browser, tab)).toEqual([]);
    for (const name of ['A', 'B', 'C', 'D']) {
      tab.rename(name);
      await browser.wait(2 * MINUTE);
    }
    expect(await summary(browser, tab)).toEqual(['C: ', 'Contacts: ']);
    expect((await listed(browser, tab))[1].time).toBe(1);
  });

  it('before a run of deletions, and before any edit that loses a table', async () => {
    const { browser, tab, current } = await tabWith({
      ...CONTACTS,
      tables: [...CONTACTS.tables, table('x', '')],
    });
    tab.rename('A');
    deleteScreen(current);
    deleteScreen(current);
    tab.rename('B');
    current.edit('Move table', { ...current.design, tables: current.design.tables.slice(0, -1) });
    expect(await summary(browser, tab)).toEqual([
      'B: Before “Move table”',
      'A: Before “Delete screen”',
      'Contacts: ',
    ]);
    const [, before] = await listed(browser, tab);
    const { screens } = await browser.finish(designOfVersion(current.environment, before));
    expect(screens).toEqual(CONTACTS.screens);
  });

  it('only once for one state', async () => {
    const { browser, tab, current } = await tabWith();
    await browser.finish(current.versions.keep('named', 'Agreed'));
    const again = await tab.reload();
    again.rename('A');
    expect(await summary(browser, again)).toEqual(['Contacts: Agreed']);
  });

  it('for good once it is named, while the others thin out with their pieces', async () => {
    const { browser, tab, current } = await tabWith();
    tab.rename('First');
    const [oldest] = await listed(browser, tab);
    await browser.finish((await current.environment.versions()).name(oldest.id, 'Start'));
    for (let count = 1; count <= 30; count++) {
      tab.rename(`Step ${count}.`);
      await browser.finish(current.versions.keep('automatic', ''));
    }
    const all = await summary(browser, tab);
    expect([all.length, ...all.slice(-2)]).toEqual([21, 'Step 11.: ', 'Contacts: Start']);
    expect(piecesWith(browser, 'Step ')).toBe(20);
  });
});

describe('restoring', () => {
  it('works after a reload, keeps what it replaces, and can be undone', async () => {
    const { browser, tab } = await tabWith();
    deleteScreen(tab.current);
    tab.rename('Later');
    await browser.wait();
    const again = await tab.reload();
    const later = again.current.design;
    await browser.finish(restoreVersion(again.current, (await listed(browser, again))[0]));
    expect(browser.designs).toEqual([CONTACTS]);
    expect(await summary(browser, again)).toEqual([
      'Later: Before “Restore version”',
      'Contacts: Before “Delete screen”',
    ]);
    again.current.undo();
    expect(again.current.design).toBe(later);
  });

  it('brings back shared parts', async () => {
    const { browser, tab, current, share, use, sketches } = await tabWithScreens([
      paragraphs('a b'),
      paragraphs('c'),
    ]);
    share('Top', 0, 'P');
    await browser.finish(current.versions.keep('named', 'Once'));
    use('Top', 1, 'P');
    await browser.finish(restoreVersion(current, (await listed(browser, tab))[0]));
    expect(sketches()).toEqual(['Top[a] b', 'c']);
  });

  it('changes nothing if a piece is gone', async () => {
    const { browser, tab, current } = await tabWith();
    tab.rename('A');
    const [version] = await listed(browser, tab);
    browser.pieces.delete(version.tables[0].digest);
    await expect(browser.finish(restoreVersion(current, version))).rejects.toThrow(
      'no longer has all',
    );
    expect(current.design.name).toBe('A');
  });
});

it('stores an unchanged table or image once, across reloads and designs', async () => {
  const images = [kept('a.png', png(2)), kept('b.png', png(3))];
  const tables = [...CONTACTS.tables, table('same', 'unchanged'), table('other', 'cell 1')];
  const { browser, tab } = await tabWith({ ...CONTACTS, tables, images });
  // The keys are in another order than reading gives them.
  const reordered = { rows: [['unchanged']], columns: ['a'], name: 'same' };
  const changed = [...CONTACTS.tables, reordered, table('other', 'cell 2')];
  tab.current.edit('Edit cell', { ...tab.current.design, tables: changed });
  await browser.finish(tab.current.versions.keep('named', 'Two'));
  const again = await tab.reload();
  await browser.finish(again.workspace.duplicate('first'));
  const [copy] = await browser.finish(again.workspace.list());
  await browser.finish(again.workspace.remove(copy.key));

  expect(browser.versions.size).toBe(3);
  const texts = ['unchanged', 'cell 1', 'cell 2', images[0].base64, images[1].base64];
  expect(texts.map((text) => piecesWith(browser, text))).toEqual([1, 1, 1, 1, 1]);
  const [, first] = await listed(browser, again);
  const { environment } = again.workspace;
  expect(await browser.finish(designOfVersion(environment, first))).toEqual({
    ...CONTACTS,
    tables,
    images,
  });
  await browser.finish((await environment.versions()).remove([first.id]));
  expect(texts.map((text) => piecesWith(browser, text))).toEqual([1, 0, 1, 1, 1]);
});

describe('full storage', () => {
  /** A deleted design, a named version and two automatic ones, and no room left. */
  async function filled() {
    const opened = await tabWith();
    const { browser, tab, current, workspace } = opened;
    workspace.add({ ...CONTACTS, id: 'gone', name: 'Gone' }, { allowsImages: true });
    await browser.finish(workspace.remove(workspace.current.autosave.key));
    await browser.finish(current.versions.keep('named', 'Agreed'));
    for (const name of ['Older', 'Newer']) {
      tab.rename(name);
      await browser.finish(tab.current.versions.keep('automatic', ''));
    }
    await browser.wait();
    browser.capacity = browser.used;
    const bodyLength = JSON.stringify({ ...CONTACTS, tables: undefined }).length;
    const growBy = async (bodies) => {
      const extra = table('extra', 'x'.repeat(bodies * bodyLength));
      tab.current.edit('Add table', { ...tab.current.design, tables: [...CONTACTS.tables, extra] });
      await browser.wait(2000);
    };
    const names = () => [...browser.versions.values()].map(({ designName }) => designName).sort();
    return { ...opened, growBy, names };
  }

  it.each([
    [0.5, ['Contacts', 'Gone', 'Newer']],
    [1.5, ['Contacts', 'Gone']],
    [2.5, ['Contacts']],
  ])(
    'drops automatic versions, oldest first, and then deleted designs (%d)',
    async (size, left) => {
      const { browser, tab, growBy, names } = await filled();
      await growBy(size);
      expect([tab.current.autosave.status, names()]).toEqual(['saved', left]);
      expect(browser.designs[0].tables.at(-1).name).toBe('extra');
    },
  );

  it('never drops a named version or the stored design', async () => {
    const { browser, tab, growBy, names } = await filled();
    await growBy(10);
    expect([tab.current.autosave.failure, names()]).toEqual([
      "This browser's storage is full",
      ['Contacts'],
    ]);
    expect(browser.designs).toEqual([{ ...CONTACTS, name: 'Newer' }]);
  });

  it('makes room for a named version, but not for a routine one', async () => {
    const { browser, tab, names } = await filled();
    tab.rename('Third');
    await expect(browser.finish(tab.current.versions.keep('automatic', ''))).rejects.toMatchObject({
      name: 'QuotaExceededError',
    });
    expect(names()).toEqual(['Contacts', 'Gone', 'Newer', 'Older']);
    await browser.finish(tab.current.versions.keep('named', 'Final'));
    expect(names()).toEqual(['Contacts', 'Gone', 'Newer', 'Third']);
  });

  it('still deletes a design, and says if it could not be kept', async () => {
    const { browser, tab, workspace } = await tabWith();
    browser.capacity = 0;
    await browser.finish(workspace.remove('first'));
    expect([browser.designs, tab.messages]).toEqual([
      [],
      ['The browser could not keep "Contacts", so only Undo can bring it back.'],
    ]);
  });
});

describe('a deleted design', () => {
  it('comes back after a reload, whole and with its versions', async () => {
    const { browser, tab, workspace } = await tabWith();
    tab.rename('Mine');
    await browser.finish(workspace.remove('first'));
    await browser.wait();
    const again = await tab.reload();
    const deleted = await browser.finish(deletedDesigns(again.workspace));
    expect(deleted).toMatchObject([{ designName: 'Mine' }]);
    await browser.finish(bringBack(again.workspace, deleted[0]));
    await browser.finish(again.workspace.open('first'));
    expect([again.current.design, again.current.allowsImages]).toEqual([
      { ...CONTACTS, name: 'Mine' },
      true,
    ]);
    expect((await listed(browser, again)).map(({ kind }) => kind)).toEqual([
      'automatic',
      'automatic',
    ]);
    expect(await browser.finish(deletedDesigns(again.workspace))).toEqual([]);
  });

  it('comes back as it was even if it cannot be read', async () => {
    const { browser, workspace } = await tabWith();
    browser.records.set('bad', { name: 'Bad', json: '{"format": ' });
    await browser.finish(workspace.remove('bad'));
    const [last] = await browser.finish(deletedDesigns(workspace));
    await browser.finish(bringBack(workspace, last));
    expect(browser.records.get('bad')).toMatchObject({ name: 'Bad', json: '{"format": ' });
  });

  it('leaves nothing when it is deleted for good, unless it is back already', async () => {
    const { browser, workspace, current } = await tabWith();
    await browser.finish(current.versions.keep('named', 'Agreed'));
    await browser.finish(deleteForGood(workspace, 'first'));
    expect(browser.versions.size).toBe(1);
    await browser.finish(workspace.remove('first'));
    await browser.finish(deleteForGood(workspace, 'first'));
    expect([browser.versions.size, browser.pieces.size]).toEqual([0, 0]);
  });
});
