// What happens while a tab is reading or writing the database.
import { describe, expect, it, vi } from 'vitest';
import { blankDesign } from '../../../src/design/model/create.ts';
import { openBlank } from '../../../src/workspace/starting.ts';
import { Browser, Tab, tabWith } from '../../support/browser.ts';

const namesIn = (browser) => browser.designs.map(({ name }) => name).sort();
const rescuesIn = ({ settings }) =>
  [...settings].filter(([name]) => name.startsWith('rescue:')).map(([, text]) => JSON.parse(text));
const withRows = (design, count) => ({
  ...design,
  tables: [{ name: 'T', columns: ['a'], rows: Array(count).fill(['x'.repeat(80)]) }],
});

/** Another tab has saved the design as Theirs, and this one has not heard of it yet. */
async function behind() {
  const opened = await tabWith(blankDesign());
  const { browser } = opened;
  const other = await browser.openTab();
  browser.dropsMessages = true;
  const saveAs = (name) => {
    other.rename(name);
    return browser.finish(other.workspace.saveAll());
  };
  await saveAs('Theirs');
  return { ...opened, saveAs };
}

describe('news from another tab', () => {
  it.each([5, 25])('does not replace an edit made %d ms after it came', async (delay) => {
    const { browser, tab } = await behind();
    tab.hear('first');
    await browser.wait(delay);
    tab.rename('Mine');
    await browser.wait();
    expect(namesIn(browser)).toEqual(['Mine (copy)', 'Theirs']);
  });

  it('is followed to the newest save, when it comes twice in quick succession', async () => {
    const { browser, tab, current, saveAs } = await behind();
    const older = browser.records.get('first');
    await saveAs('Newest');
    vi.spyOn(current.environment.database, 'get').mockImplementationOnce(
      () => new Promise((resolve) => browser.after(tab, 15, () => resolve(older))),
    );
    tab.hear('first');
    tab.hear('first');
    await browser.wait();
    expect(current.design.name).toBe('Newest');
  });

  it('changes nothing when the database cannot be read', async () => {
    const { browser, tab, current, workspace } = await behind();
    current.environment.database.get = () => Promise.reject(new Error('Blocked.'));
    tab.hear('first');
    await browser.wait();
    expect([current.autosave.status, current.undoLabel, tab.messages]).toEqual([
      'saved',
      undefined,
      [],
    ]);
    expect(await browser.finish(workspace.open('other'))).toBe(false);
  });

  it('of a design that cannot be read leaves this one as it is', async () => {
    const { browser, tab, current } = await behind();
    browser.records.set('first', { ...browser.records.get('first'), json: '7' });
    tab.hear('first');
    await browser.wait();
    expect(current.design.name).toBe('Untitled design');
    expect(current.notices.all).toMatchObject([
      { isError: true, action: { label: 'Download it' } },
    ]);
  });

  it('of a deletion does not mark an edited design as deleted', async () => {
    const { browser, tab, current } = await behind();
    browser.records.delete('first');
    tab.rename('Mine');
    tab.hear('first');
    await browser.wait(100);
    expect(current.autosave.status).toBe('saving');
  });

  it('of the revision that is open here reads no design', async () => {
    const { browser, tab, current } = await tabWith();
    const stored = vi.spyOn(current.environment.reader, 'stored');
    tab.hear('first');
    await browser.wait();
    expect(stored).not.toHaveBeenCalled();
  });

  it('is ignored before a design is open', async () => {
    const browser = new Browser();
    const tab = new Tab(browser, new Map());
    tab.hear('first');
    await browser.wait();
    expect(() => tab.current).toThrow('No design is open yet.');
  });
});

describe('saves', () => {
  it('follow one another without a clash, and write nothing twice', async () => {
    const { browser, tab, current } = await tabWith();
    const update = vi.spyOn(current.environment.database, 'update');
    for (const name of ['a', 'b']) {
      tab.rename(name);
      await browser.finish(Promise.all([current.autosave.flush(), current.autosave.flush()]));
      expect(current.autosave.revision).toBe(browser.records.get('first').revision);
    }
    await browser.wait();
    expect([update.mock.calls.length, current.autosave.prepareToClose()]).toEqual([2, true]);
    expect(rescuesIn(browser)).toEqual([]);
  });

  it('ask for lasting storage only once a design has been edited', async () => {
    const { browser, tab, workspace } = await tabWith();
    openBlank(workspace, 'office');
    await browser.wait();
    expect(browser.persistRequests).toBe(0);
    tab.rename('Mine');
    await browser.wait();
    expect(browser.persistRequests).toBe(1);
  });

  it('start at once when the tab may close, and keep the rescue of a later edit', async () => {
    const { browser, tab, workspace } = await tabWith();
    tab.rename('a');
    workspace.prepareToClose();
    await browser.wait(5);
    tab.rename('b');
    workspace.prepareToClose();
    await browser.wait(40);
    expect([namesIn(browser), rescuesIn(browser).map(({ record }) => record.name)]).toEqual([
      ['a'],
      ['b'],
    ]);
  });

  it.each([
    [3000, 3000, true],
    [1, 1, false],
    [1, 3000, false],
  ])('of %d rows leave a rescue of %d without them: %s', async (saved, latest, keepsTables) => {
    const { browser, tab, current } = await tabWith(blankDesign());
    current.edit('Load', withRows(current.design, saved));
    await browser.wait();
    if (latest !== saved) current.edit('Load', withRows(current.design, latest));
    tab.rename('Last');
    tab.close();
    expect(rescuesIn(browser)).toMatchObject([{ keepsTables }]);
  });

  it('leave no rescue of a design that was deleted', async () => {
    const { browser, workspace } = await tabWith();
    browser.writeError = 'SecurityError';
    openBlank(workspace, 'office');
    workspace.prepareToClose();
    await browser.finish(workspace.remove(workspace.current.autosave.key));
    expect([rescuesIn(browser), workspace.unsaved]).toEqual([[], undefined]);
  });

  it('warn on closing if any one design would be lost', async () => {
    const { browser, tab, workspace } = await tabWith();
    browser.writeError = 'SecurityError';
    tab.rename('Failing');
    await browser.wait();
    openBlank(workspace, 'office');
    expect([workspace.unsaved.design.name, tab.close()]).toEqual(['Failing', false]);
  });
});
