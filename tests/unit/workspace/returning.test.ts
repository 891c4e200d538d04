import { describe, expect, it } from 'vitest';
import { readFileSync } from 'node:fs';
import { readerJobs } from '../../../src/editor/workers/readerJobs.ts';
import { shareSelection } from '../../../src/workspace/actions/sharedParts.ts';
import { keyOf } from '../../../src/protocol/packet/identity.ts';
import { findFirst } from '../../../src/protocol/packet/walk.ts';
import { openBlank, openExample } from '../../../src/workspace/starting.ts';
import { Browser, tabWith } from '../../support/browser.ts';
import { example } from '../../support/designs.ts';

/** Opens a new tab, and gives the slow jobs that its start took. */
async function comeBack(browser: Browser) {
  await browser.wait();
  browser.jobs = [];
  const tab = await browser.openTab();
  return { tab, name: tab.current.design.name, jobs: browser.jobs };
}

async function afterEditing() {
  const opened = await tabWith();
  opened.tab.rename('Mine');
  await opened.browser.wait();
  return opened;
}

describe('a return visit needs neither the list nor the reader', () => {
  it('after a first visit', async () => {
    const browser = new Browser();
    await browser.openTab();
    expect(await comeBack(browser)).toMatchObject({ name: 'Contacts', jobs: [] });
  });

  it('after a visit that only looked at a stored design', async () => {
    const { browser } = await tabWith();
    expect(await comeBack(browser)).toMatchObject({ name: 'Contacts', jobs: [] });
  });

  it.each(['contacts', 'catalogue'])(
    'and opens %s as the reader would, with a shared part',
    async (name) => {
      const { browser, workspace } = await tabWith();
      openExample(workspace, example(name));
      const { current } = workspace;
      current.select([keyOf(findFirst(current.screen.packet, ({ type }) => type === 'P').node)]);
      shareSelection(current);

      const { tab, jobs } = await comeBack(browser);
      expect(jobs).toEqual([]);
      expect(tab.current.design.parts).toHaveLength(1);
      const { json } = browser.records.get(current.autosave.key);
      expect(tab.current.design).toEqual(await readerJobs.stored(json));
    },
  );
});

describe('the reader checks a design again', () => {
  it('once in each new build', async () => {
    const { browser } = await afterEditing();
    browser.build = 'next build';
    expect(await comeBack(browser)).toMatchObject({ name: 'Mine', jobs: ['stored'] });
    expect(await comeBack(browser)).toMatchObject({ name: 'Mine', jobs: [] });
  });

  it('when one character of its record was damaged', async () => {
    const { browser } = await afterEditing();
    const record = browser.records.get('first');
    browser.records.set('first', { ...record, json: record.json.replace('"office"', '"offige"') });
    const { tab, name } = await comeBack(browser);
    expect([name, tab.messages]).toEqual([
      'Contacts',
      [expect.stringMatching(/^The stored design "Mine" cannot be read.*target/)],
    ]);
  });

  it('every time, while it is stored in the format of the first release', async () => {
    const { browser } = await tabWith(
      JSON.parse(readFileSync('tests/fixtures/version-1/design.json', 'utf8')),
    );
    const { tab, jobs } = await comeBack(browser);
    expect([tab.current.design.version, jobs]).toEqual([2, ['stored']]);
  });

  it('when its first save was of a design that would not open', async () => {
    const { browser, workspace } = await tabWith();
    workspace.add({ ...example('catalogue'), target: 'nothing' }, { allowsImages: true });
    const { tab } = await comeBack(browser);
    expect(tab.messages).toEqual([expect.stringMatching(/"Shop catalogue" cannot be read/)]);
  });
});

describe('a new tab opens the latest design', () => {
  it('after that was deleted, and after it was brought back', async () => {
    const { browser, workspace } = await afterEditing();
    openBlank(workspace, 'office');
    const restore = await browser.finish(workspace.remove(workspace.current.autosave.key));
    expect((await comeBack(browser)).name).toBe('Mine');
    await browser.finish(restore());
    expect((await comeBack(browser)).name).toBe('Untitled design');
  });

  it('when a tab of an earlier release, which leaves no hints, added it', async () => {
    const { browser } = await afterEditing();
    const json = JSON.stringify(example('catalogue'));
    browser.records.set('theirs', { name: 'Shop catalogue', json, savedAt: browser.now });
    expect((await comeBack(browser)).name).toBe('Shop catalogue');
  });

  it('when a closing tab left it as a rescue', async () => {
    const { browser, tab, workspace } = await afterEditing();
    openBlank(workspace, 'office');
    tab.close();
    expect((await comeBack(browser)).name).toBe('Untitled design');
  });

  it('when the settings were full as it was saved', async () => {
    const { browser, workspace } = await afterEditing();
    browser.areSettingsFull = true;
    openBlank(workspace, 'office');
    expect((await comeBack(browser)).name).toBe('Untitled design');
  });
});

it('a deleted design leaves no hint behind', async () => {
  const { browser, workspace } = await afterEditing();
  expect(browser.settings.has('checked:first')).toBe(true);
  await browser.finish(workspace.remove('first'));
  expect(browser.settings.has('checked:first')).toBe(false);
});
