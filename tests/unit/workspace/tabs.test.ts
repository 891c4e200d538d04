import { describe, expect, it } from 'vitest';
import { updatePacket } from '../../../src/design/edits/screens.ts';
import { blankDesign } from '../../../src/design/model/create.ts';
import { typeScreenName } from '../../../src/workspace/actions/screenNames.ts';
import { openBlank } from '../../../src/workspace/starting.ts';
import { Browser, tabWith } from '../../support/browser.ts';
import { example } from '../../support/designs.ts';

const namesIn = (browser) => browser.designs.map(({ name }) => name).sort();
const withTable = (design, name, rows) => ({ ...design, tables: [{ name, columns: ['a'], rows }] });
const LARGE_ROWS = Array.from({ length: 3000 }, () => ['x'.repeat(80)]);

describe('saving', () => {
  it('waits for a pause, but no longer than five seconds', async () => {
    const { browser, tab, current } = await tabWith();
    for (let count = 0; count < 16; count++) {
      tab.rename(`Name ${count}`);
      await browser.wait(300);
    }
    expect([namesIn(browser), current.autosave.status, browser.persistRequests]).toEqual([
      ['Contacts'],
      'saving',
      0,
    ]);
    for (const name of ['a', 'b']) {
      tab.rename(name);
      await browser.wait(300);
    }
    expect([namesIn(browser), current.autosave.status, browser.persistRequests]).toEqual([
      ['b'],
      'saved',
      1,
    ]);
  });

  it('is not done while an edit came during the write', async () => {
    const { browser, tab, current } = await tabWith();
    tab.rename('a');
    await browser.wait(415);
    tab.rename('b');
    await browser.wait(100);
    expect([namesIn(browser), current.autosave.status]).toEqual([['a'], 'saving']);
  });

  it.each([
    ['QuotaExceededError', "This browser's storage is full"],
    ['SecurityError', 'This browser blocks storage'],
  ])('after %s says so, warns on closing, and tries again by itself', async (error, failure) => {
    const { browser, tab, current, workspace } = await tabWith();
    browser.writeError = error;
    tab.rename('Mine');
    await browser.wait();
    tab.rename('Still mine');
    expect(current.autosave).toMatchObject({ status: 'failed', failure });
    expect(tab.close()).toBe(false);

    openBlank(workspace, 'office');
    await browser.wait();
    const listed = await browser.finish(workspace.list());
    expect(listed.map(({ record }) => record.name)).toEqual(['Still mine', 'Untitled design']);
    browser.writeError = undefined;
    await browser.wait(4000);
    expect([namesIn(browser), workspace.unsaved]).toEqual([
      ['Still mine', 'Untitled design'],
      undefined,
    ]);
  });

  it('keeps the last readable copy of a design that would not open again', async () => {
    const { browser, current, workspace } = await tabWith();
    current.edit(
      'Break',
      updatePacket(current.design, 0, (packet) => ({ ...packet, nonsense: 1 })),
    );
    await browser.wait();
    expect(browser.designs).toEqual([example('contacts')]);
    expect(workspace.unsaved.autosave.failure).toBe(
      'The design would not open again ("nonsense" is not a known key here. (at screens[0].packet))',
    );
    current.undo();
    await browser.wait();
    expect(current.autosave.status).toBe('saved');
  });

  it.each([
    ['hangs', () => new Promise(() => undefined)],
    ['fails', () => Promise.reject(new Error('Gone'))],
  ])('goes on when the reader %s', async (_, faultIn) => {
    const { browser, tab, workspace } = await tabWith();
    workspace.environment.reader.faultIn = faultIn;
    tab.rename('Mine');
    await browser.wait(4000);
    expect(namesIn(browser)).toEqual(['Mine']);
  });

  it('stores large tables as a Blob, and the consent to images', async () => {
    const { browser, tab, current } = await tabWith();
    current.edit('Load', withTable(current.design, 'Large', LARGE_ROWS));
    current.setAllowsImages(false);
    await browser.wait();
    expect(browser.records.get('first').json).toBeInstanceOf(Blob);
    const next = await tab.reload();
    expect([next.current.design, next.current.allowsImages]).toEqual([current.design, false]);
  });
});

describe('a tab that closes before it has saved', () => {
  it('leaves its edits for the next start, without the large tables that are stored already', async () => {
    const { browser, tab, current } = await tabWith(withTable(blankDesign(), 'Large', LARGE_ROWS));
    tab.rename('Last');
    expect(tab.close()).toBe(true);
    expect([...browser.settings.values()].join('').length).toBeLessThan(2000);
    const next = await browser.openTab();
    expect([next.current.design, next.messages]).toEqual([current.design, []]);
  });

  it('warns when it cannot leave them', async () => {
    const { browser, tab } = await tabWith();
    browser.areSettingsFull = true;
    tab.rename('Last');
    expect(tab.close()).toBe(false);
  });

  it('keeps its own tables when another tab changed the design too', async () => {
    const { browser, tab, current } = await tabWith(withTable(blankDesign(), 'Mine', [['1']]));
    const other = await browser.openTab();
    tab.rename('Closed');
    tab.close();
    other.current.edit('Load', withTable(other.current.design, 'Theirs', [['2']]));
    await browser.wait();
    const next = await browser.openTab();
    expect(
      browser.designs.map(({ name, tables, id }) => [
        name,
        tables[0].name,
        id === current.design.id,
      ]),
    ).toEqual([
      ['Untitled design', 'Theirs', true],
      ['Closed (copy)', 'Mine', false],
    ]);
    expect(next.messages).toEqual([
      'Two tabs changed the same design. Both versions are kept; one is "Closed (copy)".',
    ]);
  });

  it('says so when the copy had to take the large tables of the other tab', async () => {
    const { browser, tab } = await tabWith(withTable(blankDesign(), 'Large', LARGE_ROWS));
    const other = await browser.openTab();
    tab.rename('Closed');
    tab.close();
    other.rename('Other');
    await browser.wait();
    const next = await browser.openTab();
    expect(next.messages[0]).toMatch(
      /"Closed \(copy\)"\. Its tables were too large to keep apart, and are the other tab's\.$/,
    );
  });

  it('never replaces a readable design with an unreadable one', async () => {
    const { browser, tab, current } = await tabWith();
    current.edit('Break', { ...current.design, nonsense: 1 });
    tab.close();
    const next = await browser.openTab({ tabSettings: tab.tabSettings });
    expect(next.current.design).toEqual(example('contacts'));
    expect(next.messages).toEqual([
      'The last edits of a closed tab cannot be read. They are kept as "Contacts (copy)".',
    ]);
  });

  it('does not bring back edits that are older than its last save', async () => {
    const { browser, tab, workspace } = await tabWith();
    tab.rename('Older');
    workspace.prepareToClose();
    const left = new Map(browser.settings);
    tab.rename('Newer');
    await browser.wait();
    expect([...browser.settings.keys()].sort()).toEqual([
      'checked:first',
      'design count',
      'latest',
      'visited',
    ]);
    for (const [name, text] of left) browser.settings.set(name, text);
    await browser.openTab();
    expect(namesIn(browser)).toEqual(['Newer']);
  });
});

describe('another tab', () => {
  it('saves, and that is one undoable step, above the earlier ones', async () => {
    const { browser, tab, current } = await tabWith();
    tab.rename('Mine');
    current.select([], 1);
    await browser.wait();
    const untouched = current.design.screens[1];
    const other = await browser.openTab();
    typeScreenName(other.current, 'Theirs');
    other.current.edit('Reorder', {
      ...other.current.design,
      screens: other.current.design.screens.toReversed(),
    });
    other.current.setAllowsImages(false);
    await browser.wait();

    expect(current.design).toEqual(other.current.design);
    expect(current.screen).toBe(untouched);
    expect([current.undoLabel, current.allowsImages, tab.messages]).toEqual([
      'Changes from another tab',
      false,
      ['Updated with changes from another tab.'],
    ]);
    current.undo();
    expect([current.design.name, current.design.screens[0].name]).toEqual(['Mine', 'People']);
    current.undo();
    await browser.wait();
    expect([other.current.design.name, namesIn(browser)]).toEqual(['Contacts', ['Contacts']]);
  });

  it('saves another design, or nothing new, and that is no step', async () => {
    const { browser, current } = await tabWith();
    const other = await browser.openTab();
    other.current.markChanged();
    openBlank(other.workspace, 'office');
    await browser.wait();
    expect([current.design.name, current.undoLabel, current.autosave.status]).toEqual([
      'Contacts',
      undefined,
      'saved',
    ]);
  });

  it('saves first, and this one goes on as a copy', async () => {
    const { browser, tab, current } = await tabWith();
    const other = await browser.openTab();
    other.rename('Theirs');
    await browser.wait(100);
    tab.rename('Mine');
    await browser.wait();
    expect(namesIn(browser)).toEqual(['Mine (copy)', 'Theirs']);
    expect(current.design.id).not.toBe(other.current.design.id);
    expect(tab.messages).toEqual([
      'Another tab changed this design too. Both are kept: this one is now "Mine (copy)".',
    ]);
    expect((await tab.reload()).current.design.name).toBe('Mine (copy)');
  });

  it('deletes the design, and this one says so and can keep it', async () => {
    const { browser, current } = await tabWith();
    const other = await browser.openTab();
    const restore = await browser.finish(other.workspace.remove('first'));
    await browser.wait();
    expect(current.autosave.status).toBe('deleted');
    await browser.finish(restore());
    await browser.wait();
    expect(current.autosave.status).toBe('saved');

    const restoreAgain = await browser.finish(other.workspace.remove('first'));
    await browser.wait();
    current.markChanged();
    await browser.wait();
    expect([current.autosave.status, namesIn(browser)]).toEqual([
      'saved',
      ['Contacts', 'Untitled design'],
    ]);
    await browser.finish(restoreAgain());
    expect(namesIn(browser)).toEqual(['Contacts', 'Contacts', 'Untitled design']);
  });
});

it('a first visit opens the example without waiting for the database', async () => {
  const browser = new Browser();
  browser.records.set('left', { name: 'Left', json: JSON.stringify(blankDesign()), savedAt: 1 });
  expect((await browser.openTab()).current.design.name).toBe('Contacts');
  expect((await browser.openTab()).current.design.name).toBe('Untitled design');
});
